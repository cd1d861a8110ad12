import { note, type Tone } from '../core/tone';

const EIGHTH_SECONDS = 0.27;
const _ = undefined;
/** Semitones from middle C: each bar's chord, then its eight steps of melody. */
const BARS: [number[], (number | undefined)[]][] = [
  [
    [0, 4, 7],
    [16, _, 19, _, 16, 14, 12, _],
  ],
  [
    [-3, 0, 4],
    [_, 12, 16, _, 21, _, 19, _],
  ],
  [
    [-7, -3, 0],
    [17, _, _, 16, 14, _, 12, _],
  ],
  [
    [-5, -1, 2],
    [14, _, 11, 14, 19, _, _, _],
  ],
  [
    [0, 4, 7],
    [16, _, 19, _, 24, _, 21, 19],
  ],
  [
    [-3, 0, 4],
    [21, _, _, 19, 16, _, 12, _],
  ],
  [
    [-10, -3, 0],
    [14, 16, 17, _, 21, _, 17, _],
  ],
  [
    [-5, -1, 2],
    [19, _, 14, _, 11, _, _, _],
  ],
];

export const MUSIC_SECONDS = BARS.length * 8 * EIGHTH_SECONDS;

/** A light loop: plucked melody, off-beat chords, bass and a brushed beat. */
export function composeMusic(): Tone[] {
  return BARS.flatMap(([chord, melody], bar) =>
    melody.flatMap((pitch, step) => {
      const delay = (bar * 8 + step) * EIGHTH_SECONDS;
      const play = (wave: Tone['wave'], semitones: number, length: number, gain: number): Tone => ({
        wave,
        hz: [note(semitones), note(semitones)],
        length,
        gain,
        delay,
      });
      const tones: Tone[] = [{ wave: 'noise', hz: [9000, 6000], length: 0.04, gain: step % 2 ? 0.05 : 0.02, delay }];
      if (pitch !== undefined) tones.push(play('sine', pitch, 0.55, 0.17), play('sine', pitch + 24, 0.08, 0.03));
      if (step % 4 === 2) tones.push(...chord.map((semitones) => play('triangle', semitones, 0.3, 0.06)));
      if ([0, 3, 4].includes(step)) tones.push(play('triangle', chord[step === 4 ? 2 : 0] - 12, 0.42, 0.2));
      return tones;
    }),
  );
}
