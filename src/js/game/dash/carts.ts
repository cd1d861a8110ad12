import { lerp, ramp, settle, type StagePoint } from '../../core/math';
import { colourOf } from '../../core/players';
import { hoop } from '../../engine/kit/marks';
import { Sprites } from '../../engine/kit/sprites';
import { glow } from '../../engine/paint';
import { aboveTheSpot, type Spot } from '../../engine/scenery/brush';
import type { ViewContext } from '../../game-kit/contract';
import { beside } from '../../game-kit/rules/rules';
import { CART, cartTexture, RIDERS, signTexture, WORLD_ART } from './art';
import type { DashRules, Obstacle } from './rules/dash';
import { halfLane, HORIZON, project } from './rules/layout';
import { MOVE_TIME } from './rules/tuning';

/** In half lanes. */
const SIZE = { cart: 0.95, rider: 0.9, aside: 0.55, jump: 0.62, sign: 0.42, chaser: 1.5 };
const CART_HEIGHT = (SIZE.cart * CART.height) / CART.width;
/** Seconds: a sign shows for this long before its move is due, and a cart rocks for this long after a hit. */
const CUE_TIME = 1.2;
const ROCK_TIME = 0.7;

/** The carts, their riders, the sign of each one's next move, and what gives chase. */
export class Carts {
  private readonly sprites: Sprites;
  /** How far the chaser has come in, from 0 to 1. */
  private nearness = 0;

  constructor(
    private readonly rules: DashRules,
    private readonly scene: ViewContext,
  ) {
    this.sprites = new Sprites(scene);
  }

  /** Where the camera's picture of whoever has a lane rides. */
  readonly spot = (lane: number): Spot => {
    const { rules, scene } = this;
    const byLane = [...rules.riders.keys()].sort((a, b) => rules.middleOf(a) - rules.middleOf(b));
    const place = scene.viewport.toScreen(this.rimOf(byLane[lane] ?? 0));
    return { ...place, height: SIZE.rider * this.half * scene.viewport.unit, isTight: true, booth: aboveTheSpot };
  };

  rimOf(player: number): StagePoint {
    return this.place(player, 0, this.liftOf(player) + (1 - CART.rim) * CART_HEIGHT);
  }

  draw(seconds: number): void {
    const { rules, scene, sprites, half } = this;
    sprites.clear();
    rules.riders.forEach(({ crouch, hitAt }, player) => {
      const [lift, sinceHit] = [this.liftOf(player), rules.time - hitAt];
      const rock =
        sinceHit < ROCK_TIME && !scene.isCalm() ? 0.2 * Math.sin(16 * sinceHit) * (1 - sinceHit / ROCK_TIME) : 0;
      sprites.put(glow(0x1a1038), this.place(player, 0, 0), SIZE.cart * half * (1.15 - 0.25 * lift), 0.4).scale.y *=
        0.22;
      if (!scene.isDrawn(player))
        sprites.put(
          scene.texture(RIDERS[player]),
          this.place(player, 0, lift + CART_HEIGHT + 0.24 - 0.36 * crouch),
          0.72 * half,
          1,
          -2 * rock,
        );
      sprites.put(
        cartTexture(colourOf(player)),
        this.place(player, 0, lift + CART_HEIGHT / 2),
        SIZE.cart * half,
        1,
        rock,
      );
      this.drawCue(player);
    });
    this.drawChaser(seconds);
  }

  private get half(): number {
    return halfLane(this.scene.viewport.field, this.rules.scores.length);
  }

  private place(player: number, across: number, up: number): StagePoint {
    const { rules } = this;
    const middle = rules.middleOf(player) + SIZE.aside * rules.riders[player].side;
    return project(this.scene.viewport.field, rules.scores.length, 1, middle + across, up);
  }

  private liftOf(player: number): number {
    const { since, length } = this.rules.riders[player].flight;
    const share = ramp(this.rules.time - since, 0, length);
    return 4 * share * (1 - share) * SIZE.jump * Math.sqrt(length / MOVE_TIME.jump);
  }

  /** A ring closes on the sign as the move falls due. */
  private drawCue(player: number): void {
    const { rules, sprites, scene } = this;
    const next = rules.things.find(
      (thing): thing is Obstacle =>
        thing.player === player && thing.kind !== 'coin' && !thing.isCleared && !thing.outcome,
    );
    const left = next ? next.dueAt - rules.time : Infinity;
    if (!next || left > CUE_TIME) return;
    const size = Math.max(0.085, SIZE.sign * this.half);
    const { x } = project(
      scene.viewport.field,
      rules.scores.length,
      rules.scores.length > 2 ? 0.8 : 1,
      rules.middleOf(player),
    );
    // In the sky it hides nothing of the road.
    const at = beside(scene.viewport.field, { x, y: HORIZON }, 0, -0.1);
    const alpha = ramp(left, CUE_TIME, CUE_TIME - 0.15);
    sprites.put(signTexture(next.face), at, size, alpha);
    sprites.put(hoop(0xffffff), at, size * lerp(1.15, 2.1, ramp(left, 0, CUE_TIME)), 0.8 * alpha);
  }

  /** It runs beside the road, and lunges at a cart that has been hit. */
  private drawChaser(seconds: number): void {
    const { rules, scene } = this;
    const { field } = scene.viewport;
    const hasHit = rules.riders.some(({ hitAt }) => rules.time - hitAt < 1);
    this.nearness = lerp(this.nearness, rules.isFrantic ? (hasHit ? 1 : 0.75) : 0, settle(seconds, 0.3));
    if (this.nearness < 0.02) return;
    const size = Math.min(0.55, 0.55 * field.width);
    const stride = scene.isCalm() ? 0 : Math.sin(7 * rules.time);
    const roadside = Math.min(
      0.9,
      project(field, rules.scores.length, 0.8, rules.scores.length).x + (0.3 * size) / field.width,
    );
    const at = beside(
      field,
      { x: lerp(1 + size / field.width, roadside, Math.min(1.08, this.nearness / 0.8)), y: 0.8 },
      0,
      -0.45 * size - 0.025 * Math.abs(stride),
    );
    this.sprites.put(
      scene.texture(WORLD_ART[rules.track.worldAt(rules.time)].chaser),
      at,
      size,
      1,
      0.07 * stride - 0.6 * (this.nearness - 0.75),
    );
  }
}
