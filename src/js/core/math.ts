/** `space` exists only for the compiler, which then refuses a point of one space where another is due. */
export interface Point<Space extends string = string> {
  x: number;
  y: number;
  readonly space?: Space;
}

/** Pixels of the camera's frame, unmirrored. */
export type CameraPoint = Point<'camera'>;
/** Fractions of a crop's side, from its top left corner. */
export type CropPoint = Point<'crop'>;
/** CSS pixels of the viewport. */
export type ScreenPoint = Point<'screen'>;
/** Fractions of the viewport, so that a round survives a resize. */
export type StagePoint = Point<'stage'>;
/** A game's own world, where that is larger than the screen. */
export type WorldPoint = Point<'world'>;

export interface Size {
  width: number;
  height: number;
}

export const TAU = Math.PI * 2;
export const AXES = ['x', 'y'] as const;

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** 0 at `from`, 1 at `to`, level beyond both. */
export function ramp(value: number, from: number, to: number): number {
  return clamp((value - from) / (to - from), 0, 1);
}

/** The share of a gap that closes in `elapsed`, for easing that is the same at any frame rate. */
export function settle(elapsed: number, timeConstant: number): number {
  return 1 - Math.exp(-elapsed / timeConstant);
}

export function easeOut(share: number): number {
  return 1 - (1 - share) ** 3;
}

export function sigmoid(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

/** Math.hypot allocates in V8, and this runs many times a frame. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function distance<Space extends string>(a: Point<Space>, b: Point<Space>): number {
  return norm(a.x - b.x, a.y - b.y);
}

export function copyPoint<Space extends string>(to: Point<Space>, from: Point<Space>): void {
  to.x = from.x;
  to.y = from.y;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function centroid<Space extends string>(points: readonly Point<Space>[]): Point<Space> {
  return { x: mean(points.map(({ x }) => x)), y: mean(points.map(({ y }) => y)) };
}

/** The value that this share of the others lie below. */
export function quantile(values: readonly number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length * share)];
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** The item with the smallest gap, if that is less than `within`. */
export function nearest<Item>(
  items: readonly Item[],
  gapTo: (item: Item) => number,
  within = Infinity,
): Item | undefined {
  return items.filter((item) => gapTo(item) < within).sort((a, b) => gapTo(a) - gapTo(b))[0];
}

/** Filters an array in place, for lists that are swept on every frame. */
export function retain<T>(items: T[], keep: (item: T) => boolean): void {
  let kept = 0;
  for (const item of items) if (keep(item)) items[kept++] = item;
  items.length = kept;
}
