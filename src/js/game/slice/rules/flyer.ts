import type { StagePoint } from '../../../core/math';

export const FRUITS = ['apple', 'greenApple', 'tangerine', 'lemon', 'peach', 'pineapple', 'strawberry'] as const;
export const POWERS = ['freeze', 'frenzy', 'double'] as const;
export type Fruit = (typeof FRUITS)[number];
export type Power = (typeof POWERS)[number];

export type Cargo = { kind: 'fruit'; fruit: Fruit } | { kind: 'powerup'; power: Power } | { kind: 'bomb' };

/** A throw, in fractions of the screen and seconds. */
export interface Arc {
  startX: number;
  vx: number;
  vy: number;
  gravity: number;
}

export type Flyer = Cargo &
  StagePoint & {
    id: number;
    /** The player whose side it was thrown on. */
    lane: number;
    arc: Arc;
    /** Seconds in the air. */
    age: number;
    /** Radians a second. */
    spin: number;
  };

/** Far enough below the screen for anything to be out of sight. */
export const LAUNCH_Y = 1.1;

export function placeOnArc({ startX, vx, vy, gravity }: Arc, age: number, out: StagePoint): StagePoint {
  out.x = startX + vx * age;
  out.y = LAUNCH_Y + vy * age + (gravity * age * age) / 2;
  return out;
}

export function flightTime({ vy, gravity }: Arc): number {
  return (-2 * vy) / gravity;
}
