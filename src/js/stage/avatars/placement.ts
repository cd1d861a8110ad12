import { lerp, type ScreenPoint } from '../../core/math';
import type { Spot } from '../../engine/scenery/brush';
import type { Avatar } from '../../input/camera/avatar';
import type { CameraRig } from '../../input/camera/camera-rig';

/** Torsos above and below the shoulders that a spot's height takes in. */
export const BUST = { up: 0.85, down: 0.7 };

/** Where the middle of someone's shoulders goes on the screen, and how many pixels their torso takes there. */
export interface Placement extends ScreenPoint {
  torso: number;
}

/** Without a spot they are where the video would show them, so that the pointer is on their hand. */
export function placementOf(
  { position, player }: Avatar,
  spot: Spot | undefined,
  { framing, mapping }: CameraRig,
): Placement {
  if (!spot) {
    const { x, y } = framing.toScreen(position, { x: 0, y: 0 });
    return { x: x + mapping.shiftOf(player), y, torso: position.torso * framing.cover * framing.zoom };
  }
  // Someone at a desk ends at the picture's lower edge, which must not float above the spot.
  const down = Math.min(BUST.down, (framing.camera.height - position.y) / position.torso - 0.05);
  const torso = spot.height / (BUST.up + lerp(down, BUST.down, 0.4));
  return { x: spot.x, y: spot.y - down * torso, torso };
}
