import { jingle, type Sound } from './tone';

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
    ...jingle([16, 19, 24], 0, 0.9).map((tone) => ({ ...tone, gain: 0.18, delay: 0.7 })),
  ],
} satisfies Record<string, Sound>;
