import type { Person } from '../../tracking/roster/state';
import type { SeatMark } from '../../ui/seat-marks';
import type { ScreenContext } from '../screens/context';
import { SCREENS } from '../screen-table';

/** Torsos from the shoulders to just over the head. */
const OVER_HEAD = 1.05;
/** Of the screen's height: a mark stays on it, and below the joining screen's heading. */
const HIGHEST = { anywhere: 0.07, joining: 0.2 };
/** Anyone who has just been seen or seated has a mark for this long. */
const NEW_MS = 2500;

/** Shows people that they are seen, and who has which seat: over their heads, and by pointers that share the screen. */
export class SeatMarker {
  /** By body: their seat, and for how long they have had it or been without. */
  private known = new Map<number, { seat: number | undefined; ms: number }>();

  constructor(private readonly parts: ScreenContext) {}

  update(elapsedMs: number): void {
    const { input, ui, screens, playfield } = this.parts;
    const { roster } = input.camera;
    // At a desk a pointer is sign enough.
    const people = roster.people.filter(({ seat, isFar, isGuest, signs }) =>
      seat === undefined ? (isGuest || signs.isAlive) && (isFar || roster.limbs.length === 0) : isFar,
    );
    this.known = new Map(
      people.map(({ id, seat }) => {
        const last = this.known.get(id);
        return [id, { seat, ms: last && last.seat === seat ? last.ms + elapsedMs : 0 }];
      }),
    );
    const taking = people.filter((person) => !this.isOnlooker(person));
    const isGathering = screens.current === 'join' || (SCREENS[screens.current].seatsPeople && taking.length > 1);
    const isMarked = (person: Person): boolean =>
      (isGathering && taking.includes(person)) ||
      person.joinProgress > 0.2 ||
      Number(this.known.get(person.id)?.ms) < NEW_MS;
    const heads =
      screens.current === 'attract' || playfield.placesPeople
        ? []
        : people.filter(isMarked).map((person) => this.overHead(person));
    ui.seatMarks.draw([...heads, ...this.byPointers(), ...this.pauseSign()]);
  }

  /** They are seen, and could get no seat just now. */
  private isOnlooker({ seat, isGuest }: Person): boolean {
    return seat === undefined && !(isGuest && this.parts.input.camera.roster.hasFreeSeat);
  }

  private overHead(person: Person): SeatMark {
    const { x, y, torso, seat, joinProgress } = person;
    const { framing, mapping } = this.parts.input.camera;
    const at = framing.toScreen({ x, y: y - OVER_HEAD * torso }, { x: 0, y: 0 });
    const place = {
      x: at.x + mapping.shiftOf(seat),
      y: Math.max(
        at.y,
        HIGHEST[this.parts.screens.current === 'join' ? 'joining' : 'anywhere'] * framing.screen.height,
      ),
    };
    const kind = seat !== undefined ? 'head' : this.isOnlooker(person) ? 'onlooker' : 'guest';
    return { ...place, kind, player: seat, progress: joinProgress };
  }

  private byPointers(): SeatMark[] {
    const { input, screens, playfield } = this.parts;
    const game = screens.current === 'playing' ? playfield.stage.round?.game : undefined;
    if (input.camera.settings.players === 1 || game?.hasLanes || game?.isByBody) return [];
    return input.cursors.all.flatMap(({ x, y, player }) =>
      player === undefined ? [] : { x, y, player, kind: 'pointer' },
    );
  }

  private pauseSign(): SeatMark[] {
    const { input, screens, pauses } = this.parts;
    const { shown, progress } = pauses.sign;
    if (!shown || screens.current !== 'playing') return [];
    return [{ ...input.camera.mapping.place(shown, { x: 0, y: 0 }, shown.seat), kind: 'pause', progress }];
  }
}
