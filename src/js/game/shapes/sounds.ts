import { jingle, repeated, type Sound } from '../../core/tone';

export const SHAPES_SOUNDS = {
  /** A wall sets off on its casters. */
  roll: [
    { wave: 'noise', hz: [300, 900], length: 1.1, gain: 0.5, attack: 0.3, flutter: [13, 0.6] },
    ...jingle([0, 7], 0.09, 0.2, 'triangle', 0.16),
  ],
  burst: [
    { wave: 'noise', hz: [9000, 700], length: 0.35, gain: 0.3, attack: 0.002 },
    ...jingle([4, 7, 12, 16], 0.06, 0.3, 'triangle', 0.2),
  ],
  /** A bonk, bricks that tumble, and the hen. */
  crumble: [
    { wave: 'sine', hz: [330, 110], length: 0.22, gain: 0.45 },
    ...repeated(
      { wave: 'noise', hz: [1800, 300], length: 0.08, gain: 0.4, delay: 0.12, attack: 0.002 },
      8,
      0.085,
      (brick) => ({ formant: [900 - 70 * brick, 400, 2] }),
    ),
    ...repeated(
      { wave: 'saw', hz: [520, 430], length: 0.08, gain: 0.35, delay: 0.3, formant: [1300, 1000, 3] },
      3,
      0.12,
    ),
    { wave: 'saw', hz: [600, 880], length: 0.26, gain: 0.35, delay: 0.68, formant: [1200, 1800, 3] },
  ],
} satisfies Record<string, Sound>;
