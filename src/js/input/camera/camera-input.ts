import type { CameraPoint, ScreenPoint } from '../../core/math';
import { freePlayerAt } from '../../core/players';
import type { Hand, HandPose } from '../../tracking/hands/landmarks';
import type { Sighting } from '../../tracking/sighting';
import type { Cursors } from '../cursors';
import { EdgeStretch } from './edge-stretch';
import { Finger } from './finger';
import type { Framing } from './framing';
import { CameraCursor } from './camera-cursor';
import { palmLean, pinchOrFist } from '../press/closure';
import type { PoseVerdict } from '../press/press-detector';
import { Reach } from './reach';
import { isMimicked, taughtClosure, type TaughtPress } from '../press/taught-press';

/** A dropout shorter than this is bridged, so that a fast stroke still cuts. */
const BRIDGE_MS = 220;
/** With no sighting at all for this long, the tracker has stalled, and its cursors go. */
const STALL_MS = 1200;

/** Gives each hand that the tracker sees a cursor and a seat, for as long as it stays. */
export class CameraInput {
  readonly fingers: Finger[] = [];
  players = 1;
  isReachAuto = true;
  /** The player's own press, which replaces the built-in one, and one that is being tried, which replaces both. */
  taught: TaughtPress | undefined;
  trial: TaughtPress | undefined;
  /** In the order of `fingers`. */
  private readonly links: CameraCursor[] = [];
  private readonly reach: Reach;
  private stretch = new EdgeStretch(0);
  private sightedAt = 0;
  private dropped: Finger | undefined;

  constructor(
    private readonly cursors: Cursors,
    private readonly framing: Framing,
  ) {
    this.reach = new Reach(framing);
  }

  observe({ hands, capturedAt, width, height }: Sighting, now: number): void {
    const { camera } = this.framing;
    if (width !== camera.width || height !== camera.height) this.clear();
    // The only writer: landmarks are in pixels of the frames, whose size can differ from the video element's.
    Object.assign(camera, { width, height });
    this.sightedAt = now;
    for (let index = this.links.length - 1; index >= 0; index--) {
      const finger = this.fingers[index];
      const hand = withId(hands, finger.id);
      const isOverdue = capturedAt - finger.seenAt > BRIDGE_MS && (finger.misses > 0 || !hand);
      const isReplaced = !hand && hands.length >= this.players && hands.some(({ id }) => !withId(this.fingers, id));
      if (isOverdue || isReplaced || (hand && !finger.couldReach(hand, capturedAt))) this.drop(index);
      else if (hand) this.links[index].observe(hand, capturedAt, now, this.judge);
      else finger.misses++;
    }
    for (const hand of hands) if (!withId(this.fingers, hand.id)) this.adopt(hand, capturedAt, now);
  }

  /** Call on every drawn frame. */
  update(now: number, elapsedMs: number): void {
    if (now - this.sightedAt > STALL_MS) this.clear();
    if (this.isReachAuto) this.reach.update(this.fingers, this.players, elapsedMs);
    else this.reach.reset();
    if (this.fingers[0]?.misses === 0) this.stretch.learn(this.fingers[0], elapsedMs);
    for (const link of this.links) link.update(now);
  }

  clear(): void {
    while (this.links.length > 0) this.drop(0);
  }

  /** Seats the hands from left to right, for a new round. */
  reseat(players: number): void {
    const cursors = this.links.map(({ cursor }) => cursor).sort((a, b) => a.x - b.x);
    for (const cursor of cursors) cursor.player = undefined;
    cursors.forEach((cursor, index) => {
      cursor.player = cursors.length >= players ? Math.min(index, players - 1) : this.freePlayerFor(cursor, players);
    });
  }

  private adopt(hand: Hand, time: number, now: number): void {
    // A hand that dropped out while it was closing still gets its press.
    const finger = new Finger(hand, time, this.dropped?.id === hand.id ? this.dropped.presses : undefined);
    if (this.fingers.length === 0 && this.dropped?.id !== hand.id) this.stretch = new EdgeStretch(finger.length);
    const link = new CameraCursor(finger, this.cursors, this.place, now);
    // A hand takes the free seat, or that of its side, and keeps it even when the players' arms cross.
    link.cursor.player = this.freePlayerFor(link.cursor, this.players);
    this.fingers.push(finger);
    this.links.push(link);
    this.cursors.used.emit('camera');
  }

  private drop(index: number): void {
    [this.dropped] = this.fingers.splice(index, 1);
    this.links.splice(index, 1)[0].cursor.end();
  }

  private freePlayerFor({ x }: ScreenPoint, players: number): number {
    const taken = this.links.map(({ cursor }) => cursor.player);
    return freePlayerAt(x / this.framing.screen.width, players, taken);
  }

  private readonly judge = (pose: HandPose): PoseVerdict => {
    const own = this.trial ?? this.taught;
    return {
      closure: own ? taughtClosure(own, pose) : pinchOrFist(pose),
      lean: palmLean(pose),
      isMimicked: !own || isMimicked(own),
    };
  };

  private readonly place = (point: CameraPoint, out: ScreenPoint): ScreenPoint => {
    this.framing.toScreen(point, out);
    if (this.isReachAuto) this.stretch.apply(out, this.framing);
    return out;
  };
}

function withId<Item extends { id: number }>(items: readonly Item[], id: number): Item | undefined {
  for (const item of items) if (item.id === id) return item;
  return undefined;
}
