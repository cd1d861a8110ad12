import type { Texture } from 'pixi.js';
import { lerp, ramp, retain, type StagePoint } from '../../core/math';
import { capsule, hoop } from '../../engine/kit/marks';
import { Sprites } from '../../engine/kit/sprites';
import { glow } from '../../engine/paint';
import type { Skeleton } from '../../input/skeleton';
import type { ViewContext } from '../../game-kit/contract';
import { jointsOf, type BodyPoint } from '../../game-kit/rules/posture';
import { beside } from '../../game-kit/rules/rules';
import { ART, BRICK, brickTexture, jointOf, paintWall, spanOf, WALL, type Joint } from './art';
import type { Hole, ShapesRules } from './rules/shapes';
import { STAND_IN } from '../../game-kit/rules/stand-in';

/** How many times further away a wall starts than it arrives. */
const DEPTH = 2.6;
const LIT = 0x3cf08a;
const RUBBLE_TIME = 1.2;
const GRAVITY = 3;
/** Shares of its flight: a wall in fog has gone at the first, and begins to fade at the second. */
const FOG = [0.6, 0.4] as const;

interface Piece {
  texture: Texture;
  from: StagePoint;
  size: number;
  /** Units, and radians, a second. */
  across: number;
  down: number;
  spin: number;
  /** Below zero, it has not let go yet. */
  age: number;
}

/** The walls on their way, a light for each limb, and what is left of a wall afterwards. */
export class Walls {
  private readonly sprites: Sprites;
  private readonly faces = new Map<number, { texture: Texture; colour: number; joint: Joint | undefined }>();
  private readonly rubble: Piece[] = [];

  constructor(private readonly scene: ViewContext) {
    this.sprites = new Sprites(scene);
  }

  build(hole: Hole, partner: Hole | undefined, colour: number): void {
    const { field } = this.scene.viewport;
    const joint = partner && jointOf(hole, partner, field);
    this.faces.set(hole.area.player, { texture: paintWall(hole, joint, colour), colour, joint });
  }

  /** A good fit throws the bricks outwards. A poor one lets them drop, from the top, and puts up a startled hen. */
  demolish(hole: Hole, isThrough: boolean): void {
    if (this.scene.isCalm()) return;
    const { torso, player } = hole.area;
    const texture = brickTexture(this.faces.get(player)?.colour ?? LIT);
    const [left, right] = spanOf(hole, this.faces.get(player)?.joint);
    const jitter = (): number => Math.random() - 0.5;
    for (let y = WALL.top + 0.2; y < WALL.bottom; y += 1.5 * BRICK.height)
      for (let x = BRICK.width / 2 - left; x < right; x += BRICK.width) {
        if (Math.abs(x) < 0.6 && y > -1) continue;
        const motion = isThrough
          ? { across: 0.7 * x + jitter(), down: 0.5 * y - 0.9 + jitter(), spin: 14 * jitter(), age: 0 }
          : { across: 0.2 * jitter(), down: 0, spin: 4 * jitter(), age: -0.08 * (y - WALL.top) - 0.2 * Math.random() };
        this.rubble.push({ ...motion, texture, from: this.place(hole, { x, y }), size: BRICK.width * torso });
      }
    const hen = { texture: this.scene.texture(ART.chicken), from: this.place(hole, { x: 0, y: -0.9 }), size: torso };
    if (!isThrough) this.rubble.push({ ...hen, across: jitter(), down: -1.1, spin: 5, age: 0 });
  }

  draw({ holes, skeletons, time, sentAt, dueAt, kind }: ShapesRules, seconds: number, ahead: number): void {
    const { sprites, scene } = this;
    const share = ramp(time + ahead, sentAt, dueAt);
    const scale = scene.isCalm() ? 1 : 1 / lerp(DEPTH, 1, share);
    sprites.clear();
    for (const skeleton of skeletons) if (skeleton.id === STAND_IN) this.drawStandIn(skeleton);
    for (const hole of holes) {
      const face = this.faces.get(hole.area.player);
      if (!face) continue;
      // The halves of a duet grow from the place where they meet, and so stay one wall.
      const origin = face.joint?.middle ?? { x: 0, y: 0 };
      const onWall = ({ x, y }: BodyPoint): StagePoint =>
        this.place(hole, { x: lerp(origin.x, x, scale), y: lerp(origin.y, y, scale) });
      const middle = onWall({ x: 0, y: (WALL.top + WALL.bottom) / 2 });
      const clearness = kind === 'fog' ? ramp(share, ...FOG) : 1;
      const alpha = ramp(share, 0, 0.06) * lerp(scene.isCalm() ? 0.3 : 0.62, 0.86, share) * clearness;
      sprites.put(face.texture, middle, 2 * WALL.half * hole.area.torso * scale, alpha);
      sprites.put(glow(0xe8e4ff), middle, 4.4 * hole.area.torso * scale, 0.4 * (1 - clearness));
      this.drawLights(hole, onWall, scale * hole.area.torso, clearness);
    }
    retain(this.rubble, (piece) => (piece.age += seconds) < RUBBLE_TIME);
    for (const { texture, from, size, across, down, spin, age } of this.rubble) {
      const flown = Math.max(0, age);
      const at = beside(scene.viewport.field, from, across * flown, down * flown + (GRAVITY * flown ** 2) / 2);
      if (at.y < 1.1) sprites.put(texture, at, size, ramp(age, RUBBLE_TIME, RUBBLE_TIME - 0.3), spin * flown);
    }
  }

  /** A ring where each hand belongs, and a green light on each limb that fits. */
  private drawLights(hole: Hole, onWall: (point: BodyPoint) => StagePoint, torso: number, clearness: number): void {
    const { pelvis, neck, sides } = jointsOf(hole.pose);
    const limbs = sides.flatMap(({ shoulder, elbow, hand }) => [
      [shoulder, elbow],
      [elbow, hand],
    ]);
    if (hole.fit.length > limbs.length) limbs.push([neck, pelvis]);
    limbs.forEach(([from, to], limb) => {
      if (hole.fit[limb]) this.sprites.bar(capsule(LIT), onWall(from), onWall(to), 0.2 * torso, 0.8);
    });
    sides.forEach(({ hand }, side) => {
      const isLit = hole.fit[2 * side + 1];
      this.sprites.put(hoop(isLit ? LIT : 0xffd53d), onWall(hand), 0.4 * torso, isLit ? 1 : clearness);
    });
  }

  private drawStandIn(skeleton: Skeleton): void {
    const { sprites, scene } = this;
    const { torso, home, head, sides } = skeleton;
    const skin = capsule(0x8f6cff);
    const below = (across: number, down: number): StagePoint =>
      beside(scene.viewport.field, home, across * torso, down * torso);
    const hips = { x: home.x, y: skeleton.y + torso / scene.viewport.field.height };
    sides.forEach(({ shoulder, elbow = shoulder, hand = elbow }, side) => {
      for (const [from, to] of [
        [hips, below(0.6 * side - 0.3, 2.1)],
        [skeleton, shoulder],
        [shoulder, elbow],
        [elbow, hand],
      ])
        sprites.bar(skin, from, to, 0.32 * torso);
    });
    sprites.bar(skin, below((skeleton.x - home.x) / torso, 0.3 + (skeleton.y - home.y) / torso), hips, 0.62 * torso);
    sprites.put(glow(0xd9ccff), head, 0.8 * torso);
  }

  private place({ area: { centre, torso } }: Hole, { x, y }: BodyPoint): StagePoint {
    return beside(this.scene.viewport.field, centre, x * torso, y * torso);
  }
}
