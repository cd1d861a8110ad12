import { clamp, retain } from '../../../core/math';
import { everyone } from '../../../core/players';
import { Difficulty } from '../../../game-kit/rules/difficulty';
import { easeOf } from '../../../game-kit/rules/ease';
import { areasOf } from '../../../game-kit/rules/player-areas';
import type { Rules, Setup, Stat, Target } from '../../../game-kit/rules/rules';
import { isTouching, seated, Touches, type Touch } from '../../../game-kit/rules/touches';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import { latenessOf, type BeatNote } from './notes';
import { Song } from './song';
import { GENTLE, HARDER, HOLD, MULTIPLIERS, POINTS, RADIUS, WINDOW } from './tuning';

export type BeatEvent =
  | { type: 'hit'; note: BeatNote; isPerfect: boolean; late: number; combo: number; points: number }
  | { type: 'held'; note: BeatNote; points: number }
  | { type: 'miss'; note: BeatNote };

/** Notes are struck in time with a song. A miss only ends a combo. */
export class BeatRules implements Rules<BeatEvent> {
  readonly scores: number[];
  readonly combos: number[];
  readonly song: Song;
  readonly notes: BeatNote[] = [];
  private ids = 0;
  private events: BeatEvent[] = [];
  private readonly lastDealt = new Map<number, BeatNote>();
  private readonly tally = { perfect: 0, hit: 0, missed: 0, bestCombo: 0 };
  private readonly touches: Touches;
  private readonly difficulty: Difficulty;

  constructor(private readonly setup: Setup) {
    this.scores = everyone(setup.players).map(() => 0);
    this.combos = [...this.scores];
    this.difficulty = new Difficulty(setup, HARDER);
    this.song = new Song(setup, this.difficulty);
    this.touches = new Touches(setup);
  }

  get isOver(): boolean {
    return this.song.position >= this.song.seconds;
  }

  multiplierOf(player: number): number {
    return 1 + MULTIPLIERS.filter((combo) => this.combos[player] >= combo).length;
  }

  step(seconds: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): readonly BeatEvent[] {
    this.events = [];
    if (this.song.advance(seconds, this.setup.attendance?.isEmpty ?? false) !== undefined) this.notes.length = 0;
    this.deal(skeletons);
    for (const touch of this.touches.step(seconds, pointers, seated(skeletons)))
      if (touch.part === 'hand') this.apply(touch);
    retain(this.notes, (note) => !this.settle(note));
    return this.events;
  }

  targets(): Target[] {
    return this.notes.map(({ id, x, y, radius, at, move }) => ({
      id,
      kind: 'note',
      face: move,
      x,
      y,
      radius,
      dueIn: at - this.song.position,
    }));
  }

  stats(): Stat[] {
    const { perfect, hit, missed, bestCombo } = this.tally;
    return [
      { label: 'stat.perfect', value: perfect },
      { label: 'beat.stat.good', value: hit },
      { label: 'beat.stat.missed', value: missed },
      { label: 'stat.bestCombo', value: bestCombo },
    ];
  }

  private deal(skeletons: readonly Skeleton[]): void {
    const [oneHanded, twoHanded] = this.song.deal();
    if (oneHanded.length + twoHanded.length === 0) return;
    for (const area of areasOf(this.setup, skeletons)) {
      const { player, torso, skeleton } = area;
      const radius =
        clamp(RADIUS.torsos * torso * this.difficulty.towards(HARDER.radius), RADIUS.least, RADIUS.most) *
        (this.setup.isGentle ? GENTLE.radius : 1);
      for (const cue of skeleton && area.abilities.arms === 'both' ? twoHanded : oneHanded) {
        const previous = cue.isLinked ? this.lastDealt.get(player) : undefined;
        const place = { ...area.place(cue.across, cue.up), origin: area.place(0, 0), radius };
        // A pointer's note counts once, as on the boards of gentle play that people already have.
        const worth = skeleton ? cue.worth : 1;
        const note = { ...cue, ...place, worth, id: this.ids++, player, previous, isStruck: false, heldAt: cue.at };
        this.notes.push(note);
        this.lastDealt.set(player, note);
      }
    }
  }

  /** A touch keeps up any hold that it is on, and strikes one note at most. */
  private apply(touch: Touch): void {
    const { field } = this.setup;
    const { position } = this.song;
    for (const note of this.notes) {
      if (this.scores.length > 1 && (touch.player ?? note.player) !== note.player) continue;
      if (note.isStruck) {
        if (isTouching(field, touch, note, HOLD.radii * note.radius))
          note.heldAt = Math.max(note.heldAt, position - touch.age);
        continue;
      }
      const late = latenessOf(field, touch, note, position);
      if (late === undefined || Math.abs(late) > this.windowOf(note)) continue;
      for (let count = 0; count < note.worth; count++) this.strike(note, late);
      return;
    }
  }

  private windowOf({ player }: BeatNote): number {
    return this.setup.isGentle ? GENTLE.hit : WINDOW.hit * easeOf(this.setup, player).lenience;
  }

  private strike(note: BeatNote, late: number): void {
    const { tally } = this;
    const isPerfect = Math.abs(late) <= WINDOW.perfect;
    const combo = ++this.combos[note.player];
    note.isStruck = true;
    this.difficulty.note(true);
    tally[isPerfect ? 'perfect' : 'hit']++;
    tally.bestCombo = Math.max(tally.bestCombo, combo);
    this.events.push({
      type: 'hit',
      note,
      isPerfect,
      late,
      combo,
      points: this.award(note, isPerfect ? POINTS.perfect : POINTS.hit),
    });
  }

  /** Returns whether the note is done with. A miss waits for the pictures that might show a hit. */
  private settle(note: BeatNote): boolean {
    const seenUntil = this.song.position - this.touches.lag;
    if (note.isStruck) {
      if (note.move !== 'hold' || seenUntil - note.heldAt > HOLD.grace) return true;
      if (this.song.position < note.at + note.length) return false;
      this.events.push({ type: 'held', note, points: this.award(note, POINTS.hold) });
    } else if (seenUntil <= note.at + this.windowOf(note)) return false;
    else if (!this.setup.attendance?.isExcused(note.player)) {
      this.combos[note.player] = 0;
      this.tally.missed++;
      this.difficulty.note(false);
      this.events.push({ type: 'miss', note });
    }
    return true;
  }

  private award({ player }: BeatNote, worth: number): number {
    const points = worth * this.multiplierOf(player);
    this.scores[player] += points;
    return points;
  }
}
