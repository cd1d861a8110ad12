import { Random } from './random';
import { jingle, repeated, type Sound, type Tone } from './tone';

/** A cheer in two vowels, a whistle, and clapping that thins out. */
function crowd(): Sound {
  const random = new Random(3);
  const cheer: Tone = { wave: 'noise', hz: [4000, 2500], length: 3, gain: 0.5, attack: 0.35, flutter: [5.3, 0.2] };
  const voice: Tone = { wave: 'saw', hz: [0, 0], length: 1.6, gain: 0.05, attack: 0.2, formant: [750, 1100, 2] };
  return [
    { ...cheer, formant: [700, 950, 3] },
    { ...cheer, formant: [1300, 1900, 4], flutter: [7.1, 0.25] },
    ...repeated(voice, 7, 0.07, () => ({ hz: [random.between(230, 340), random.between(300, 480)] })),
    { wave: 'sine', hz: [1900, 2900], length: 0.45, gain: 0.08, delay: 0.6, attack: 0.12 },
    ...repeated({ wave: 'noise', hz: [9000, 3000], length: 0.035, gain: 0, attack: 0.001 }, 150, 0, (clap) => ({
      delay: 3.6 * (clap / 150) ** 1.4 + random.between(0, 0.05),
      gain: random.between(0.25, 0.6) * (1 - clap / 190),
      formant: [random.between(900, 2600), 1200, 1.6],
    })),
  ];
}

/** Sounds that more than one game or screen makes. */
export const SOUNDS = {
  hover: [{ wave: 'sine', hz: [620, 700], length: 0.05, gain: 0.12 }],
  pick: jingle([7, 14], 0.06, 0.16),
  tick: jingle([12], 0, 0.14, 'sine'),
  go: jingle([12, 19, 24], 0.05, 0.4),
  reward: jingle([7, 12, 16, 19], 0.055),
  letDown: jingle([-2, -7], 0.12, 0.25),
  finish: jingle([0, 4, 7, 12], 0.11, 0.45),
  fanfare: [
    ...jingle([0, 4, 7, 12, 7, 12], 0.11),
    ...jingle([16, 19, 24], 0, 0.9, 'triangle', 0.16).map((tone) => ({ ...tone, delay: 0.7 })),
  ],
  crowd: crowd(),
} satisfies Record<string, Sound>;
