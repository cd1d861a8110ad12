import { repeated, type Sound } from '../../core/tone';

export const BOWLING_SOUNDS = {
  /** A thud, and the rumble that goes away down the lane. */
  release: [
    { wave: 'sine', hz: [130, 55], length: 0.18, gain: 0.45 },
    { wave: 'noise', hz: [420, 160], length: 2.4, gain: 0.6, attack: 0.1, flutter: [13, 0.3] },
  ],
  gutter: [
    { wave: 'triangle', hz: [170, 70], length: 0.25, gain: 0.35 },
    { wave: 'noise', hz: [700, 200], length: 1, gain: 0.3, attack: 0.03, flutter: [9, 0.5] },
  ],
  /** Maple on maple: a crack, and a few hollow knocks. */
  crash: [
    { wave: 'noise', hz: [6500, 900], length: 0.16, gain: 0.35, attack: 0.001 },
    ...repeated({ wave: 'triangle', hz: [0, 0], length: 0.08, gain: 0.2, attack: 0.001 }, 4, 0.045, (knock) => ({
      hz: [[880, 1170, 740, 1010][knock], 560],
    })),
  ],
} satisfies Record<string, Sound>;
