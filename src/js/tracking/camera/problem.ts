export type CameraState = 'off' | 'starting' | 'on' | 'denied' | 'missing' | 'busy' | 'insecure' | 'lost' | 'failed';

/** Each thing that can go wrong, with the state that the public surface reports for it. */
export const PROBLEM_STATES = {
  denied: 'denied',
  missing: 'missing',
  unsupported: 'missing',
  busy: 'busy',
  insecure: 'insecure',
  unplugged: 'lost',
  frozen: 'lost',
  download: 'failed',
  tracker: 'failed',
} as const satisfies Record<string, CameraState>;

export type CameraProblem = keyof typeof PROBLEM_STATES;

export class CameraError extends Error {
  constructor(
    readonly problem: CameraProblem,
    reason?: unknown,
  ) {
    super(reason === undefined ? problem : `${problem}: ${String(reason)}`);
  }
}
