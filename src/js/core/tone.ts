/** One voice of a sound. Times are seconds. */
export interface Tone {
  wave: 'sine' | 'triangle' | 'square' | 'saw' | 'noise';
  /** Hertz at the start and the end; for noise, the cut-off of its filter. */
  hz: [number, number];
  length: number;
  gain: number;
  delay?: number;
  attack?: number;
}

export type Sound = readonly Tone[];

export interface Speaker {
  /** `pitch` is in semitones. */
  play(sound: Sound, pitch?: number): void;
}

/** Hertz of the note that lies `semitones` from middle C. */
export function note(semitones: number): number {
  return 261.63 * 2 ** (semitones / 12);
}

/** Notes, one after another. */
export function jingle(semitones: number[], gap: number, length = 0.28, wave: Tone['wave'] = 'triangle'): Tone[] {
  return semitones.map((step, index) => ({
    wave,
    hz: [note(step), note(step)],
    length,
    gain: 0.3,
    delay: index * gap,
  }));
}
