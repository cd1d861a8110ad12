import type { Pointer } from '../../../input/pointer';
import { EVERYONE_HERE, type Attendance } from '../../../game-kit/rules/attendance';
import { PointerDwells } from '../../../game-kit/rules/pointer-dwells';
import type { Rules, Setup, Stat, Target } from '../../../game-kit/rules/rules';
import { Board, type Card } from './board';
import { Layout, type Grid } from './layout';
import * as tuning from './tuning';
import type { BoardKind } from './tuning';

export type Help = keyof typeof tuning.HELP_COSTS;

export type PairsEvent =
  | { type: 'deal'; level: number }
  | { type: 'preview' | 'move' | 'play' | 'mismatch' | 'turnedBack' }
  | { type: 'turned'; card: Card }
  | { type: 'match'; cards: [Card, Card]; points: number; streak: number }
  | { type: 'help'; help: Help; cards: [Card, Card]; cost: number }
  | { type: 'cleared'; bonuses: number[] };

export class PairsRules implements Rules<PairsEvent> {
  readonly scores: number[];
  readonly rests = new PointerDwells<Card>(tuning.REST.time, tuning.REST.grace);
  phase: 'deal' | 'preview' | 'move' | 'play' | 'mismatch' | 'cleared' | 'over' = 'deal';
  /** From 0. */
  level = 0;
  /** Whose turn it is. */
  player = 0;
  kind: BoardKind = 'plain';
  /** One for each board, as far as they have been earned. */
  readonly grids: Grid[];
  board: Board;
  layout: Layout;
  helpsLeft: Help[] = [];
  private phaseTime = 0;
  /** For this board. What a help cost beyond the player's score comes out of their bonus, so that it is never free. */
  private readonly seats: { unpaid: number; pairs: number; mismatches: number }[];
  private streak = 0;
  private readonly kinds: BoardKind[];
  private awayTime = 0;
  private readonly totals = { moves: 0, bestStreak: 0 };
  private readonly requests: (Card | Help)[] = [];
  private readonly events: PairsEvent[] = [];

  constructor(readonly setup: Setup) {
    this.seats = Array.from({ length: setup.players }, () => ({ unpaid: 0, pairs: 0, mismatches: 0 }));
    this.scores = this.seats.map(() => 0);
    this.grids = [...tuning.gridsFor(setup)];
    this.kinds = setup.random.shuffled(tuning.TRICKY_KINDS);
    [this.board, this.layout] = this.deal();
  }

  private get attendance(): Attendance {
    return this.setup.attendance ?? EVERYONE_HERE;
  }

  private get previewTime(): number {
    return tuning.previewTime(this.setup, this.level) * (this.kind === 'torch' ? 1.5 : 1);
  }

  get isOver(): boolean {
    return this.phase === 'over';
  }

  showsFace(card: Card): boolean {
    if (this.phase !== 'preview') return card.state !== 'down';
    const { rows, columns } = this.layout;
    return (
      this.kind !== 'torch' ||
      Math.floor(card.index / columns) === Math.floor((rows * this.phaseTime) / this.previewTime)
    );
  }

  /** A card or a help chosen with a button. It is acted on in the next step, if it is allowed then. */
  request(choice: Card | Help): void {
    this.requests.push(choice);
  }

  step(seconds: number, pointers: readonly Pointer[]): readonly PairsEvent[] {
    this.events.length = 0;
    if (this.phase === 'deal' && this.phaseTime === 0) this.events.push({ type: 'deal', level: this.level });
    this.phaseTime += seconds;
    this.runPhase();
    this.passOverAbsent(seconds);
    this.rests.keepOnly(pointers);
    for (const pointer of pointers) this.point(pointer, seconds, pointers);
    for (let choice = this.requests.shift(); choice; choice = this.requests.shift()) {
      if (typeof choice === 'string') this.help(choice);
      else this.pick(choice);
    }
    return this.events;
  }

  targets(): Target[] {
    const cards = this.phase === 'deal' ? [] : this.board.cards.filter(({ state }) => state !== 'matched');
    return cards.map((card) => ({
      id: card.id,
      kind: 'card',
      ...this.layout.centreOf(card.index),
      radius: 0.45 * this.layout.cell,
      ...(this.showsFace(card) && { face: card.face }),
    }));
  }

  stats(): Stat[] {
    return [
      { label: 'pairs.stat.moves', value: this.totals.moves },
      { label: 'stat.bestStreak', value: this.totals.bestStreak },
    ];
  }

  private deal(): [Board, Layout] {
    const [{ twist, isGentle }, grid] = [this.setup, this.grids[this.level]];
    if (twist === 'shuffle') this.kind = 'swap';
    else if (this.level > 0 && !twist && !isGentle) this.kind = this.kinds[this.level % this.kinds.length];
    this.helpsLeft = this.setup.twist ? [] : ['hint', 'solve'];
    for (const seat of this.seats) seat.unpaid = seat.pairs = seat.mismatches = 0;
    return [
      new Board(grid.columns * grid.rows, 100 * this.level + 1, this.setup.random),
      new Layout(grid, this.setup.field),
    ];
  }

