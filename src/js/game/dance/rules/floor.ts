import { everyone } from '../../../core/players';
import { laneOf, type Setup } from '../../../game-kit/rules/rules';
import { SongTime } from '../../../game-kit/rules/song-time';
import type { Skeleton } from '../../../input/skeleton';
import { Choreography } from './choreography';
import { sampleOf, type Sample } from './judging';
import type { RoutineName } from './routines';
import { COUNT_IN } from './tuning';

export type DanceEvent =
  /** A grade runs from 0 for a miss to 3 for perfect. */
  | { type: 'step'; player: number; grade: number; streak: number; endsMove: boolean }
  | { type: 'together'; players: number[]; points: number }
  | { type: 'pose' | 'freeze' | 'thaw' }
  | { type: 'statue'; player: number; points: number };

/** Seconds of readings that are kept. */
const MEMORY = 4;

/** What both kinds of dance have: a song, the coach's steps to it, and the dancers' latest readings. */
export abstract class Floor {
  readonly scores: number[];
  readonly song = new SongTime(-COUNT_IN);
  readonly dance: Choreography;
  /** By player, if they are in view across the room. */
  dancers: (Skeleton | undefined)[] = [];
  protected readonly samples: Sample[][];

  constructor(
    protected readonly setup: Setup,
    readonly routine: RoutineName,
    isHard: boolean,
  ) {
    this.scores = everyone(setup.players).map(() => 0);
    this.samples = this.scores.map(() => []);
    this.dance = new Choreography(routine, isHard);
  }

  /** Nobody is far enough back for their arms to be seen. */
  get isWaiting(): boolean {
    return !this.dancers.some(Boolean);
  }

  laneOf(player: number): number {
    return laneOf(this.setup, player);
  }

  /** `time` is on the clock by which readings are kept. */
  protected watch(skeletons: readonly Skeleton[], time: number): void {
    this.dancers = this.scores.map((_, player) => skeletons.find((each) => each.isFar && each.player === player));
    this.dancers.forEach((dancer, player) => {
      if (!dancer?.isFresh) return;
      const sample = sampleOf(dancer, this.setup.field, time - dancer.age);
      this.samples[player] = [
        ...this.samples[player].filter((old) => old.time < sample.time && sample.time - old.time < MEMORY),
        sample,
      ];
    });
  }
}
