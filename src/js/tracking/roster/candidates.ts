// Who is likeliest to be a player: the front row, facing us, and moving.
import { lerp, settle } from '../../core/math';
import { TO_FLOOR } from '../../core/players';
import type { Body } from '../shared/body';
import { BACK_ROW, FACING, PASSING_SPEED, PROOF, RANK_MS } from './tuning';

export function hasRaisedHand({ signs, facing }: Body): boolean {
  return signs.raisedHand >= PROOF.raisedHand && facing > FACING.notAway;
}

export function hasGestured({ signs, facing }: Body): boolean {
  return signs.gesture >= PROOF.gesture && facing > FACING.notAway;
}

/** They would do for a seat that has to be filled. */
export function isLively(body: Body): boolean {
  const { signs, facing, velocity } = body;
  return (
    hasGestured(body) ||
    (signs.movement >= PROOF.movement && facing > FACING.towards && Math.abs(velocity) < PASSING_SPEED)
  );
}

/** Ranks everyone in view by how they have stood lately. */
export class Candidates {
  private ranks = new Map<number, number>();
  private behind = new Set<number>();

  /** `playing` are those whom the others may be behind. */
  update(bodies: readonly Body[], playing: readonly Body[], elapsedMs: number): void {
    this.behind = new Set(
      bodies.filter((body) => playing.some((front) => isFarBehind(body, front))).map(({ id }) => id),
    );
    this.ranks = new Map(
      bodies.map((body) => {
        const depth = Math.max(0, ...playing.map((front) => torsosBehind(body, front)));
        const isCovered = bodies.some((front) => isCoveredBy(body, front));
        const rank = body.presence - BACK_ROW.perTorso * depth - (isCovered ? BACK_ROW.covered : 0);
        return [body.id, lerp(this.ranks.get(body.id) ?? rank, rank, settle(elapsedMs, RANK_MS))];
      }),
    );
  }

  /** About 0.8 for someone who stands clear at the front, and less for anyone else. */
  rankOf({ id }: Body): number {
    return this.ranks.get(id) ?? 0;
  }

  /** They are too far behind a player to be playing with them. */
  isBehind({ id }: Body): boolean {
    return this.behind.has(id);
  }

  /** Without those who are behind. Someone who uses their arms comes before anyone who does not. */
  likeliestFirst(bodies: readonly Body[]): Body[] {
    const score = (body: Body): number => this.rankOf(body) + BACK_ROW.gesture * body.signs.gesture;
    return bodies.filter((body) => !this.isBehind(body)).sort((a, b) => score(b) - score(a));
  }
}

/** By where the feet must be. A child is as small as an adult further back, but stands on the same line of the floor. */
function torsosBehind(body: Body, front: Body): number {
  const floorOf = ({ y, torso }: Body): number => y + TO_FLOOR * torso;
  return body.torso < front.torso ? (floorOf(front) - floorOf(body)) / front.torso : 0;
}

function isFarBehind(body: Body, front: Body): boolean {
  return body.torso < BACK_ROW.size * front.torso && torsosBehind(body, front) > BACK_ROW.torsos;
}

function isCoveredBy(body: Body, front: Body): boolean {
  return torsosBehind(body, front) > 0 && Math.abs(body.x - front.x) < BACK_ROW.beside * front.torso;
}
