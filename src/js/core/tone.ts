import type { StagePoint } from './math';

/** One voice of a sound. Times are seconds. */
export interface Tone {
  wave: 'sine' | 'triangle' | 'square' | 'saw' | 'noise';
  /** Hertz at the start and the end; for noise, the cut-off of its filter. */
  hz: [number, number];
  length: number;
  gain: number;
  delay?: number;
  attack?: number;
  /** A resonance, such as a beak's or a mouth's: its hertz at the start and the end, and how narrow it is. */
  formant?: [from: number, to: number, q: number];
  /** Its loudness trembles this many times a second, by this share. */
  flutter?: [hz: number, depth: number];
  /** It is a note, which every take of the sound plays alike. */
  isInTune?: boolean;
}

export type Sound = readonly Tone[];

export interface Speaker {
  /** `pitch` is in semitones. It is heard from where it happens. */
  play(sound: Sound, pitch?: number, at?: StagePoint): void;
}

/** Hertz of the note that lies `semitones` from middle C. */
export function note(semitones: number): number {
  return 261.63 * 2 ** (semitones / 12);
}

/** Notes, one after another. Each is struck like a bar of a xylophone: two overtones ring briefly above it. */
export function jingle(
  semitones: number[],
  gap: number,
  length = 0.28,
  wave: Tone['wave'] = 'triangle',
  gain = 0.27,
): Tone[] {
  return semitones.flatMap((step, index) =>
    [1, 2, 4].map((overtone) => ({
      wave: overtone === 1 ? wave : 'sine',
      hz: [overtone * note(step), overtone * note(step)],
      length: length / overtone,
      gain: gain / overtone ** 1.4,
      delay: index * gap,
      isInTune: true,
    })),
  );
}

/** A tone, again and again. `change` gives what differs each time. */
export function repeated(tone: Tone, times: number, gap: number, change?: (index: number) => Partial<Tone>): Tone[] {
  return Array.from({ length: times }, (_, index) => ({
    ...tone,
    delay: (tone.delay ?? 0) + index * gap,
    ...change?.(index),
  }));
}
