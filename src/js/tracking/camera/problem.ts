import { isWebKit, surroundings } from '../../core/browser';

export type CameraState = 'off' | 'starting' | 'on' | 'denied' | 'missing' | 'busy' | 'insecure' | 'lost' | 'failed';

const ANOTHER_BROWSER = 'Open this page in an up-to-date Chrome, Edge, Firefox or Safari.';

/** Each thing that can go wrong: the state that it is reported as, what happened, and what to do about it. */
export const CAMERA_PROBLEMS = {
  denied: [
    'denied',
    'Camera permission is blocked',
    'Allow the camera from the icon beside the address bar, then try again.',
  ],
  dismissed: ['denied', 'The camera was not allowed yet', 'Try again, and choose Allow when the browser asks.'],
  system: [
    'denied',
    'The system blocks the camera',
    'In the privacy settings of the computer or phone, let this browser use the camera. Then restart the browser.',
  ],
  forbidden: [
    'denied',
    'This page may not use a camera',
    'The site around it, or a browser policy, forbids that. Open it in a tab of its own, or ask the administrator.',
  ],
  missing: ['missing', 'No camera was found', 'Plug in a webcam. It will be picked up by itself.'],
  unsupported: ['missing', 'This browser offers no camera', ANOTHER_BROWSER],
  busy: [
    'busy',
    'The camera is busy',
    'Close the other program or tab that is using it. If there is none, check the system’s privacy settings.',
  ],
  stuck: ['busy', 'The camera did not start', 'Close other programs that use it, or unplug it and plug it in again.'],
  insecure: ['insecure', 'The camera needs a secure page', 'Open this page with https://, or on localhost.'],
  unplugged: ['lost', 'The camera was disconnected', 'Plug it back in. It will be picked up by itself.'],
  muted: [
    'lost',
    'The camera is paused',
    'End the call or split screen that has taken it, or undo its pause or privacy switch. Play then goes on.',
  ],
  paused: ['lost', 'The camera’s picture is paused', 'Tap the screen or press a key to start it again.'],
  frozen: ['lost', 'The camera picture froze', 'Reconnecting. If this lasts, unplug the camera and plug it in again.'],
  download: ['failed', 'The hand model failed to download', 'Check the network connection, then try again.'],
  tracker: ['failed', 'Hand tracking stopped', 'Restarting it. If this lasts, reload the page.'],
  noWasm: [
    'failed',
    'Hand tracking needs WebAssembly',
    'It is turned off here, as in a lockdown or strict security mode. Allow it for this site, or use another browser.',
  ],
  incapable: ['failed', 'This browser cannot track hands', ANOTHER_BROWSER],
} as const satisfies Record<string, readonly [CameraState, string, string]>;

export type CameraProblem = keyof typeof CAMERA_PROBLEMS;

const IN_APP = 'This app’s own browser cannot give it. From the app’s menu, open this page in Safari or Chrome.';
/** Only some browsers have an icon beside the address bar, or an address bar at all. */
const UNBLOCKING = {
  safari: 'In the menu beside the address, open this website’s settings and allow the camera. Then reload the page.',
  installed: 'Close this app fully, open it again and choose Allow. If it does not ask, allow the camera in Settings.',
};

/** What happened, and what to do about it here. */
export function explain(problem: CameraProblem): { what: string; remedy: string } {
  const [state, what, remedy] = CAMERA_PROBLEMS[problem];
  const place = surroundings();
  const isRefused = (state === 'denied' && problem !== 'dismissed') || problem === 'unsupported';
  if (place === 'inApp' && isRefused) return { what, remedy: IN_APP };
  if (problem !== 'denied') return { what, remedy };
  return { what, remedy: place === 'installed' ? UNBLOCKING.installed : isWebKit() ? UNBLOCKING.safari : remedy };
}

export const COVERED = 'The camera sees nothing: open its shutter, or take off its cover';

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
