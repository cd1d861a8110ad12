// How a drawn person shows their feelings. `time` is in seconds.

import type { Attitude } from './doll';

export function waiting(time: number): Attitude {
  const breath = Math.sin(3 * time);
  return {
    arms: [22 + 3 * breath, 12, 22 + 3 * breath, 12],
    lean: 0,
    crouch: 0.05 + 0.04 * breath,
    headTilt: 3 * breath,
  };
}

export function cheering(time: number): Attitude {
  const [hop, wave] = [Math.abs(Math.sin(6 * time)), 14 * Math.sin(12 * time)];
  return {
    arms: [135 + wave, 160 + wave, 135 - wave, 160 - wave],
    lean: 0,
    crouch: 0.3 * (1 - hop) ** 3,
    hop: 0.4 * hop,
    headTilt: wave / 2,
    feet: [0, 1].map(() => ({ out: 0.16 * hop, up: 0.1 * hop })),
  };
}

/** With fists shaken and feet stamped. */
export function fuming(time: number): Attitude {
  const stamp = Math.sin(17 * time);
  return {
    arms: [55, 150 + 22 * stamp, 55, 150 - 22 * stamp],
    lean: 3 * stamp,
    crouch: 0.2,
    headTilt: 9 * stamp,
    feet: [stamp, -stamp].map((lift) => ({ out: 0.15, up: 0.4 * Math.max(0, lift) })),
  };
}

/** With a hand on a hip, and the other showing what is to the right. */
export function presenting(time: number): Attitude {
  const beat = Math.sin(5 * time);
  return {
    arms: [50, -50, 95 + 6 * beat, 125 + 16 * beat],
    lean: 4 + 2 * beat,
    crouch: 0.06 + 0.06 * beat,
    headTilt: 5 + 4 * beat,
    feet: [
      { out: 0, up: 0 },
      { out: 0.2, up: 0.06 * Math.max(0, beat) },
    ],
  };
}
