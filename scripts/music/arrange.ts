// The notes that each part of a band plays.
import { barsOf, pitchOf, stepsOf, tuneOf, type Note, type Part, type Section } from '../../src/js/core/score';

const CHORDS = { '': [0, 4, 7], m: [0, 3, 7], '7': [0, 4, 7, 10], m7: [0, 3, 7, 10] };

/** The root's pitch class, and the semitones above it. */
export function chordAt({ chords }: Section, at: number): { root: number; above: number[] } {
  const { word } = stepsOf(chords).findLast((step) => step.at <= at + 1e-6);
  return { root: pitchOf(word), above: CHORDS[word.replace(/^[A-G][#b]?/, '')] };
}

export function notesOf(part: Part, section: Section): Note[] {
  const { pattern, drums, only, from = 0 } = part;
  if (!pattern && !drums) return tuneOf(section).map((note) => ({ ...note, key: note.key + from }));
  const all = Array.from({ length: barsOf(section) }, (_, bar) => bar);
  return (only ? [all.at(only === 'first' ? 0 : -1)] : all).flatMap((bar) =>
    drums ? drumsOf(drums, bar) : backingOf(pattern, from, section, bar),
  );
}

function drumsOf(drums: Record<number, string>, bar: number): Note[] {
  return Object.entries(drums).flatMap(([key, steps]) =>
    [...steps].flatMap((step, index) =>
      step === '.'
        ? []
        : { at: bar + index / steps.length, length: 0.25, key: Number(key), velocity: step === 'X' ? 104 : 66 },
    ),
  );
}

function backingOf(pattern: string, from: number, section: Section, bar: number): Note[] {
  const lift = (pitch: number): number => from + ((((pitch - from) % 12) + 12) % 12);
  return stepsOf(pattern).flatMap(({ word, at, length }) => {
    const { root, above } = chordAt(section, bar + at);
    // A note that is held into another chord is cut short.
    const isKept = chordAt(section, bar + at + length - 0.01).root === root;
    const degree = { 1: 0, 3: above[1], 5: 7, 8: 12, 10: 12 + above[1] }[word];
    // A chord's notes all lie within one octave, so that each moves little from one chord to the next.
    const keys = word === 'x' ? above.map((step) => lift(root + step)) : [lift(root) + degree];
    return keys.map((key) => ({ at: bar + at, length: isKept ? length : 0.5 - at, key, velocity: at === 0 ? 92 : 80 }));
  });
}
