import { everyone, playerOf, TO_FLOOR } from '../../../core/players';
import { abilitiesOf, laneOf, type Rules, type Setup, type Stat, type Target } from '../../../game-kit/rules/rules';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import { Lane } from './lane';
import { Layout } from './layout';
import { RACK, type Pin } from './pin-action';
import { PINS, sheetOf, type Sheet } from './score-sheet';
import { LANE, PARTY_BONUS, PIN, STEPPED_UP, WAIT } from './tuning';

export interface Result {
  type: 'result';
  lane: Lane;
  player: number;
  felled: number;
  isStrike: boolean;
  isSpare: boolean;
  isSplit: boolean;
  /** Strikes in a row, and the player's score so far. */
  streak: number;
  score: number;
}

export type BowlingEvent =
  | { type: 'turn'; player: number }
  | { type: 'release' | 'gutter'; lane: Lane }
  | { type: 'crash'; lane: Lane; count: number }
  | Result;

/** The pins that a party's round of spares leaves, by their ids. */
const LEAVES = [[0, 1, 3], [2, 5, 9], [1, 3, 4, 7], [4], [2, 4, 5, 8], [3, 6], [0, 2, 5]];

/** Tenpin, in turns on one lane. In a party everyone has a lane, and bowls as often as they can. */
export class BowlingRules implements Rules<BowlingEvent> {
  readonly scores: number[];
  readonly lanes: Lane[];
  readonly frameCount: number;
  /** Whose turn it is, and who at the camera may bowl it. */
  player = 0;
  bowlers: readonly Skeleton[] = [];
  isOver = false;
  /** By player, the pins that each ball has felled. */
  readonly balls: number[][];
  private events: BowlingEvent[] = [];
  private readonly streaks: number[];
  /** By lane: seconds since its ball's result, and how many of its pins are down so far. */
  private readonly shown: { since: number | undefined; down: number }[];
  private readonly tally = { strikes: 0, spares: 0 };

  constructor(private readonly setup: Setup) {
    const count = setup.twist ? setup.players : 1;
    this.frameCount = setup.mode === 'five' ? 5 : 10;
    this.balls = everyone(setup.players).map(() => []);
    this.scores = this.balls.map(() => 0);
    this.streaks = [...this.scores];
    this.lanes = everyone(count).map(
      (player) => new Lane(setup, new Layout(setup.field, () => (count > 1 ? laneOf(setup, player) : 0), count)),
    );
    this.shown = this.lanes.map(() => ({ since: undefined, down: 0 }));
    this.lanes.forEach((lane, player) => lane.setPins(this.rackFor(player)));
  }

  get isInTurns(): boolean {
    return !this.setup.twist;
  }

  get hasBumpers(): boolean {
    return Boolean(this.setup.isGentle);
  }

  sheetOf(player: number): Sheet {
    return sheetOf(this.balls[player], this.frameCount);
  }

  step(seconds: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): readonly BowlingEvent[] {
    const { isInTurns, setup } = this;
    const events = (this.events = [] as BowlingEvent[]);
    const far = skeletons.filter(({ isFar, player }) => isFar && player !== undefined);
    if (isInTurns && this.lanes[0].readyFor === 0) events.push({ type: 'turn', player: this.player });
    if (isInTurns) this.bowlers = this.whoMayBowl(far);
    this.lanes.forEach((lane, index) => {
      const own = pointers.filter((pointer) => isInTurns || playerOf(pointer, setup.players) === index);
      const from = lane.now.ball.z;
      const bowlers = isInTurns ? this.bowlers : far.filter(({ player }) => player === index);
      if (lane.step(seconds, own, bowlers, abilitiesOf(setup, isInTurns ? this.player : index)))
        events.push({ type: 'release', lane });
      if (!lane.roll) return;
      const [{ ball, pins }, shown] = [lane.now, this.shown[index]];
      const down = pins.filter(({ tilt }) => tilt > 0).length;
      if (from < lane.roll.gutterAt && ball.z >= lane.roll.gutterAt) events.push({ type: 'gutter', lane });
      if (down > shown.down) events.push({ type: 'crash', lane, count: down - shown.down });
      shown.down = down;
      if (lane.roll.isOver) this.settle(index, lane.roll.action.standing, seconds);
    });
    return events;
  }

