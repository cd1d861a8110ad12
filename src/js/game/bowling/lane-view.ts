import { norm, ramp, TAU } from '../../core/math';
import { Sprites } from '../../engine/kit/sprites';
import { glow } from '../../engine/paint';
import type { ViewContext } from '../../game-kit/contract';
import { arrowTexture, ART, ballTexture, hoodTexture, pinTexture, spotTexture, type Mood } from './art';
import type { Lane } from './rules/lane';
import type { Pin, Place } from './rules/pin-action';
import { BALL, LANE, PIN, WAIT } from './rules/tuning';

/** Metres. */
const HOOD_WIDTH = 2 * (LANE.half + LANE.gutter) + 0.2;
const HOST_SIZE = 0.42;
const ARROWS = [-3, -2, -1, 0, 1, 2, 3].map((index) => ({ x: 0.135 * index, z: 4.9 - 0.35 * Math.abs(index) }));
const DOTS = [9, 13].flatMap((z) => [-0.27, 0.27].map((x) => ({ x, z })));
/** Pins are drawn a little larger than life. */
const PIN_SIZE = 1.22;
const REACTION_TIME = 1.8;

/** One lane's pins, its ball, and the monkey who minds them. */
export class LaneView {
  private readonly sprites: Sprites;
  private reaction = { picture: ART.monkey, left: 0 };
  private time = 0;

  constructor(
    private readonly lane: Lane,
    private readonly scene: ViewContext,
  ) {
    this.sprites = new Sprites(scene);
  }

  react(mood: 'cheering' | 'hiding'): void {
    this.reaction = { picture: ART[mood], left: REACTION_TIME };
  }

  draw(seconds: number, colour: number): void {
    const { lane, sprites } = this;
    const { ball, pins } = lane.now;
    this.time += seconds;
    sprites.clear();
    this.drawFarEnd(seconds);
    for (const mark of ARROWS) this.lay(arrowTexture(), mark, 0.05, 0.8);
    for (const mark of DOTS) this.lay(spotTexture(0x8a3a1e), mark, 0.035, 0.7, 0.5);
    if (!lane.roll) this.drawAim(ball);
    const isNear = ball.z > LANE.headPin - 7 && ball.z < LANE.pit && Math.abs(ball.x) < LANE.half;
    for (const thing of [...pins, ball].sort((a, b) => b.z - a.z)) {
      const alpha = ramp(thing.z, LANE.pit + 0.25, LANE.pit);
      if ('tilt' in thing) this.drawPin(thing as Pin, isNear ? 'scared' : 'calm', alpha);
      else this.drawBall(thing, colour, alpha * ramp(lane.readyFor, 0, WAIT.ready / 2));
    }
  }

  private lay(texture: ReturnType<typeof glow>, { x, z }: Place, width: number, alpha: number, flatness = 1): void {
    const { layout } = this.lane;
    const scale = layout.scaleAt(z);
    if (scale < 1.3)
      this.sprites.put(texture, layout.project(x, scale), width * scale * layout.metre, alpha).scale.y *= flatness;
  }

  private drawFarEnd(seconds: number): void {
    const { sprites, scene, reaction } = this;
    const { layout } = this.lane;
    const [scale, hood] = [layout.scaleAt(LANE.pit), hoodTexture()];
    const [metre, height] = [scale * layout.metre, (HOOD_WIDTH * hood.height) / hood.width];
    const isReacting = (reaction.left -= seconds) > 0;
    const bounce = scene.isCalm()
      ? 0
      : Math.abs(Math.sin(this.time * (isReacting ? 8 : 2))) * (isReacting ? 0.09 : 0.02);
    sprites.put(
      scene.texture(isReacting ? reaction.picture : ART.monkey),
      layout.project(0, scale, height + 0.1 + bounce),
      HOST_SIZE * metre,
    );
    sprites.put(hood, layout.project(0, scale, height / 2), HOOD_WIDTH * metre);
  }

  private drawAim({ x }: Place): void {
    const drift = this.scene.isCalm() ? 0 : (1.5 * this.time) % 1;
    for (let dot = 0; dot < 13; dot++)
      this.lay(spotTexture(0xff3358), { x, z: 1.3 * (dot + 0.4 + drift) }, 0.045, 0.85 * ramp(dot + drift, 13, 9), 0.6);
  }

  private drawPin({ x, z, tilt, heading, lift }: Pin, mood: Mood, alpha: number): void {
    const { layout } = this.lane;
    const { field, unit } = this.scene.viewport;
    const [lean, length] = [(tilt * TAU) / 4, PIN.height * PIN_SIZE];
    const sunk = Math.abs(x) > LANE.half ? 0.05 : 0;
    const along = (metres: number): ReturnType<typeof layout.project> => {
      const out = (metres - 0.3 * length * tilt) * Math.sin(lean);
      const up = metres * Math.cos(lean) + PIN.radius * tilt + lift - sunk;
      return layout.project(x + out * Math.cos(heading), layout.scaleAt(z + out * Math.sin(heading)), up);
    };
    const [foot, middle, head] = [0, length / 2, length].map(along);
    const [across, down] = [(head.x - foot.x) * field.width, (head.y - foot.y) * field.height];
    const width = 1.9 * PIN.radius * PIN_SIZE * layout.scaleAt(z) * layout.metre;
    if (tilt === 0) this.lay(glow(0x1a1038), { x, z }, 0.2, 0.35 * alpha, 0.3);
    const sprite = this.sprites.put(
      pinTexture(tilt > 0 ? 'dizzy' : mood),
      middle,
      width,
      alpha,
      Math.atan2(across, -down),
    );
    // End on, a pin is as long as it is wide.
    sprite.height = Math.max(norm(across, down), 1.3 * width) * unit;
  }

  private drawBall({ x, z }: Place, colour: number, alpha: number): void {
    const { layout } = this.lane;
    const scale = layout.scaleAt(z);
    const [metre, middle] = [scale * layout.metre, Math.abs(x) > LANE.half ? 0.06 : BALL.radius];
    this.lay(glow(0x1a1038), { x, z }, 0.3, 0.45 * alpha, 0.3);
    this.sprites.put(ballTexture(colour), layout.project(x, scale, middle), 2.1 * BALL.radius * metre, alpha);
    // At its true rate the holes would be a blur.
    for (const [aside, turn] of [
      [-0.025, 0.55],
      [0.025, 0.55],
      [0, 0],
    ]) {
      const angle = turn + 1.6 * z;
      const hole = layout.project(x + aside, scale, middle + 0.085 * Math.sin(angle));
      this.sprites.put(spotTexture(0x1a1038), hole, 0.032 * metre, Math.cos(angle) > 0 ? alpha : 0).scale.y *=
        Math.cos(angle);
    }
  }
}
