import type { Spray } from '../../engine/particles/particles';

export const JUICE: Spray = {
  shape: 'drop',
  size: [0.014, 0.046],
  speed: [0.15, 0.85],
  life: [0.45, 0.9],
  gravity: 1.7,
  drag: 1,
};
export const JET: Spray = { ...JUICE, speed: [0.6, 1.5], spread: 0.35 };
