// What a player wears. Hats and capes are drawn in the camera's space, with the player.

import { clamp, distance, type CameraPoint, type ScreenPoint } from '../../core/math';
import { artImage, hasArt } from '../../engine/art';
import type { Particles } from '../../engine/particles/particles';
import type { Avatar } from '../../input/camera/avatar';
import { CAPE, type Wearable } from './wardrobe';

/** How far a cape's hem trails behind, for each torso that its wearer has just moved, and at most. */
const TRAILING = { gain: 0.7, most: 0.45 };
/** Particles for each torso that a hand goes, beyond the torsos a second that are only noise. */
const TRAIL = { perTorso: 9, noise: 0.7 };

export function drawCape(
  context: CanvasRenderingContext2D,
  { anchors: { neck }, position }: Avatar,
  { picture }: Wearable,
): void {
  if (!hasArt(picture)) return;
  const { torso } = position;
  // Their position is slow to follow them, so its distance from their neck says how they have moved.
  const behind = clamp((TRAILING.gain * (position.x - neck.x)) / torso, -TRAILING.most, TRAILING.most);
  const billow = 1 + clamp((neck.y - position.y) / torso, -0.15, 0.3);
  context.save();
  context.transform(torso * billow, 0, torso * behind, torso / billow, neck.x, neck.y);
  context.drawImage(artImage(picture), -CAPE.width / 2, CAPE.top, CAPE.width, CAPE.length);
  context.restore();
}

export function drawHat(context: CanvasRenderingContext2D, avatar: Avatar, { picture, fit }: Wearable): void {
  if (!fit || !hasArt(picture)) return;
  onHead(context, avatar);
  context.drawImage(artImage(picture), -fit.width / 2, -fit.up - fit.width / 2, fit.width, fit.width);
}

/** Puts the origin on the middle of their head, tilted as that leans, with a torso as the unit. */
export function onHead(context: CanvasRenderingContext2D, { anchors, position: { torso } }: Avatar): void {
  const { head, neck } = anchors;
  context.transform(torso, 0, 0, torso, head.x, head.y);
  context.rotate(Math.atan2(head.x - neck.x, neck.y - head.y) / 2);
}

/** Leaves a trail behind each of someone's hands, and so behind all of them when they jump or step. */
export class BodyTrails {
  private readonly last = new WeakMap<Avatar, CameraPoint[]>();

  constructor(private readonly particles: Particles) {}

  emit(
    avatar: Avatar,
    { spray, colours = [] }: Wearable,
    toScreen: (point: CameraPoint) => ScreenPoint,
    seconds: number,
  ): void {
    const before = this.last.get(avatar) ?? avatar.hands;
    this.last.set(
      avatar,
      avatar.hands.map((hand) => ({ ...hand })),
    );
    if (!spray) return;
    avatar.hands.forEach((hand, side) => {
      const gone = Math.min(1, distance(hand, before[side]) / avatar.position.torso) - TRAIL.noise * seconds;
      if (gone > 0)
        this.particles.emit(
          spray,
          toScreen(hand),
          TRAIL.perTorso * gone,
          colours[Math.floor(Math.random() * colours.length)],
        );
    });
  }
}
