import type { Animal } from '../../core/animals';
import { today } from '../../platform/profile';
import { isInTurns } from '../../stage/stage';
import { playerAt } from '../../tracking/roster/state';
import type { Parts } from '../parts';

/** Counts the days on which each player has played, and the time that they have moved in front of the camera. */
export class Records {
  /** Of those who have played since the last write. */
  private movedMs = new Map<Animal, number>();

  constructor(private readonly parts: Parts) {
    addEventListener('pagehide', () => this.write());
  }

  update(elapsedMs: number): void {
    const { screens, playfield, input, lineup } = this.parts;
    const { round } = playfield.stage;
    if (!round || screens.current !== 'playing') return;
    for (let seat = 0; seat < round.players; seat++) {
      const animal = lineup.animalAt(seat);
      if (!animal) continue;
      const isSeen = playerAt(input.camera.roster, isInTurns(round) ? 0 : seat)?.isPresent;
      // Those who take turns share the time.
      const share = isSeen ? 1 / (isInTurns(round) ? round.players : 1) : 0;
      this.movedMs.set(animal, (this.movedMs.get(animal) ?? 0) + share * elapsedMs);
    }
  }

  write(): void {
    const { movedMs } = this;
    if (movedMs.size === 0) return;
    const day = today();
    this.movedMs = new Map();
    this.parts.config.store.update(({ profiles }) =>
      movedMs.forEach((ms, animal) => {
        const profile = profiles[animal];
        if (!profile) return;
        profile.secondsMoved += Math.round(ms / 1000);
        if (!profile.days.includes(day)) profile.days.push(day);
      }),
    );
  }
}
