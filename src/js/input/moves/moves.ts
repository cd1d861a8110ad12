import { USUAL_ABILITIES, type Abilities } from '../../core/abilities';
import type { Size } from '../../core/math';
import { Signal } from '../../core/signal';
import type { Body } from '../../tracking/shared/body';
import type { TrackingResult } from '../../tracking/shared/result';
import { Baseline } from './baseline';
import { DuckDetector } from './duck-detector';
import { JumpDetector } from './jump-detector';
import { STANDING_AT_HOME, type Move, type Stance } from './move';
import { StepDetector } from './step-detector';
import { SPEED } from './tuning';

const RECENT = 4;

/** One player's moves. */
class Mover {
  readonly baseline: Baseline;
  stance = STANDING_AT_HOME;
  /** Their last few, the newest last. */
  recent: Move[] = [];
  private readonly jumps = new JumpDetector((flight) =>
    this.baseline.noteJump(flight, this.seenAt - flight.since, this.body.torso),
  );
  private readonly ducks = new DuckDetector();
  private readonly steps = new StepDetector();

  constructor(
    private body: Body,
    public seenAt: number,
  ) {
    this.baseline = new Baseline(body);
  }

  /** `rightwards` is 1 if the picture's right is the screen's, and -1 in a mirror. */
  observe(body: Body, time: number, picture: Size, rightwards: number, abilities: Abilities): Omit<Move, 'seat'>[] {
    const { baseline, jumps } = this;
    const elapsedMs = Math.min(time - this.seenAt, SPEED.gapMs);
    [this.body, this.seenAt] = [body, time];
    baseline.staysSeated = abilities.seated;
    const offset = baseline.measure(body, time, picture);
    const { height, place, lean, support } = offset;
    this.stance = { height, place: rightwards * place, lean: rightwards * lean, isSeated: support === 'seated' };
    const jump = jumps.update(offset, body.arms, abilities);
    const duck = this.ducks.update(offset, Boolean(jumps.flight), jumps.landedAt);
    const side = this.steps.update(offset);
    if (!jumps.flight) baseline.learn(body, offset, elapsedMs);
    const moves: Omit<Move, 'seat'>[] = [];
    if (jump !== undefined) moves.push({ kind: 'jump', at: jump });
    if (duck !== undefined) moves.push({ kind: 'duck', at: duck });
    if (side) moves.push({ kind: side === rightwards ? 'right' : 'left', at: time });
    return moves;
  }
}

/** Recognises the jumps, ducks and steps of everyone who has a seat. */
export class Moves {
  readonly made = new Signal<Move>();
  /** By the holder of their seat. */
  private readonly movers = new Map<number | undefined, Mover>();
  private holders: (number | undefined)[] = [];

  stanceOf(seat: number | undefined): Stance {
    return this.moverAt(seat)?.stance ?? STANDING_AT_HOME;
  }

  /** Those since this was last called for the seat. */
  take(seat: number | undefined): Move[] {
    return this.moverAt(seat)?.recent.splice(0) ?? [];
  }

  observe(result: TrackingResult, isMirrored: boolean, abilities: readonly Abilities[] = []): void {
    const { movers } = this;
    const { roster, capturedAt, cameraMove } = result;
    this.holders = [];
    for (const { seat, holder } of roster.players) this.holders[seat] = holder;
    for (const [holder, { baseline }] of movers) {
      if (!this.holders.includes(holder)) movers.delete(holder);
      else if (cameraMove) baseline.follow(cameraMove);
    }
    for (const { seat, holder, person } of roster.players) {
      if (holder === undefined || !person) continue;
      const mover = movers.get(holder);
      if (!mover) movers.set(holder, new Mover(person, capturedAt));
      // One frame can have several results.
      else if (capturedAt > mover.seenAt + 1)
        for (const found of mover.observe(
          person,
          capturedAt,
          result,
          isMirrored ? -1 : 1,
          abilities[seat] ?? USUAL_ABILITIES,
        )) {
          const move = { seat, ...found };
          mover.recent = [...mover.recent.slice(1 - RECENT), move];
          this.made.emit(move);
        }
    }
  }

  /** For a picture in which no place means what it did. */
  clear(): void {
    this.movers.clear();
  }

  private moverAt(seat: number | undefined): Mover | undefined {
    return seat === undefined ? undefined : this.movers.get(this.holders[seat]);
  }
}