  private runPhase(): void {
    const { phase, phaseTime } = this;
    if (phase === 'deal' && phaseTime >= tuning.DEAL_TIME) this.enter('preview', { type: 'preview' });
    else if (phase === 'preview' && phaseTime >= this.previewTime) this.moveCards();
    else if (phase === 'move' && phaseTime >= tuning.MOVE_TIME) this.enter('play', { type: 'play' });
    else if (phase === 'mismatch' && phaseTime >= tuning.MISMATCH_TIME) {
      this.board.turnBack();
      this.player = (this.player + 1) % this.seats.length;
      this.enter('play', { type: 'turnedBack' });
    } else if (phase === 'cleared' && phaseTime >= tuning.CLEARED_TIME) {
      if (this.level + 1 === this.grids.length) return this.enter('over');
      this.level++;
      // A tiny board can be cleared in one turn, so in a party the players take turns to open one.
      if (this.setup.twist) this.player = this.level % this.seats.length;
      [this.board, this.layout] = this.deal();
      this.enter('deal');
    }
  }

  private moveCards(): void {
    const { kind, board } = this;
    if (kind === 'swap') board.swap(Math.floor(board.cards.length / 6), this.setup.random);
    if (kind === 'mirrored') board.mirror(this.layout.columns);
    const next = kind === 'swap' || kind === 'mirrored' ? 'move' : 'play';
    this.enter(next, { type: next });
  }

  private get hasEarnedExtraBoard(): boolean {
    const { setup, grids, seats, level, board } = this;
    const { most, share } = tuning.EXTRA_BOARDS;
    if (setup.twist || setup.isGentle || level + 1 < grids.length) return false;
    const mismatches = seats.reduce((sum, seat) => sum + seat.mismatches, 0);
    return grids.length < tuning.gridsFor(setup).length + most && mismatches <= (share * board.cards.length) / 2;
  }

  private get isAnyoneSeated(): boolean {
    return this.seats.some((_, player) => this.attendance.isSeated(player));
  }

  /** Across the room, the turn of someone who has left goes to the next. */
  private passOverAbsent(seconds: number): void {
    const isAway = this.phase === 'play' && this.attendance.isAway(this.player) && this.isAnyoneSeated;
    this.awayTime = isAway ? this.awayTime + seconds : 0;
    if (this.awayTime < tuning.AWAY_TIME) return;
    this.board.turnBack();
    this.streak = 0;
    // The wait is not begun again, so that several empty seats are passed at once.
    this.player = (this.player + 1) % this.seats.length;
    this.events.push({ type: 'turnedBack' });
  }

  private point(pointer: Pointer, seconds: number, pointers: readonly Pointer[]): void {
    // A waiting player's hand does nothing, unless at a desk it is the only one up and so being shared.
    const isShared = !this.isAnyoneSeated && pointers.every(({ player }) => player !== this.player);
    const isTheirTurn = (pointer.player ?? this.player) === this.player || isShared;
    const rest = this.rests.of(pointer);
    const under: Card | undefined = this.board.cards[this.layout.indexAt(pointer)];
    if (pointer.press && isTheirTurn) this.pick(this.board.cards[this.layout.indexAt(pointer.press)]);
    // A pointer left on a card that is showing must leave it before it can turn that card again.
    if (under && this.showsFace(under)) rest.spend(under);
    const isSteady = this.phase === 'play' && isTheirTurn && pointer.canRest && pointer.drift < tuning.STEADY_SPEED;
    if (rest.update(under, seconds, isSteady)) this.pick(under);
  }

  private pick(card: Card | undefined, isHelped = false): void {
    if (this.phase !== 'play' || !card || !this.board.cards.includes(card) || !this.board.canTurn(card)) return;
    const cards = this.board.turn(card);
    this.events.push({ type: 'turned', card });
    if (!cards) return;
    const seat = this.seats[this.player];
    this.totals.moves++;
    if (card.state !== 'matched') {
      seat.mismatches++;
      this.streak = 0;
      return this.enter('mismatch', { type: 'mismatch' });
    }
    const points = tuning.POINTS.match + tuning.POINTS.streak * this.streak;
    this.scores[this.player] += points;
    seat.pairs++;
    if (!isHelped) this.totals.bestStreak = Math.max(this.totals.bestStreak, ++this.streak);
    this.events.push({ type: 'match', cards, points, streak: this.streak });
    if (this.board.isCleared) this.clear();
  }

  private help(help: Help): void {
    if (this.phase !== 'play' || !this.helpsLeft.includes(help)) return;
    const cards = this.board.pairToReveal(this.setup.random);
    this.helpsLeft = this.helpsLeft.filter((other) => other !== help);
    const cost = Math.min(tuning.HELP_COSTS[help], this.scores[this.player]);
    this.scores[this.player] -= cost;
    this.seats[this.player].unpaid += tuning.HELP_COSTS[help] - cost;
    // A helped match is no feat of memory, and a long streak would otherwise pay for the help.
    this.streak = 0;
    this.events.push({ type: 'help', help, cards, cost });
    if (help === 'solve') for (const card of cards) this.pick(card, true);
  }

  private clear(): void {
    const bonuses = this.seats.map(({ pairs, mismatches, unpaid }) =>
      Math.max(0, pairs * tuning.POINTS.perPair - mismatches * tuning.POINTS.perMismatch - unpaid),
    );
    bonuses.forEach((bonus, player) => (this.scores[player] += bonus));
    this.streak = 0;
    if (this.hasEarnedExtraBoard) this.grids.push(this.grids[this.level]);
    this.enter('cleared', { type: 'cleared', bonuses });
  }

  private enter(phase: PairsRules['phase'], event?: PairsEvent): void {
    this.phase = phase;
    this.phaseTime = 0;
    if (event) this.events.push(event);
  }
}
