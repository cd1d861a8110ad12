import { lerp, ramp } from '../../../core/math';
import { barSeconds, barsOf, tuneOf, type Note, type Score } from '../../../core/score';
import { DEGREE } from '../../../game-kit/rules/posture';

export type Move = 'tap' | 'hold' | 'sweep' | 'both';

/** Something to strike. Times are seconds into the song; `across` and `up` are as a `PlayerArea` takes them. */
export interface Cue {
  at: number;
  move: Move;
  /** Of a hold. */
  length: number;
  /** It goes with the cue before: the next bead of a sweep, or the other hand. */
  isLinked: boolean;
  /** How many notes it counts as. One hand gets two for what would have taken both. */
  worth: number;
  across: number;
  up: number;
}

/** Degrees from straight up at which the lowest and the highest notes lie. */
const ARC = { low: 118, high: 32 };

/** Seconds to the first section of this name. */
export function startOf(score: Score, name: string): number {
  const before = score.form.slice(
    0,
    score.form.findIndex(([section]) => section === name),
  );
  return barSeconds(score) * before.reduce((bars, [section]) => bars + barsOf(score.sections[section]), 0);
}

/**
 * The moves come from the tune. Higher notes lie higher, and the hands take turns. A long note is a hold, a run is a
 * sweep in its direction, and a bar's first note with a rest after it takes both hands. Easy keeps every other beat.
 */
export function chartOf(score: Score, isHard: boolean, hands: 1 | 2): Cue[] {
  const bar = barSeconds(score);
  const cues: Cue[] = [];
  let [firstBar, side] = [0, 1];
  for (const [name] of score.form) {
    const tune = tuneOf(score.sections[name]);
    const keys = tune.map(({ key }) => key);
    const add = ({ at, length }: Note, move: Move, height: number, isLinked = false, reach = 1): void => {
      const angle = lerp(ARC.low, ARC.high, height) * DEGREE;
      const place = { across: side * reach * Math.sin(angle), up: Math.cos(angle) };
      cues.push({
        at: (firstBar + at) * bar,
        move,
        length: move === 'hold' ? length * bar : 0,
        isLinked,
        worth: 1,
        ...place,
      });
    };
    for (let index = 0; index < barsOf(score.sections[name]); index++) {
      const notes = tune.filter(({ at }) => Math.floor(at) === index);
      const onBeats = notes.filter(({ at }) => Number.isInteger(at * score.beats));
      if (notes.length > onBeats.length) {
        side = -side;
        const isRising = notes[notes.length - 1].key > notes[0].key;
        onBeats.forEach((note, bead) =>
          add(note, 'sweep', Math.abs(bead / (onBeats.length - 1) - Number(!isRising)), bead > 0),
        );
        continue;
      }
      onBeats
        .filter(({ at }) => isHard || Number.isInteger(2 * at))
        .forEach((note, beat) => {
          const height = ramp(note.key, Math.min(...keys), Math.max(...keys));
          const isAccent = beat === 0 && notes[1]?.at >= index + 0.5;
          // One hand crosses over once a bar, and goes out and in between.
          if (hands === 2 || beat === 0) side = -side;
          const move = note.length >= 0.5 ? 'hold' : isAccent && hands === 2 ? 'both' : 'tap';
          add(note, move, height, false, hands === 2 ? 1 : beat % 2 ? 0.05 : 0.8);
          if (isAccent && move === 'tap') cues[cues.length - 1].worth = 2;
          if (move !== 'both') return;
          side = -side;
          add(note, move, height, true);
        });
    }
    firstBar += barsOf(score.sections[name]);
  }
  return cues;
}
