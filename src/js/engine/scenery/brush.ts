import { css } from '../../core/colour';
import { TAU, type ScreenPoint, type Size } from '../../core/math';
import { Random } from '../../core/random';
import { disc, withStops } from '../paint';

/** The place that a game sets its player in. It is painted once, so it may be as rich as it likes. */
export interface Scenery {
  /** The colour that the picture is graded towards, and that its corners fall off into. */
  shade: number;
  /** What stands in for the camera's picture when there is none. */
  backdrop(brush: Brush): void;
  /** What frames the picture. It leaves the middle to the player's face and hand. */
  edges(brush: Brush): void;
  /** Where a player who is drawn belongs, if not where the video would show them. */
  spot?(player: number, players: number, screen: Size): Spot;
}

/** A place for a player, in CSS pixels: the middle of their lower edge, and the height of a head and trunk above it. */
export interface Spot extends ScreenPoint {
  height: number;
  /** They stay in its middle however they step, as the game moves it for them. */
  isTight?: boolean;
  isCrowned?: boolean;
  /** Something that they ride in, in front of the game. Its origin is the spot, and its unit the height. */
  booth?(context: CanvasRenderingContext2D, colour: number, drawPlayer: () => void): void;
}

/** A booth with no walls: it puts a player in front of the game, and hides what is below their spot. */
export function aboveTheSpot(context: CanvasRenderingContext2D, _: number, drawPlayer: () => void): void {
  context.beginPath();
  context.rect(-3, -4, 6, 4);
  context.clip();
  drawPlayer();
}

/** Paints scenery. Places are fractions of the screen, and sizes are units, so one scene serves every screen. */
export class Brush {
  readonly random = new Random(11);
  /** The screen's shorter side, or a little more: scenery must not close in on a narrow screen. */
  readonly unit: number;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly size: Size,
    private readonly imageOf: (url: string) => CanvasImageSource,
  ) {
    this.unit = Math.min(size.height, 0.85 * size.width);
  }

  /** The screen's width in units. */
  get span(): number {
    return this.size.width / this.unit;
  }

  /** The place that is this many units above the bottom. */
  up(units: number): number {
    return 1 - (units * this.unit) / this.size.height;
  }

  /** Runs `draw` with its origin at a place and its lengths in units. */
  at(x: number, y: number, draw: (context: CanvasRenderingContext2D) => void, rotation = 0): void {
    const { context, size, unit } = this;
    context.save();
    context.translate(x * size.width, y * size.height);
    context.rotate(rotation);
    context.scale(unit, unit);
    draw(context);
    context.restore();
  }

  /** Runs `draw` for the left side, and mirrored for the right. */
  bothSides(draw: (side: 0 | 1) => void): void {
    draw(0);
    this.context.save();
    this.context.transform(-1, 0, 0, 1, this.size.width, 0);
    draw(1);
    this.context.restore();
  }

  /** A band across the screen, in colours from its top to its bottom. */
  wash(top: number, bottom: number, colours: string[]): void {
    const { context, size } = this;
    context.fillStyle = spread(context.createLinearGradient(0, top * size.height, 0, bottom * size.height), colours);
    context.fillRect(0, top * size.height, size.width, (bottom - top) * size.height);
  }

  light(x: number, y: number, radius: number, colour: number, alpha: number): void {
    const colours = [css(colour, alpha), css(colour, 0.35 * alpha), css(colour, 0.08 * alpha), css(colour, 0)];
    this.at(x, y, (context) =>
      disc(context, 0, 0, radius, spread(context.createRadialGradient(0, 0, 0, 0, 0, radius), colours)),
    );
  }

  /** Fills everything below a line, whose height at each place across the screen `ridge` gives. */
  land(ridge: (x: number) => number, top: number, colours: string[]): void {
    const { context, size } = this;
    context.fillStyle = spread(context.createLinearGradient(0, top * size.height, 0, size.height), colours);
    context.beginPath();
    context.moveTo(0, size.height);
    for (let step = 0; step <= 80; step++) context.lineTo((step / 80) * size.width, ridge(step / 80) * size.height);
    context.lineTo(size.width, size.height);
    context.fill();
  }

  stars(count: number, bottom: number): void {
    const { random } = this;
    for (let star = 0; star < count; star++) {
      const fill = css(0xffffff, random.between(0.25, 0.9));
      this.at(random.next(), bottom * random.next() ** 1.5, (context) =>
        disc(context, 0, 0, random.between(0.001, 0.0028), fill),
      );
    }
  }

  /** A picture from the game's art, by its middle. */
  picture(url: string, x: number, y: number, side: number, rotation = 0): void {
    const draw = (context: CanvasRenderingContext2D): void => {
      this.castShadow(0.02);
      context.drawImage(this.imageOf(url), -side / 2, -side / 2, side, side);
    };
    this.at(x, y, draw, rotation);
  }

  /** For what is drawn next within the same `at`. */
  castShadow(blur: number): void {
    const pixels = this.context.canvas.height / this.size.height;
    Object.assign(this.context, {
      shadowColor: 'rgba(8, 4, 28, 0.5)',
      shadowBlur: blur * this.unit * pixels,
      shadowOffsetY: 0.3 * blur * this.unit * pixels,
    });
  }

  /** A string of lit bulbs that sags between two places. */
  garland([fromX, fromY]: number[], [toX, toY]: number[], sag: number, colours: number[]): void {
    const { context, size } = this;
    const place = (share: number): [number, number] => [
      fromX + (toX - fromX) * share,
      fromY + (toY - fromY) * share + (4 * sag * share * (1 - share) * this.unit) / size.height,
    ];
    context.beginPath();
    for (let step = 0; step <= 24; step++)
      context.lineTo(place(step / 24)[0] * size.width, place(step / 24)[1] * size.height);
    Object.assign(context, { strokeStyle: '#1c1030', lineWidth: 0.004 * this.unit }).stroke();
    const bulbs = Math.max(3, Math.round((Math.abs(toX - fromX) * this.span) / 0.085));
    for (let bulb = 0; bulb < bulbs; bulb++) {
      const [x, wire] = place((bulb + 0.5) / bulbs);
      const [y, colour] = [wire + (0.014 * this.unit) / size.height, colours[bulb % colours.length]];
      this.light(x, y, 0.065, colour, 0.85);
      this.at(x, y, (pen) => {
        pen.fillStyle = css(colour);
        pen.beginPath();
        pen.ellipse(0, 0, 0.0105, 0.014, 0, 0, TAU);
        pen.fill();
        disc(pen, 0, 0.001, 0.006, '#fffdf0');
      });
    }
  }
}

/** Spaces colours evenly along a gradient. */
export function spread(gradient: CanvasGradient, colours: string[]): CanvasGradient {
  return withStops(
    gradient,
    colours.map((colour, index) => [index / (colours.length - 1), colour]),
  );
}
