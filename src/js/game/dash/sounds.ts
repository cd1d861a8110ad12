import { jingle, type Sound } from '../../core/tone';

export const DASH_SOUNDS = {
  leap: [{ wave: 'triangle', hz: [240, 720], length: 0.22, gain: 0.25, flutter: [28, 0.3] }],
  swerve: [{ wave: 'noise', hz: [900, 4200], length: 0.22, gain: 0.45, attack: 0.08 }],
  pass: jingle([7, 12], 0.05, 0.18, 'triangle', 0.17),
  launch: [
    { wave: 'sine', hz: [300, 1500], length: 0.8, gain: 0.2, attack: 0.1 },
    ...jingle([12, 16, 19, 24], 0.09, 0.25, 'sine', 0.12),
  ],
  coin: jingle([19, 24], 0.045, 0.14, 'sine', 0.13),
  /** Wood, and the coins that roll away. */
  bump: [
    { wave: 'sine', hz: [150, 50], length: 0.22, gain: 0.5 },
    { wave: 'noise', hz: [2200, 300], length: 0.18, gain: 0.35, attack: 0.001 },
    ...jingle([26, 21, 23, 17], 0.06, 0.1, 'sine', 0.07).map((tone) => ({ ...tone, delay: 0.12 + Number(tone.delay) })),
  ],
  roar: [
    { wave: 'saw', hz: [120, 62], length: 1.1, gain: 0.4, attack: 0.12, flutter: [27, 0.6], formant: [750, 380, 2] },
    { wave: 'noise', hz: [1800, 500], length: 1.1, gain: 0.3, attack: 0.15, flutter: [31, 0.5] },
  ],
} satisfies Record<string, Sound>;
