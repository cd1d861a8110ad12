import type { ScreenPoint } from '../../core/math';

export const JOINTS = 32;

export interface Joint extends ScreenPoint {
  /** Half the ribbon's width here, in pixels. */
  radius: number;
}

/** The head first. */
export function emptyJoints(): Joint[] {
  return Array.from({ length: JOINTS }, () => ({ x: 0, y: 0, radius: 0 }));
}
