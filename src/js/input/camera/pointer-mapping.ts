import type { Abilities } from '../../core/abilities';
import { lerp, type CameraPoint, type ScreenPoint } from '../../core/math';
import { playerAt, type RosterState } from '../../tracking/roster/state';
import { AutoZoom } from './auto-zoom';
import { stretchReach, type Zone } from './body-reach';
import { EdgeStretch } from './edge-stretch';
import type { Framing } from './framing';
import type { Tip } from './tip';

/** How the current screen wants the picture and the pointers laid out. */
export interface ViewSettings {
  players: number;
  reach: 'auto' | 'full';
  /** A round is being played, so the view should hold still. */
  isInPlay: boolean;
  /** Each player has a lane of the screen to cover, and not all of it. */
  hasLanes: boolean;
  /** The game comes to the players, so their pointers stay on their hands. */
  isByBody: boolean;
  /** A finger need not get to the screen's very edges, so its pointer does not run ahead of it there. */
  staysOnFinger: boolean;
  /** A game reads jumps and steps, so the view leaves room for them, and stays put. */
  usesMoves: boolean;
  /** By seat. Left and right are the screen's. */
  abilities: readonly Abilities[];
}

/** Chooses what the screen shows of the picture, and where on it a tip points. */
export class PointerMapping {
  readonly zoom: AutoZoom;
  private stretch = new EdgeStretch(0);
  private readonly byBody: ScreenPoint = { x: 0, y: 0 };

  constructor(
    private readonly framing: Framing,
    private readonly source: { readonly roster: RosterState; readonly settings: ViewSettings },
  ) {
    this.zoom = new AutoZoom(framing);
  }

  /** While people can join, the view is not only for those who have. */
  get showsGuests(): boolean {
    const { seating } = this.source.roster;
    return seating === 'menu' || seating === 'joining';
  }

  /** For a first tip that is somebody new. */
  startAfresh({ length }: Tip): void {
    this.stretch = new EdgeStretch(length);
  }

  update(tips: readonly Tip[], elapsedMs: number): void {
    const { zoom, source } = this;
    const { players, reach, isInPlay, usesMoves } = source.settings;
    const far = source.roster.players.flatMap(({ isFar, home }) => (isFar && home) || []);
    const guests = source.roster.people.filter(
      ({ isGuest, isFar, signs }) => this.showsGuests && isGuest && isFar && signs.isAlive,
    );
    const use = usesMoves ? 'moves' : isInPlay ? 'play' : 'menu';
    if (reach === 'full') zoom.reset();
    // While a seat is empty the view stays wide, so that somebody can step into it.
    else if (far.length >= players || (far.length > 0 && isInPlay && zoom.isOnBodies))
      zoom.frameBodies([...far, ...guests.map((guest) => ({ ...guest, lastSeen: guest }))], use, elapsedMs);
    else zoom.update(far.length > 0 ? [] : tips, players, elapsedMs);
    if (tips[0]?.misses === 0) this.stretch.learn(tips[0], elapsedMs);
  }

  place(point: CameraPoint, out: ScreenPoint, seat: number): ScreenPoint {
    const { framing, byBody } = this;
    const { roster, settings } = this.source;
    framing.toScreen(point, out);
    if (settings.reach === 'full') return out;
    this.stretch.apply(out, framing, !settings.staysOnFinger);
    const home = playerAt(roster, seat)?.home;
    if (!home) return out;
    const others = roster.players.flatMap((other) =>
      other.seat !== seat && other.home?.absentMs === 0 ? other.home : [],
    );
    framing.toScreen(point, byBody);
    if (!settings.isByBody) stretchReach(byBody, home, others, this.zoneOf(seat), framing, settings.abilities[seat]);
    out.x = lerp(out.x, byBody.x, home.farShare);
    out.y = lerp(out.y, byBody.y, home.farShare);
    return out;
  }

  /** Pixels across the screen from where a player shows to where their pointer rests, which is in their own lane. */
  shiftOf(seat: number | undefined): number {
    const { roster, settings } = this.source;
    const player = playerAt(roster, seat);
    if (!player?.home || !settings.hasLanes) return 0;
    return (
      this.place(player.home, { x: 0, y: 0 }, player.seat).x - this.framing.toScreen(player.home, { x: 0, y: 0 }).x
    );
  }

  private zoneOf(seat: number): Zone {
    const { players, hasLanes } = this.source.settings;
    const lane = this.source.roster.lanes[seat];
    return hasLanes
      ? { left: lane / players, right: (lane + 1) / players, isShared: false }
      : { left: 0, right: 1, isShared: players > 1 };
  }
}
