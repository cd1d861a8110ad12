import type { Size } from '../../core/math';
import type { Body } from '../../tracking/shared/body';
import { handLength, INDEX_TIP, LANDMARK_COUNT } from '../../tracking/shared/landmarks';
import { isCovered } from '../../tracking/shared/picture-stats';
import type { TrackingResult } from '../../tracking/shared/result';

export type Advice = 'covered' | 'dark' | 'near' | 'far' | 'edge' | 'stepBack' | 'cutOff' | 'aside' | 'spread';

const DARK_BELOW = 0.11;
/** Hand lengths as a share of the picture's shorter edge. */
const NEAR_ABOVE = 0.62;
const FAR_BELOW = 0.062;
/** Of the picture's height: the torso of someone too far off to read well, and too near to swing an arm in view. */
const TORSO = { least: 0.09, most: 0.7 };
/** Torsos of picture that a player needs above their shoulders, and to each side. */
const ROOM = { above: 0.62, beside: 0.75 };
/** Torsos between two players' middles, below which their arms cannot be told apart. */
const CROWDED = 0.9;
/** A fault must last this long to be mentioned, and is mentioned for this long, with a rest before the next time. */
const PATIENCE_MS: Record<Advice, number> = {
  covered: 1500,
  dark: 1500,
  near: 1200,
  far: 1500,
  edge: 500,
  stepBack: 1500,
  cutOff: 1200,
  aside: 1500,
  spread: 1500,
};
const SHOWN_MS = 3500;
const REST_MS = 15_000;

/** Notices what makes tracking hard, and speaks up briefly. */
export class TrackingHints {
  private fault: Advice | undefined;
  private faultSince = 0;
  private readonly saidAt: Partial<Record<Advice, number>> = {};
  private said: Advice | undefined;

  observe(result: TrackingResult, now: number): void {
    const fault = findFault(result);
    if (fault !== this.fault) [this.fault, this.faultSince] = [fault, now];
    if (!fault || now - this.faultSince < PATIENCE_MS[fault] || now - (this.saidAt[fault] ?? -Infinity) < REST_MS)
      return;
    this.said = fault;
    this.saidAt[fault] = now;
  }

  advice(now: number): Advice | undefined {
    // Nothing can be played behind a shutter, so that advice stays for as long as it is true.
    if (this.fault === 'covered') return now - this.faultSince < PATIENCE_MS.covered ? undefined : this.fault;
    return this.said !== 'covered' && this.said && now - (this.saidAt[this.said] ?? 0) < SHOWN_MS
      ? this.said
      : undefined;
  }
}

function findFault(result: TrackingResult): Advice | undefined {
  const {
    roster: { hands, people },
    picture,
    width,
    height,
  } = result;
  const players = people.filter(({ isPlaying }) => isPlaying);
  if (isCovered(picture)) return 'covered';
  if (picture.brightness < DARK_BELOW) return 'dark';
  const far = players.filter(({ isFar }) => isFar);
  if (far.some((a) => far.some((b) => a !== b && Math.abs(a.x - b.x) < CROWDED * Math.max(a.torso, b.torso))))
    return 'spread';
  for (const body of players) {
    // Someone whose finger is being read at a desk needs no room for their arms.
    const fault = hands.length > 0 && !body.isFar ? undefined : faultOfBody(body, result);
    if (fault) return fault;
  }
  for (const { points } of hands) {
    const size = handLength(points) / Math.min(width, height);
    if (size > NEAR_ABOVE) return 'near';
    if (size < FAR_BELOW && players.length === 0) return 'far';
    let outside = 0;
    for (let index = 0; index < LANDMARK_COUNT; index++) {
      const x = points[index * 3] / width;
      const y = points[index * 3 + 1] / height;
      if (Math.min(x, y, 1 - x, 1 - y) < 0.015) outside += index === INDEX_TIP ? 2 : 1;
    }
    if (outside >= 2) return 'edge';
  }
  return undefined;
}

function faultOfBody({ x, y, torso, arms }: Body, { width, height }: Size): Advice | undefined {
  if (arms.every(({ state }) => state === 'down')) return undefined;
  if (torso > TORSO.most * height) return 'stepBack';
  if (torso < TORSO.least * height) return 'far';
  if (y < ROOM.above * torso) return 'cutOff';
  return Math.min(x, width - x) < ROOM.beside * torso ? 'aside' : undefined;
}
