import type { Random } from '../../../core/random';

const FACES = [
  'fox',
  'panda',
  'frog',
  'lion',
  'octopus',
  'unicorn',
  'penguin',
  'bee',
  'turtle',
  'whale',
  'owl',
  'butterfly',
] as const;
export type Face = (typeof FACES)[number];

export interface Card {
  id: number;
  /** Its place on the grid, row by row. */
  index: number;
  face: Face;
  state: 'down' | 'up' | 'matched';
}

/** The cards of one deal. Every change goes through `turn`, which is what keeps a board winnable. */
export class Board {
  readonly cards: Card[];
  /** Turned in this move: none, one, or two that differ. */
  readonly up: Card[] = [];

  constructor(size: number, firstId: number, random: Random) {
    const faces = random.shuffled(FACES).slice(0, size / 2);
    this.cards = random
      .shuffled([...faces, ...faces])
      .map((face, index) => ({ id: firstId + index, index, face, state: 'down' }));
  }

  get isCleared(): boolean {
    return this.cards.every(({ state }) => state === 'matched');
  }

  canTurn(card: Card): boolean {
    return card.state === 'down' && this.up.length < 2;
  }

  /** Returns the move's two cards, once there are two. */
  turn(card: Card): [Card, Card] | undefined {
    if (!this.canTurn(card)) throw new Error(`Card ${card.id} cannot be turned now`);
    card.state = 'up';
    if (this.up.push(card) < 2) return undefined;
    const [first] = this.up;
    if (first.face === card.face) this.settle('matched');
    return [first, card];
  }

  turnBack(): void {
    this.settle('down');
  }

  /** Makes each of so many cards change places with another. */
  swap(count: number, random: Random): void {
    const chosen = random.shuffled(this.cards);
    for (let pair = 0; pair < count; pair++) this.exchange(chosen[2 * pair], chosen[2 * pair + 1]);
  }

  mirror(columns: number): void {
    for (let index = 0; index < this.cards.length; index++) {
      const across = columns - 1 - 2 * (index % columns);
      if (across > 0) this.exchange(this.cards[index], this.cards[index + across]);
    }
  }

  /** The pair that a help shows: that of the card that is up, if one is. */
  pairToReveal(random: Random): [Card, Card] {
    const first = this.up[0] ?? random.pick(this.cards.filter(({ state }) => state === 'down'));
    const [twin] = this.cards.filter((card) => card !== first && card.face === first.face);
    return [first, twin];
  }

  private exchange(a: Card, b: Card): void {
    [a.index, b.index] = [b.index, a.index];
    [this.cards[a.index], this.cards[b.index]] = [a, b];
  }

  private settle(state: Card['state']): void {
    for (const card of this.up.splice(0)) card.state = state;
  }
}
