import { clamp, lerp, ramp, retain, type Point, type StagePoint } from '../../core/math';
import { hoop } from '../../engine/kit/marks';
import { Sprites } from '../../engine/kit/sprites';
import { glow } from '../../engine/paint';
import type { ViewContext } from '../../game-kit/contract';
import { beside, between } from '../../game-kit/rules/rules';
import { ART, bulgeTexture } from './art';
import type { Shot } from './rules/shots';
import type { Kick } from './rules/tuning';
import { SPOT_Y } from './scenery';

/** Units by which each kick's path bows outwards and upwards. */
const BOW: Record<Kick, [number, number]> = {
  straight: [0, 0.05],
  curler: [-0.42, 0.06],
  lob: [0, 0.34],
  volley: [0, 0.09],
  bouncer: [0, 0],
  rocket: [0, 0],
  wobbler: [0, 0.04],
  penalty: [0, 0.02],
};
/** How many times further away a ball is when it is kicked than when it lands. */
const DEPTH = 3;
/** The picture's width beside the ball's radius. */
const SIZE = 2.25;
/** Shares of its flight: over which a wobbler changes its mind, and at which a bouncer meets the grass. */
const SWERVE = [0.25, 0.5] as const;
const BOUNCE = 0.6;
const LOOSE_TIME = 0.9;
const GRAVITY = 1.6;

/** Shots on their way, the rings where they will land, and the balls that have been stopped or let in. */
export class Balls {
  private readonly sprites: Sprites;
  private readonly loose: { shot: Shot; rebound: Point | undefined; age: number }[] = [];

  constructor(private readonly scene: ViewContext) {
    this.sprites = new Sprites(scene);
  }

  /** Without a rebound it goes into the net. */
  release(shot: Shot, rebound?: Point): void {
    this.loose.push({ shot, rebound, age: 0 });
  }

  draw(shots: readonly Shot[], time: number, seconds: number, colourOf: (player: number) => number): void {
    const { sprites, scene } = this;
    const ball = scene.texture(ART.ball);
    const spin = scene.isCalm() ? 0 : 9;
    sprites.clear();
    retain(this.loose, (each) => (each.age += seconds) < LOOSE_TIME);
    for (const { shot, rebound, age } of this.loose) {
      const [size, left] = [SIZE * shot.radius, ramp(age, LOOSE_TIME, LOOSE_TIME / 2)];
      const { x, y } = rebound ?? { x: 0, y: 0 };
      const at = beside(scene.viewport.field, shot, x * age, y * age + (GRAVITY * age ** 2) / 2);
      sprites.put(ball, at, rebound ? size / (1 + 1.3 * age) : 1.2 * size, left, spin * x * age);
      if (!rebound) sprites.put(bulgeTexture(), shot, size * (2 + ramp(age, 0, 0.15)), ramp(age, 0.6, 0.1));
    }
    // The nearest is drawn last.
    for (const shot of shots.filter(({ kickedAt }) => kickedAt <= time).reverse()) {
      const share = clamp((time - shot.kickedAt) / (shot.dueAt - shot.kickedAt), 0, 1);
      const [colour, size] = [colourOf(shot.player), SIZE * shot.radius];
      const ring = landingOf(shot, share);
      sprites.put(glow(colour), ring, 1.3 * size, 0.35);
      sprites.put(hoop(colour), ring, 1.2 * size, ramp(share, 0, 0.08));
      sprites.put(hoop(0xffffff), ring, size * lerp(2.1, 1.2, share), 0.6 * share);
      for (const behind of [0.09, 0.06, 0.03]) {
        const then = Math.max(0, share - behind);
        sprites.put(
          glow(shot.kick === 'rocket' ? 0xff7a1a : 0xffffff),
          this.placeOf(shot, then),
          size * scaleAt(then) * (1 - 4 * behind),
          (shot.kick === 'rocket' ? 1 : 0.4) - 3 * behind,
        );
      }
      sprites.put(
        ball,
        this.placeOf(shot, share),
        size * scaleAt(share),
        1,
        spin * share * Math.sign(shot.x - shot.fromX),
      );
    }
  }

  private placeOf(shot: Shot, share: number): StagePoint {
    const [out, up] = BOW[shot.kick].map((units) => 4 * units * share * (1 - share));
    const { field } = this.scene.viewport;
    const straight = between(
      { x: shot.fromX, y: SPOT_Y },
      landingOf(shot, share),
      lerp(share, share * scaleAt(share), 0.6),
    );
    const dip =
      shot.kick === 'bouncer' ? 0.2 * Math.min((share / BOUNCE) ** 2, ((1 - share) / (1 - BOUNCE)) ** 1.5) : 0;
    const shiver = shot.decoy ? 0.1 * share * (1 - share) * Math.sin(22 * share) : 0;
    return beside(field, straight, (out * Math.sign(shot.x - shot.fromX)) / 2 + shiver, dip - up);
  }
}

function landingOf(shot: Shot, share: number): StagePoint {
  return between(shot.decoy ?? shot, shot, ramp(share, ...SWERVE));
}

function scaleAt(share: number): number {
  return 1 / lerp(DEPTH, 1, share);
}