  targets(): Target[] {
    return this.lanes.flatMap(({ now, layout }, index) =>
      now.pins
        .filter(({ tilt }) => tilt === 0)
        .map(({ id, x, z }) => {
          const scale = layout.scaleAt(z);
          return {
            id: index * PINS + id,
            kind: 'pin',
            ...layout.project(x, scale, PIN.height / 2),
            radius: PIN.radius * scale * layout.metre,
          };
        }),
    );
  }

  stats(): Stat[] {
    return [
      { label: 'bowling.stat.strikes', value: this.tally.strikes },
      { label: 'bowling.stat.spares', value: this.tally.spares },
    ];
  }

  /** Whoever has stepped up. If nobody has: their own turn in a full row, and otherwise anyone, the most central first. */
  private whoMayBowl(people: readonly Skeleton[]): readonly Skeleton[] {
    const feetOf = ({ home, torso }: Skeleton): number => home.y * this.setup.field.height + TO_FLOOR * torso;
    const [front, next] = [...people].sort((a, b) => feetOf(b) - feetOf(a));
    if (!next) return people;
    if (feetOf(front) - feetOf(next) > STEPPED_UP * front.torso) return [front];
    if (people.length === this.setup.players) return [[...people].sort((a, b) => a.home.x - b.home.x)[this.player]];
    return [...people].sort((a, b) => Math.abs(a.home.x - 0.5) - Math.abs(b.home.x - 0.5));
  }

  private settle(index: number, left: readonly Pin[], seconds: number): void {
    const [lane, shown] = [this.lanes[index], this.shown[index]];
    const player = this.isInTurns ? this.player : index;
    if (shown.since === undefined) this.score(lane, player, left);
    shown.since = (shown.since ?? 0) + seconds;
    if (shown.since < (this.isInTurns ? WAIT.result : WAIT.inParty)) return;
    this.shown[index] = { since: undefined, down: 0 };
    if (!this.isInTurns) return lane.setPins(this.rackFor(player));
    const finished = this.balls.map((_, each) => this.sheetOf(each).finished);
    this.isOver = Math.min(...finished) === this.frameCount;
    this.player = finished.indexOf(Math.min(...finished));
    if (!this.isOver) lane.setPins(this.sheetOf(this.player).isNewRack ? RACK : left);
  }

  private score(lane: Lane, player: number, left: readonly Pin[]): void {
    const { isInTurns, scores, tally } = this;
    const felled = lane.standing.length - left.length;
    const isFirst = isInTurns ? this.sheetOf(player).isNewRack : lane.standing.length === PINS;
    const [isStrike, isSpare] = [isFirst && left.length === 0, !isFirst && left.length === 0];
    this.balls[player].push(felled);
    scores[player] = isInTurns
      ? this.sheetOf(player).score
      : scores[player] + felled + (left.length === 0 ? PARTY_BONUS : 0);
    const streak = (this.streaks[player] = isStrike ? this.streaks[player] + 1 : 0);
    tally.strikes += Number(isStrike);
    tally.spares += Number(isSpare);
    this.events.push({
      type: 'result',
      lane,
      player,
      felled,
      isStrike,
      isSpare,
      isSplit: isFirst && isSplit(left),
      streak,
      score: scores[player],
    });
  }

  private rackFor(player: number): readonly Pin[] {
    const leave = LEAVES[this.balls[player].length % LEAVES.length];
    return this.setup.twist === 'spares' ? RACK.filter(({ id }) => leave.includes(id)) : RACK;
  }
}

/** The head pin is down, and there is room for a pin between two that are left. */
function isSplit(left: readonly Pin[]): boolean {
  const places = left.map(({ id }) => RACK[id].x).sort((a, b) => a - b);
  return left.every(({ id }) => id > 0) && places.some((x, index) => x - places[index - 1] > 0.9 * LANE.pinsApart);
}
