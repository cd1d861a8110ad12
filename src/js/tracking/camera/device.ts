import { CameraError, type CameraProblem } from './problem';

const PROBLEM_BY_ERROR: Record<string, CameraProblem> = {
  NotAllowedError: 'denied',
  SecurityError: 'denied',
  NotFoundError: 'missing',
  OverconstrainedError: 'missing',
  NotSupportedError: 'unsupported',
};

/** 720p shows a hand 3.5 m away; but a webcam that manages it only at 10 fps is better off smaller. */
const MODE = { width: { ideal: 1280 }, height: { ideal: 720 }, facingMode: { ideal: 'user' } };
const BRISK = { min: 24, ideal: 30 };

/** Why this page can never have a camera, if so. */
export function cameraObstacle(): CameraProblem | undefined {
  if (!isSecureContext) return 'insecure';
  return typeof navigator.mediaDevices?.getUserMedia === 'function' ? undefined : 'unsupported';
}

/** Opens the chosen camera at a brisk frame rate, or failing that whatever there is. */
export async function openCamera(deviceId: string): Promise<MediaStream> {
  const devices = deviceId ? [{ deviceId: { exact: deviceId } }, {}] : [{}];
  const wishes = devices.flatMap((device) =>
    [BRISK, { ideal: 30 }].map((frameRate) => ({ ...MODE, ...device, frameRate })),
  );
  let failure = new CameraError('missing');
  for (const video of wishes) {
    try {
      return await navigator.mediaDevices.getUserMedia({ video, audio: false });
    } catch (error) {
      failure = new CameraError(PROBLEM_BY_ERROR[(error as Error).name] ?? 'busy', error);
      if (failure.problem !== 'missing') break;
    }
  }
  throw failure;
}

export interface CameraChoice {
  id: string;
  label: string;
}

export async function listCameras(): Promise<CameraChoice[]> {
  const devices = (await navigator.mediaDevices?.enumerateDevices?.()) ?? [];
  return devices
    .filter(({ kind, deviceId }) => kind === 'videoinput' && deviceId)
    .map(({ deviceId, label }, index) => ({ id: deviceId, label: label || `Camera ${index + 1}` }));
}

/** Undefined in browsers that do not tell. */
export async function cameraPermission(): Promise<PermissionStatus | undefined> {
  return navigator.permissions?.query({ name: 'camera' as PermissionName }).catch((error: unknown) => {
    console.debug('This browser does not report the camera permission.', error);
    return undefined;
  });
}
