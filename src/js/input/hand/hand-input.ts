import { clamp, distance, type CameraPoint, type ScreenPoint } from '../../core/math';
import type { Hand, Sighting } from '../../tracking/hand';
import type { Aim, Cursor } from '../cursor';
import type { Cursors } from '../cursors';
import { Finger } from './finger';
import type { Framing } from './framing';
import { pinchOrFist } from './poses';
import { Reach } from './reach';
import { taughtClosure, type TaughtPress } from './taught-press';

/** A dropout shorter than this is bridged, so that a fast stroke still cuts. */
const BRIDGE_MS = 220;
/** With no sighting at all for this long, the tracker has stalled, and its cursors go. */
const STALL_MS = 1200;
/** A straight line between sightings further apart than this is a guess, not a proof. */
const PROOF_MS = 250;
/** Hand lengths that a hand must move to count as someone doing something. */
const STIR = 0.25;

/** Turns the tracker's sightings into cursors. */
export class HandInput {
  readonly fingers: Finger[] = [];
  players = 1;
  isReachAuto = true;
  /** The player's own press, which replaces the built-in one, and one that is being tried, which replaces both. */
  taught: TaughtPress | undefined;
  trial: TaughtPress | undefined;
  private readonly links = new Map<Finger, { cursor: Cursor; stirredAt: CameraPoint; wasSure: boolean }>();
  private readonly reach: Reach;
  private readonly predicted: CameraPoint = { x: 0, y: 0 };
  private readonly drawn: ScreenPoint = { x: 0, y: 0 };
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
    Object.assign(camera, { width, height });
    this.sightedAt = now;
    for (const finger of [...this.fingers]) {
      const hand = hands.find(({ id }) => id === finger.handId);
      const isOverdue = capturedAt - finger.seenAt > BRIDGE_MS && (finger.misses > 0 || !hand);
      const isReplaced = !hand && hands.length >= this.players;
      if (isOverdue || isReplaced || (hand && !finger.couldReach(hand, capturedAt))) this.drop(finger);
      else if (hand) this.follow(finger, hand, capturedAt, now);
      else finger.misses++;
    }
    for (const hand of hands)
      if (!this.fingers.some(({ handId }) => handId === hand.id)) this.adopt(hand, capturedAt, now);
  }

  /** Moves the cursors to where the fingers should be by now. Call on every drawn frame. */
  update(now: number, elapsedMs: number): void {
    if (now - this.sightedAt > STALL_MS) this.clear();
    if (this.isReachAuto) this.reach.update(this.fingers, this.players, elapsedMs);
    else this.reach.reset();
    for (const [finger, { cursor }] of this.links) {
      const { x, y } = this.place(finger.predictor.at(now, this.predicted), this.drawn);
      cursor.moveTo(x, y, now);
    }
  }

  clear(): void {
    while (this.fingers.length > 0) this.drop(this.fingers[0]);
  }

  private follow(finger: Finger, hand: Hand, time: number, now: number): void {
    const link = this.links.get(finger);
    if (!link) return;
    const from =
      link.wasSure &&
      hand.isSure &&
      finger.misses === 0 &&
      time - finger.seenAt < PROOF_MS &&
      this.aimAt(finger.tip, finger.seenAt);
    const own = this.trial ?? this.taught;
    const aim = finger.observe(hand, time, own ? (pose) => taughtClosure(own, pose) : pinchOrFist);
    if (from) link.cursor.prove(from, this.aimAt(finger.tip, time));
    link.wasSure = hand.isSure;
    link.cursor.pressed = finger.presses.isPressed;
    if (aim) this.cursors.press(link.cursor, this.aimAt(aim.tip, aim.time), now);
    if (distance(link.stirredAt, finger.tip) > STIR * finger.length) {
      link.stirredAt = finger.tip;
      this.cursors.used.emit('camera');
    }
  }

  private adopt(hand: Hand, time: number, now: number): void {
    // A hand that dropped out while it was closing still gets its press.
    const finger = new Finger(hand, time, this.dropped?.handId === hand.id ? this.dropped.presses : undefined);
    const cursor = this.cursors.add('camera', this.aimAt(finger.tip, time), now);
    const [other] = this.links.values();
    // A hand takes the free seat, or that of its side, and keeps it even when the players' arms cross.
    const side = this.players > 1 && cursor.x > this.framing.screen.width / 2 ? 1 : 0;
    cursor.player = other && this.players > 1 ? 1 - (other.cursor.player ?? 0) : side;
    this.fingers.push(finger);
    this.links.set(finger, { cursor, stirredAt: finger.tip, wasSure: hand.isSure });
    this.cursors.used.emit('camera');
  }

  /** Seats the left hand as player 1 and the right as player 2, for a new round. */
  reseat(players: number): void {
    const cursors = [...this.links.values()].map(({ cursor }) => cursor).sort((a, b) => a.x - b.x);
    cursors.forEach((cursor, index) => {
      const side = cursors.length > 1 ? index : Number(cursor.x > this.framing.screen.width / 2);
      cursor.player = Math.min(side, players - 1);
    });
  }

  private drop(finger: Finger): void {
    const link = this.links.get(finger);
    if (link) link.cursor.endsAt = 0;
    this.dropped = finger;
    this.links.delete(finger);
    this.fingers.splice(this.fingers.indexOf(finger), 1);
  }

  private aimAt(point: CameraPoint, time: number): Aim {
    return { ...this.place(point, { x: 0, y: 0 }), time };
  }

  private place(point: CameraPoint, out: ScreenPoint): ScreenPoint {
    const { screen } = this.framing;
    this.framing.toScreen(point, out);
    if (this.isReachAuto) {
      out.x = clamp(out.x, 0, screen.width);
      out.y = clamp(out.y, 0, screen.height);
    }
    return out;
  }
}
