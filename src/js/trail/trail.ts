import { Container, Sprite } from 'pixi.js';
import { css } from '../core/colour';
import { distance, lerp, ramp, settle, type ScreenPoint } from '../core/math';
import type { Cursor } from '../input/cursor';
import type { Blade } from './blades';
import { disc, once, paint, withStops } from '../engine/paint';
import type { Particles } from '../engine/particles/particles';
import { Ribbon } from './ribbon';
import { RibbonView, type Band } from '../engine/ribbon/ribbon-view';

/** Units: half the blade's width, from a drift to a stroke of `fullLength`. */
const RADIUS = { least: 0.015, most: 0.036, fullLength: 0.6, easeMs: 60 };
const TIP_SIZE = { free: 0.115, pressed: 0.155 };
const SPARKS_PER_UNIT = 26;
const RESTING_SPARKS_PER_SECOND = 7;

const tipTexture = once((colour: number) =>
  paint(96, 96, (context) => {
    const stops: [number, string][] = [
      [0.3, css(colour, 0.8)],
      [0.6, css(colour, 0.25)],
      [1, css(colour, 0)],
    ];
    disc(context, 48, 48, 48, withStops(context.createRadialGradient(48, 48, 0, 48, 48, 48), stops));
    disc(context, 48, 48, 19, css(colour));
    disc(context, 48, 48, 13, '#fff');
  }),
);

const bandsOf = once((blade: Blade) =>
  once((own: number): Band[] => blade.bands.map((band) => ({ ...band, colour: band.colour ?? own }))),
);

/** What all trails share in one frame. */
export interface TrailStyle {
  blade: Blade;
  now: number;
  elapsedMs: number;
  unit: number;
}

/** The blade, the bright tip and the sparks of one cursor. The tip has the player's colour whatever the blade. */
export class Trail {
  readonly view = new Container();
  private readonly ribbon = new Ribbon();
  private readonly rope = this.view.addChild(new RibbonView(this.ribbon.joints));
  private readonly tip = this.view.addChild(new Sprite({ anchor: 0.5 }));
  private radius = RADIUS.least;
  private readonly sample: ScreenPoint = { x: 0, y: 0 };

  constructor(private readonly particles: Particles) {}

  draw(cursor: Cursor, colour: number, { blade, now, elapsedMs, unit }: TrailStyle): void {
    const { ribbon, rope, tip, sample } = this;
    tip.texture = tipTexture(colour);
    tip.position.set(cursor.x, cursor.y);
    tip.setSize(TIP_SIZE[cursor.pressed ? 'pressed' : 'free'] * unit);

    ribbon.lay(cursor.path, cursor, now, blade.spanMs);
    const length = ribbon.length / unit;
    const swollen = blade.girth * lerp(RADIUS.least, RADIUS.most, ramp(length, 0, RADIUS.fullLength));
    this.radius = lerp(this.radius, swollen, settle(elapsedMs, RADIUS.easeMs));
    // A short trail is thin, so that it shrinks into the tip instead of ending as a blot.
    ribbon.taper(Math.min(this.radius, length / 5) * unit);
    ribbon.shape(blade, now / 1000);
    rope.visible = length > RADIUS.least;
    if (rope.visible) rope.bands = bandsOf(blade)(colour);

    cursor.path.curveAt(now - elapsedMs, sample);
    const sparks = (SPARKS_PER_UNIT * distance(sample, cursor)) / unit + (RESTING_SPARKS_PER_SECOND * elapsedMs) / 1000;
    const tint = blade.sprayColours[Math.floor(Math.random() * blade.sprayColours.length)] ?? colour;
    cursor.path.curveAt(now - elapsedMs * Math.random(), sample);
    this.particles.emit(blade.spray, sample, Math.min(sparks, 3), tint);
  }
}
