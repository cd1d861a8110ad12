import type { Size } from '../../core/math';
import type { Particles, Spray } from '../particles/particles';

const CONFETTI: Spray = {
  shape: 'flake',
  size: [0.025, 0.05],
  speed: [1, 2.6],
  life: [1.4, 2.4],
  gravity: 0.8,
  drag: 1.7,
  spread: 0.35,
};
const COLOURS = [0xffd53d, 0xff4f9a, 0x19b9ff, 0x52e08a, 0xffffff];
const FLAKES_PER_SECOND = 70;
/** Radians from straight up. */
const LEAN = 0.4;

/** `seconds` worth of confetti, from each bottom corner. */
export function throwConfetti(particles: Particles, { width, height }: Size, seconds: number): void {
  for (const side of [0, 1]) {
    const colour = COLOURS[Math.floor(Math.random() * COLOURS.length)];
    const direction = -Math.PI / 2 + (side === 0 ? LEAN : -LEAN);
    particles.emit(CONFETTI, { x: side * width, y: height }, FLAKES_PER_SECOND * seconds, colour, direction);
  }
}
