import type { Spray } from '../particles/particles';

/** Sparks for any good moment. */
export const TWINKLE: Spray = {
  shape: 'spark',
  size: [0.03, 0.065],
  speed: [0.2, 0.9],
  life: [0.4, 0.9],
  gravity: 0.5,
  drag: 2.5,
};
