import { Container, Sprite } from 'pixi.js';
import { distance, lerp, ramp, settle, type ScreenPoint } from '../core/math';
import type { Cursor } from '../input/cursor';
import { once } from './paint';
import type { Particles, Spray } from './particles';
import { Ribbon } from './ribbon';
import { RibbonView, type Band, type RendererKind } from './ribbon-view';
import { tipTexture } from './textures';

/** The trail shows this much of the pointer's past, so a faster hand draws a longer one. */
const SPAN_MS = 280;
/** Units: half the blade's width, from a drift to a stroke of `fullLength`. */
const RADIUS = { least: 0.013, most: 0.032, fullLength: 0.7, easeMs: 60 };
const TIP_SIZE = { free: 0.115, pressed: 0.155 };
const SPARKS: Spray = {
  shape: 'spark',
  size: [0.018, 0.05],
  speed: [0.03, 0.26],
  life: [0.3, 0.7],
  gravity: 0.35,
  drag: 2,
};
const SPARKS_PER_UNIT = 26;
const RESTING_SPARKS_PER_SECOND = 7;

/** The solid band is what shows against a white wall; the core is what shows in the dark. */
const bandsOf = once((colour: number): Band[] => [
  { width: 1.9, colour, alpha: 0.14 },
  { width: 1.4, colour, alpha: 0.26 },
  { width: 1, colour, alpha: 1 },
  { width: 0.58, colour: 0xffffff, alpha: 1 },
]);

/** The blade, the bright tip and the sparks of one cursor. */
export class Trail {
  readonly view = new Container();
  private readonly ribbon = new Ribbon();
  private readonly blade = this.view.addChild(new RibbonView(this.ribbon));
  private readonly tip = this.view.addChild(new Sprite({ anchor: 0.5 }));
  private radius = RADIUS.least;
  private readonly sample: ScreenPoint = { x: 0, y: 0 };

  constructor(private readonly particles: Particles) {}

  draw(cursor: Cursor, colour: number, kind: RendererKind, now: number, elapsedMs: number, unit: number): void {
    const { ribbon, blade, tip, sample } = this;
    tip.texture = tipTexture(colour);
    tip.position.set(cursor.x, cursor.y);
    tip.setSize(TIP_SIZE[cursor.pressed ? 'pressed' : 'free'] * unit);

    ribbon.lay(cursor.path, cursor, now, SPAN_MS);
    const length = ribbon.length / unit;
    const swollen = lerp(RADIUS.least, RADIUS.most, ramp(length, 0, RADIUS.fullLength));
    this.radius = lerp(this.radius, swollen, settle(elapsedMs, RADIUS.easeMs));
    // A short trail is thin, so that it shrinks into the tip instead of ending as a blot.
    ribbon.taper(Math.min(this.radius, length / 5) * unit);
    blade.visible = length > RADIUS.least;
    if (blade.visible) blade.draw(bandsOf(colour), kind);

    cursor.path.curveAt(now - elapsedMs, sample);
    const sparks = (SPARKS_PER_UNIT * distance(sample, cursor)) / unit + (RESTING_SPARKS_PER_SECOND * elapsedMs) / 1000;
    cursor.path.curveAt(now - elapsedMs * Math.random(), sample);
    this.particles.emit(SPARKS, sample, Math.min(sparks, 3), Math.random() < 0.3 ? 0xffffff : colour);
  }
}
