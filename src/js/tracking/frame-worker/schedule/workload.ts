import type { CameraPoint, Size } from '../../../core/math';
import type { Person, RosterState } from '../../roster/state';
import type { Arm } from '../../shared/body';
import type { TrackerSettings } from '../../shared/settings';
import type { BodyTracker } from '../bodies/body-tracker';
import type { HandTracker } from '../hands/hand-tracker';

/** What the models' time goes to: a finger at a desk, a finger further off, or arms. */
export type Focus = 'desk' | 'finger' | 'arm';

/** All that the schedule goes by. The roster is that of the frame before. */
export interface Workload {
  time: number;
  /** The usual time between two of the camera's frames. */
  frameMs: number;
  picture: Size;
  settings: TrackerSettings;
  roster: RosterState;
  /** Where someone may just have come in. */
  arrival?: CameraPoint;
  hands: Pick<HandTracker, 'tracks' | 'frameInUse' | 'readMs' | 'slowness' | 'searchedAt' | 'hintedAt' | 'hints'>;
  /** Undefined until the body models have loaded, and if they fail. */
  bodies:
    Pick<BodyTracker, 'tracks' | 'workers' | 'jobs' | 'readMs' | 'isDetecting' | 'searchedAt' | 'searches'> | undefined;
}

export function armsWithoutFinger({ id, arms }: Person, { limbs }: RosterState): Arm[] {
  return arms.filter((_, index) => !limbs.some(({ hand, bodyId, side }) => hand && bodyId === id && side === index));
}
