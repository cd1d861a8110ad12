import { isWebKit, surroundings } from '../../../core/browser';

export type CameraState = 'off' | 'starting' | 'on' | 'denied' | 'missing' | 'busy' | 'insecure' | 'lost' | 'failed';

/** Each thing that can go wrong, and the state that it is reported as. */
export const CAMERA_PROBLEMS = {
  denied: 'denied',
  dismissed: 'denied',
  system: 'denied',
  forbidden: 'denied',
  missing: 'missing',
  unsupported: 'missing',
  busy: 'busy',
  stuck: 'busy',
  insecure: 'insecure',
  unplugged: 'lost',
  muted: 'lost',
  paused: 'lost',
  frozen: 'lost',
  download: 'failed',
  tracker: 'failed',
  noWasm: 'failed',
  incapable: 'failed',
} as const satisfies Record<string, CameraState>;

export type CameraProblem = keyof typeof CAMERA_PROBLEMS;
type Remedy = `${Exclude<CameraProblem, 'incapable'>}Remedy` | 'deniedInApp' | 'deniedInstalled' | 'deniedInSafari';

/** Names the message that says what to do about it here. Only some browsers have an icon beside the address bar. */
export function remedyFor(problem: CameraProblem): Remedy {
  const place = surroundings();
  const isRefused = (CAMERA_PROBLEMS[problem] === 'denied' && problem !== 'dismissed') || problem === 'unsupported';
  if (place === 'inApp' && isRefused) return 'deniedInApp';
  if (problem === 'denied' && place === 'installed') return 'deniedInstalled';
  if (problem === 'denied' && isWebKit()) return 'deniedInSafari';
  return problem === 'incapable' ? 'unsupportedRemedy' : `${problem}Remedy`;
}

/** No retry can mend these. */
export const LASTING: readonly CameraProblem[] = ['insecure', 'unsupported', 'noWasm', 'incapable'];
/** Another camera may not share these. */
export const OF_ONE_DEVICE: readonly CameraProblem[] = ['missing', 'busy', 'stuck'];

export class CameraError extends Error {
  constructor(
    readonly problem: CameraProblem,
    reason?: unknown,
  ) {
    super(reason === undefined ? problem : `${problem}: ${String(reason)}`);
  }
}
