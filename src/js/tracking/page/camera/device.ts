import { isHandheld } from '../../../core/browser';
import { CameraError, type CameraProblem } from './problem';
import { causeOfRefusal } from './refusal';

/** 720p shows a hand 3.5 m away; but a webcam that manages it only at 10 fps is better off smaller. */
const MODE = { width: { ideal: 1280 }, height: { ideal: 720 } };
const BRISK = { min: 24, ideal: 30 };

/** Why this page can never have a camera, if so. */
export function cameraObstacle(): CameraProblem | undefined {
  if (!isSecureContext) return 'insecure';
  return typeof navigator.mediaDevices?.getUserMedia === 'function' ? undefined : 'unsupported';
}

/** Opens a camera, or the browser's own choice for an empty id: at a brisk frame rate, or failing that in any mode. */
export async function openCamera(deviceId: string): Promise<MediaStream> {
  // On a computer, a facing would beat the webcam that the player has made the default.
  const device = deviceId ? { deviceId: { exact: deviceId } } : isHandheld() ? { facingMode: { ideal: 'user' } } : {};
  let refusal = new Error();
  for (const mode of [{ ...MODE, frameRate: BRISK }, { ...MODE, frameRate: { ideal: 30 } }, {}]) {
    try {
      return await navigator.mediaDevices.getUserMedia({ video: { ...mode, ...device }, audio: false });
    } catch (error) {
      refusal = error as Error;
      if (refusal.name !== 'OverconstrainedError') break;
    }
  }
  const { featurePolicy } = document as { featurePolicy?: { allowsFeature(name: string): boolean } };
  const hasCamera = (await listDevices()).length > 0;
  const isAllowedHere = featurePolicy?.allowsFeature('camera') ?? true;
  throw new CameraError(causeOfRefusal(refusal, { hasCamera, isAllowedHere }), refusal);
}

export interface CameraChoice {
  id: string;
  label: string;
  /** `user` or `environment`, where the browser tells. */
  facing?: string;
}

async function listDevices(): Promise<MediaDeviceInfo[]> {
  const devices = await navigator.mediaDevices?.enumerateDevices?.().catch((error: unknown) => {
    console.warn('The cameras cannot be listed, so only the default one is used.', error);
  });
  return (devices ?? []).filter(({ kind }) => kind === 'videoinput');
}

/** The system's default comes first. Empty until the camera has been allowed. */
export async function listCameras(): Promise<CameraChoice[]> {
  return (await listDevices())
    .filter(({ deviceId }) => deviceId)
    .map((device) => ({
      id: device.deviceId,
      label: device.label,
      facing: (device as InputDeviceInfo).getCapabilities?.().facingMode?.[0],
    }));
}

/** Undefined in browsers that do not tell. */
export async function cameraPermission(): Promise<PermissionStatus | undefined> {
  return navigator.permissions?.query({ name: 'camera' as PermissionName }).catch((error: unknown) => {
    console.debug('This browser does not report the camera permission.', error);
    return undefined;
  });
}
