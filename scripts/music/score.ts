// How a piece is written down, and the notes that it comes to. docs/sound.md describes the notation.
import { PIECE } from '../../src/js/core/music';

/** Bars are parted by `|`, and each is shared equally among its steps. `-` holds a step on, and `.` is a rest. */
export interface Section {
  chords: string;
  tune: string;
}

export interface Part {
  /** General MIDI, from 0. */
  program: number;
  /** Decibels beside the tune, and from -1 for left to 1 for right. */
  level: number;
  pan?: number;
  /** For each bar: `x` is the chord, and `1`, `3`, `5`, `8` and `10` its degrees. Without it or `drums`, it plays the tune. */
  pattern?: string;
  /** The lowest MIDI note for a pattern's root; or the semitones by which the tune is moved. */
  from?: number;
  /** For each bar, by MIDI drum: a character a step, `X` loud and `x` soft. */
  drums?: Record<number, string>;
  /** Only in a section's first or last bar. */
  only?: 'first' | 'last';
}

export interface Score {
  /** The notes that its tunes may use, beside those of the chord. */
  scale: string;
  beats: number;
  parts: Record<string, Part>;
  sections: Record<string, Section>;
  /** Each section in turn, with the parts that play in it. The tempo is whatever fits them into the loop. */
  form: [section: string, parts: string][];
  sting: Section & { parts: string };
}

/** Times are in bars. */
export interface Note {
  at: number;
  length: number;
  key: number;
  velocity: number;
}

const LETTERS = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };
const CHORDS = { '': [0, 4, 7], m: [0, 3, 7], '7': [0, 4, 7, 10], m7: [0, 3, 7, 10] };

export const pitchOf = (name: string): number => (LETTERS[name[0]] + ({ '#': 1, b: 11 }[name[1]] ?? 0)) % 12;
export const barsOf = ({ chords }: Section): number => chords.split('|').length;
export const barSeconds = ({ form, sections }: Score): number =>
  PIECE.loop / form.reduce((bars, [name]) => bars + barsOf(sections[name]), 0);

function stepsOf(text: string): (Omit<Note, 'key' | 'velocity'> & { word: string })[] {
  const steps = [];
  text.split('|').forEach((bar, index) =>
    bar
      .trim()
      .split(/ +/)
      .forEach((word, step, { length: count }) => {
        if (word === '-') steps.at(-1).length += 1 / count;
        else steps.push({ word, at: index + step / count, length: 1 / count });
      }),
  );
  return steps.filter(({ word }) => word !== '.');
}

/** The root's pitch class, and the semitones above it. */
export function chordAt({ chords }: Section, at: number): { root: number; above: number[] } {
  const { word } = stepsOf(chords).findLast((step) => step.at <= at + 1e-6);
  return { root: pitchOf(word), above: CHORDS[word.replace(/^[A-G][#b]?/, '')] };
}

export function tuneOf({ tune }: Section): Note[] {
  return stepsOf(tune).map(({ word, at, length }) => ({
    at,
    length,
    key: 12 * (Number(word.at(-1)) + 1) + pitchOf(word),
    velocity: Number.isInteger(at) ? 102 : 90,
  }));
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
