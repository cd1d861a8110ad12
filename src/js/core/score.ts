// How a piece is written down, and the notes that it comes to. docs/sound.md describes the notation.
import { PIECE } from './music';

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
  /** Of a song. Other pieces have the usual loop. */
  seconds?: number;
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

type Step = Pick<Note, 'at' | 'length'> & { word: string };

const LETTERS: Record<string, number> = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };
const ACCIDENTALS: Record<string, number> = { '#': 1, b: 11 };

export const pitchOf = (name: string): number => (LETTERS[name[0]] + (ACCIDENTALS[name[1]] ?? 0)) % 12;
export const barsOf = ({ chords }: Section): number => chords.split('|').length;
export const barSeconds = ({ form, sections, seconds = PIECE.loop }: Score): number =>
  seconds / form.reduce((bars, [name]) => bars + barsOf(sections[name]), 0);

export function stepsOf(text: string): Step[] {
  const steps: Step[] = [];
  text.split('|').forEach((bar, index) =>
    bar
      .trim()
      .split(/ +/)
      .forEach((word, step, { length: count }) => {
        if (word === '-') steps[steps.length - 1].length += 1 / count;
        else steps.push({ word, at: index + step / count, length: 1 / count });
      }),
  );
  return steps.filter(({ word }) => word !== '.');
}

export function tuneOf({ tune }: Section): Note[] {
  return stepsOf(tune).map(({ word, at, length }) => ({
    at,
    length,
    key: 12 * (Number(word.slice(-1)) + 1) + pitchOf(word),
    velocity: Number.isInteger(at) ? 102 : 90,
  }));
}
