// What a keyboard, a TV remote and a gamepad have in common.

export type Direction = 'left' | 'right' | 'up' | 'down';
export type Command = Direction | 'ok' | 'back' | 'pause';

export const DIRECTIONS: Record<Direction, { x: number; y: number }> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

export function isDirection(command: Command): command is Direction {
  return command in DIRECTIONS;
}
