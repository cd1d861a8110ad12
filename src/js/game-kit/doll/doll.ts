import { lerp, norm, type StagePoint } from '../../core/math';
import type { Sprites } from '../../engine/kit/sprites';
import { glow } from '../../engine/paint';
import type { ViewContext } from '../contract';
import { BONES, DEGREE, jointsOf, type BodyPoint, type Posture } from '../rules/posture';
import { beside } from '../rules/rules';
import { gloveTexture, limbTexture, shoeTexture, trunkTexture, type Outfit } from './parts';

/** A posture, with what gives it life. Lengths are in torsos. */
export interface Attitude extends Posture {
  /** How far the hips are to the right of the feet's middle, and the whole body above the floor. */
  sway?: number;
  hop?: number;
  /** By side from the left: how far that foot is out from its usual place, and off the floor. */
  feet?: { out: number; up: number }[];
  /** Degrees. */
  headTilt?: number;
  isSitting?: boolean;
}

/** Where its shoulders are when it stands upright, and its torso in units. */
export interface DollPlace extends StagePoint {
  torso: number;
}

export const DOLL_FLOOR = 1 + BONES.leg;
const THICKNESS = { arm: 0.26, leg: 0.34, trunk: 0.92 };
const SIZE = { head: 1.22, glove: 0.42, shoe: 0.56, sitting: 0.6 };

/** Draws a person with an animal's head. */
export function drawDoll(
  sprites: Sprites,
  scene: Pick<ViewContext, 'viewport' | 'texture'>,
  outfit: Outfit,
  place: DollPlace,
  attitude: Attitude,
): void {
  const { sway = 0, hop = 0, headTilt = 0, isSitting, feet, lean } = attitude;
  const { torso } = place;
  const { pelvis, neck, head, sides } = jointsOf(
    isSitting ? { ...attitude, crouch: SIZE.sitting / BONES.squat } : attitude,
  );
  const at = ({ x, y }: BodyPoint, shift = sway): StagePoint =>
    beside(scene.viewport.field, place, (x + shift) * torso, (y - hop) * torso);
  sprites.put(glow(0x1a1038), at({ x: 0, y: DOLL_FLOOR + hop + 0.16 }, sway / 2), 1.9 * torso, 0.45).scale.y *= 0.16;
  if (isSitting)
    sprites.bar(
      limbTexture(outfit.trim),
      at({ x: 0, y: pelvis.y + 0.4 }, 0),
      at({ x: 0, y: DOLL_FLOOR - 0.3 }, 0),
      1.1 * torso,
    );

  [-1, 1].forEach((side, index) => {
    const { out, up } = feet?.[index] ?? { out: 0, up: 0 };
    const hip = { x: sway + side * BONES.hip, y: pelvis.y };
    const ankle = { x: side * (BONES.hip + 0.14 + out), y: DOLL_FLOOR - up };
    const knee = kneeBetween(hip, ankle, side);
    sprites.bar(limbTexture(outfit.trousers), at(knee, 0), at(ankle, 0), 0.88 * THICKNESS.leg * torso);
    sprites.bar(limbTexture(outfit.trousers), at(hip, 0), at(knee, 0), THICKNESS.leg * torso);
    sprites.put(
      shoeTexture(outfit.trim),
      at({ x: ankle.x + 0.1 * side, y: ankle.y + 0.06 }, 0),
      SIZE.shoe * torso,
      1,
      2.2 * side * up,
    ).scale.x *= side;
  });
  const along = (share: number): StagePoint =>
    at({ x: lerp(pelvis.x, neck.x, share), y: lerp(pelvis.y, neck.y, share) });
  sprites.bar(trunkTexture(outfit), along(0.24), along(0.7), THICKNESS.trunk * torso);
  sprites.put(
    scene.texture(outfit.head),
    at({ x: head.x + headTilt * 0.004, y: head.y - 0.12 }),
    SIZE.head * torso,
    1,
    (lean + headTilt) * DEGREE,
  );
  sides.forEach(({ shoulder, elbow, hand }, index) => {
    sprites.bar(limbTexture(outfit.top), at(shoulder), at(elbow), THICKNESS.arm * torso);
    sprites.bar(
      limbTexture(outfit.top),
      at(elbow),
      at({ x: lerp(elbow.x, hand.x, 0.72), y: lerp(elbow.y, hand.y, 0.72) }),
      0.88 * THICKNESS.arm * torso,
    );
    sprites.put(
      gloveTexture(),
      at(hand),
      SIZE.glove * torso,
      1,
      Math.atan2(hand.y - elbow.y, hand.x - elbow.x),
    ).scale.y *= 2 * index - 1;
  });
}

/** A knee bends towards us as much as outwards, so only half of its bend shows. */
function kneeBetween(hip: BodyPoint, ankle: BodyPoint, side: number): BodyPoint {
  const bend = Math.sqrt(Math.max(0, (BONES.leg + 0.03) ** 2 - norm(ankle.x - hip.x, ankle.y - hip.y) ** 2)) / 2;
  return { x: (hip.x + ankle.x) / 2 + 0.55 * side * bend, y: (hip.y + ankle.y) / 2 - 0.2 * bend };
}
