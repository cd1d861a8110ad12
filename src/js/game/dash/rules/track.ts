import { lerp } from '../../../core/math';
import type { Setup } from '../../../game-kit/rules/rules';
import type { MoveKind } from '../../../input/moves/move';
import { COINS, FIRST_DUE, FLIGHT, GAP, WORLD, WORLDS } from './tuning';

/** What comes at every player at the same moment. A fork's `face` is its rich side. Only a `hurdle` can be hit. */
export type Feature =
  | { kind: 'hurdle' | 'fork' | 'ramp'; face: MoveKind; dueAt: number }
  /** One that follows a fork or a ramp is a `prize`, only for whoever took that. */
  | { kind: 'coin'; side: number; isPrize: boolean; dueAt: number };

const KINDS: readonly MoveKind[] = ['jump', 'duck', 'left', 'right'];
const OPENING: readonly MoveKind[] = ['jump', 'jump', 'duck', 'left', 'right'];

/** Lays the track ahead from the seed. The same seed gives the same obstacles in the same order, at any pace. */
export class Track {
  private dueAt = FIRST_DUE;
  private readonly faces: MoveKind[];
  private readonly laid = new Set<string>();
  private coinRows = 0;

  constructor(private readonly setup: Setup) {
    this.faces = setup.twist ? [] : [...OPENING];
  }

  get length(): number {
    return this.setup.twist ? Infinity : WORLDS * WORLD.length;
  }

  worldAt(time: number): number {
    return Math.min(WORLDS - 1, Math.floor(time / WORLD.length));
  }

  isChaseAt(time: number): boolean {
    const within = time % WORLD.length;
    return this.setup.twist ? this.setup.twist === 'chase' : within >= WORLD.chase && within < WORLD.escape;
  }

  /** What comes over the horizon now. */
  lay(time: number, pace: number): Feature[] {
    const { dueAt, setup } = this;
    if (time + FLIGHT < dueAt || dueAt >= this.length) return [];
    const within = setup.twist ? 0 : dueAt % WORLD.length;
    if (within > WORLD.escape - 1) {
      this.dueAt += WORLD.length - within + FLIGHT;
      return [];
    }
    if (this.isFirst('fork', within)) return this.withPrize('fork', this.worldAt(dueAt) % 2 ? 'left' : 'right', 3.6);
    if (this.isFirst('ramp', within)) return this.withPrize('ramp', 'jump', WORLD.breather);
    const usual = lerp(GAP.slowest, GAP.fastest, pace) * (this.isChaseAt(dueAt) ? GAP.inChase : 1);
    const gap = Math.max(GAP.least, usual) * (setup.isGentle ? GAP.gentle : 1);
    this.dueAt += gap;
    const coins =
      gap > COINS.room ? this.coins(dueAt + gap / 2, COINS.row, [0, -1, 1, 0, 1, -1][this.coinRows++ % 6], false) : [];
    return [{ kind: 'hurdle', face: this.nextFace(), dueAt }, ...coins];
  }

  private isFirst(kind: 'fork' | 'ramp', within: number): boolean {
    const name = `${kind} ${this.worldAt(this.dueAt)}`;
    return within >= WORLD[kind] && !this.laid.has(name) && Boolean(this.laid.add(name));
  }

  private withPrize(kind: 'fork' | 'ramp', face: MoveKind, length: number): Feature[] {
    const { dueAt } = this;
    this.dueAt += length;
    const side = Number(face === 'right') - Number(face === 'left');
    return [{ kind, face, dueAt }, ...this.coins(dueAt + 0.6, COINS.shower, side, true)];
  }

  private coins(first: number, count: number, side: number, isPrize: boolean): Feature[] {
    return Array.from({ length: count }, (_, index) => ({
      kind: 'coin',
      side,
      isPrize,
      dueAt: first + index * COINS.apart,
    }));
  }

  /** From a shuffled bag, so that no move comes too often or too seldom. */
  private nextFace(): MoveKind {
    const { faces, setup } = this;
    const kinds = setup.twist === 'hurdles' ? KINDS.slice(0, 2) : KINDS;
    if (faces.length === 0) faces.push(...setup.random.shuffled([...kinds, ...KINDS.slice(0, 2)]));
    return faces.splice(0, 1)[0];
  }
}
