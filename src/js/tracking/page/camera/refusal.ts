import type { CameraProblem } from './problem';

interface Circumstances {
  /** The browser lists a camera. */
  hasCamera: boolean;
  /** No permissions policy forbids the camera to this frame. */
  isAllowedHere: boolean;
}

/** Why getUserMedia failed. Browsers give several causes one name, and tell them apart only in the message. */
export function causeOfRefusal({ name, message }: Error, { hasCamera, isAllowedHere }: Circumstances): CameraProblem {
  switch (name) {
    case 'NotAllowedError':
    case 'PermissionDeniedError':
      if (!isAllowedHere || /policy/i.test(message)) return 'forbidden';
      return /by system/i.test(message) ? 'system' : /dismissed/i.test(message) ? 'dismissed' : 'denied';
    case 'SecurityError':
      return 'forbidden';
    case 'NotFoundError':
      // Firefox's words when macOS or Android keeps a camera from it.
      return hasCamera && /can not be found here/i.test(message) ? 'system' : 'missing';
    case 'DevicesNotFoundError':
    case 'OverconstrainedError':
      return 'missing';
    case 'NotReadableError':
    case 'TrackStartError':
      return 'busy';
    case 'NotSupportedError':
    case 'TypeError':
      return 'unsupported';
    default:
      return 'stuck';
  }
}
