import { lerp, type CameraPoint, type ScreenPoint } from '../../core/math';
import { freePlayerAt } from '../../core/players';
import type { HandPose } from '../../tracking/hands/landmarks';
import type { Sighting } from '../../tracking/sighting';
import type { Cursors } from '../cursors';
import { BodyView } from './body-view';
import { EdgeStretch } from './edge-stretch';
import type { Framing } from './framing';
import { CameraCursor } from './camera-cursor';
import { palmLean, pinchOrFist } from '../press/closure';
import type { PoseVerdict } from '../press/press-detector';
import { Limbs, type Limb } from './limbs';
import { Reach } from './reach';
import { isMimicked, taughtClosure, type TaughtPress } from '../press/taught-press';
import { Tip } from './tip';

/** A dropout shorter than this is bridged, so that a fast stroke still cuts. */
const BRIDGE_MS = 220;
/** With no sighting at all for this long, the tracker has stalled, and its cursors go. */
const STALL_MS = 1200;

/** Gives each finger or arm that the tracker sees a cursor and a seat, for as long as it stays. */
export class CameraInput {
  readonly tips: Tip[] = [];
  players = 1;
  /** How many of one person's arms may point. */
  armsEach = 1;
  isReachAuto = true;
  /** A round is being played, so the view should hold still. */
  isInPlay = false;
  /** The player's own press, which replaces the built-in one, and one that is being tried, which replaces both. */
  taught: TaughtPress | undefined;
  trial: TaughtPress | undefined;
  /** In the order of `tips`. */
  private readonly links: CameraCursor[] = [];
  private readonly limbs = new Limbs();
  private readonly reach: Reach;
  private readonly bodyView: BodyView;
  private stretch = new EdgeStretch(0);
  private readonly byBody: ScreenPoint = { x: 0, y: 0 };
  private sightedAt = 0;
  private dropped: Tip | undefined;

  constructor(
    private readonly cursors: Cursors,
    private readonly framing: Framing,
  ) {
    this.reach = new Reach(framing);
    this.bodyView = new BodyView(framing);
  }

  observe(sighting: Sighting, now: number): void {
    const { bodies, capturedAt, width, height } = sighting;
    const { camera } = this.framing;
    if (width !== camera.width || height !== camera.height) this.clear();
    // The only writer: landmarks are in pixels of the frames, whose size can differ from the video element's.
    Object.assign(camera, { width, height });
    this.sightedAt = now;
    this.bodyView.observe(bodies, camera, this.players);
    const limbs = this.limbs.of(sighting, this.players, this.armsEach);
    const hasNewcomer = limbs.length >= this.players && limbs.some(({ id }) => !withId(this.tips, id));
    for (let index = this.links.length - 1; index >= 0; index--) {
      const tip = this.tips[index];
      const limb = withId(limbs, tip.id);
      const isOverdue = capturedAt - tip.seenAt > BRIDGE_MS && (tip.misses > 0 || !limb);
      if (isOverdue || (limb ? !tip.couldReach(limb) : hasNewcomer)) this.drop(index);
      else if (!limb) tip.misses++;
      // An arm is not read in every frame, and says the same until it is.
      else if (limb.time > tip.seenAt + 1 || limb.hand) this.links[index].observe(limb, now, this.judge);
    }
    for (const limb of limbs) if (!withId(this.tips, limb.id)) this.adopt(limb, now);
  }

  /** Call on every drawn frame. */
  update(now: number, elapsedMs: number): void {
    const { tips, reach, bodyView, players } = this;
    if (now - this.sightedAt > STALL_MS) this.clear();
    bodyView.update(elapsedMs);
    if (!this.isReachAuto) reach.reset();
    else if (bodyView.subjects.length >= players) reach.frameBodies(bodyView.subjects, this.isInPlay, elapsedMs);
    else reach.update(bodyView.subjects.length > 0 ? [] : tips, players, elapsedMs);
    if (tips[0]?.misses === 0) this.stretch.learn(tips[0], elapsedMs);
    for (const link of this.links) link.update(now);
  }

  clear(): void {
    while (this.links.length > 0) this.drop(0);
    this.bodyView.subjects.length = 0;
  }

  /** Seats people from left to right, for a new round. */
  reseat(players: number): void {
    const links = [...this.links].sort((a, b) => a.cursor.x - b.cursor.x);
    for (const { cursor } of links) cursor.player = undefined;
    links.forEach((link, index) =>
      this.seat(link, players, links.length >= players ? (index + 0.5) / links.length : undefined),
    );
  }

  private adopt(limb: Limb, now: number): void {
    const isBack = this.dropped?.id === limb.id;
    // A hand that dropped out while it was closing still gets its press.
    const tip = new Tip(limb, isBack && limb.hand ? this.dropped?.presses : undefined);
    if (this.tips.length === 0 && !isBack) this.stretch = new EdgeStretch(tip.length);
    const link = new CameraCursor(tip, this.cursors, this.place, now);
    this.seat(link, this.players);
    this.tips.push(tip);
    this.links.push(link);
    this.cursors.used.emit('camera');
  }

  private drop(index: number): void {
    [this.dropped] = this.tips.splice(index, 1);
    this.links.splice(index, 1)[0].cursor.end();
  }

  /** A hand takes the nearest free seat, and keeps it even when the players' arms cross. An arm shares its fellow's. */
  private seat({ cursor, tip }: CameraCursor, players: number, x = cursor.x / this.framing.screen.width): void {
    const seated = this.links.filter((link) => link.cursor.player !== undefined);
    const fellow = seated.find(
      (link) =>
        link.tip.bodyId !== undefined && link.tip.bodyId === tip.bodyId && (tip.by === 'arm' || link.tip.by === 'arm'),
    );
    cursor.player =
      fellow?.cursor.player ??
      freePlayerAt(
        x,
        players,
        seated.map((link) => link.cursor.player),
      );
  }

  private readonly judge = (pose: HandPose): PoseVerdict => {
    const own = this.trial ?? this.taught;
    return {
      closure: own ? taughtClosure(own, pose) : pinchOrFist(pose),
      lean: palmLean(pose),
      isMimicked: !own || isMimicked(own),
    };
  };

  private readonly place = (point: CameraPoint, out: ScreenPoint, bodyId: number | undefined): ScreenPoint => {
    const { framing, bodyView, byBody } = this;
    framing.toScreen(point, out);
    if (!this.isReachAuto) return out;
    this.stretch.apply(out, framing);
    const subject = withId(bodyView.subjects, bodyId);
    if (!subject) return out;
    bodyView.stretch(framing.toScreen(point, byBody), subject);
    out.x = lerp(out.x, byBody.x, subject.share);
    out.y = lerp(out.y, byBody.y, subject.share);
    return out;
  };
}

function withId<Item extends { id: number }>(items: readonly Item[], id: number | undefined): Item | undefined {
  for (const item of items) if (item.id === id) return item;
  return undefined;
}
