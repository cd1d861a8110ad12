/** Positions are camera pixels, unmirrored; `length` is wrist to fingertip. */
export interface PuppetHand {
  x: number;
  y: number;
  length: number;
  /** One of the pictures that the camera was installed with; the first by default. */
  pose?: string;
  flipped?: boolean;
  /** Radians, around the fingertip. */
  tilt?: number;
  wave?: { dx: number; dy: number; hz: number };
  /** Legs of x, y and milliseconds, eased unless `isAbrupt`, from (x, y) on. */
  route?: [number, number, number][];
  isAbrupt?: boolean;
  loops?: boolean;
  since?: number;
}

/** The true fingertip at an epoch time in milliseconds. */
export function tipAt(hand: PuppetHand, time: number): [number, number] {
  let elapsed = Math.max(0, time - hand.since);
  if (hand.wave) {
    const phase = (2 * Math.PI * hand.wave.hz * elapsed) / 1000;
    return [hand.x - hand.wave.dx * Math.cos(phase), hand.y + hand.wave.dy * Math.sin(phase)];
  }
  let from: [number, number] = [hand.x, hand.y];
  if (hand.loops) elapsed %= hand.route.reduce((sum, [, , ms]) => sum + ms, 0);
  for (const [x, y, ms] of hand.route ?? []) {
    if (elapsed < ms) {
      const share = hand.isAbrupt ? elapsed / ms : (1 - Math.cos((Math.PI * elapsed) / ms)) / 2;
      return [from[0] + (x - from[0]) * share, from[1] + (y - from[1]) * share];
    }
    elapsed -= ms;
    from = [x, y];
  }
  return from;
}

export const epochNow = () => performance.timeOrigin + performance.now();
