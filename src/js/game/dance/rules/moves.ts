// The moves that routines are made of. Each is four poses, and keeps the hands away from the body, where the camera sees them best.
import type { Posture } from '../../../game-kit/rules/posture';

/** An upper arm's and a forearm's angle. */
const ARMS = {
  down: [14, 10],
  hip: [48, -28],
  low: [48, 50],
  out: [90, 92],
  high: [138, 145],
  up: [165, 174],
  flex: [88, 172],
  droop: [86, 6],
  tray: [28, 105],
  roof: [140, 225],
};
type Arm = keyof typeof ARMS;

function pose(left: Arm, right: Arm, lean = 0, crouch = 0): Posture {
  return { arms: [...ARMS[left], ...ARMS[right]], lean, crouch };
}

export function mirrored({ arms, lean, crouch }: Posture): Posture {
  return { arms: [...arms.slice(2), ...arms.slice(0, 2)], lean: 0 - lean, crouch };
}

export const MOVES = {
  point: [pose('hip', 'high', 6), pose('hip', 'low', -6, 0.25), pose('hip', 'high', 6), pose('hip', 'low', -6, 0.25)],
  pointBack: [
    pose('high', 'hip', -6),
    pose('low', 'hip', 6, 0.25),
    pose('high', 'hip', -6),
    pose('low', 'hip', 6, 0.25),
  ],
  cheer: [pose('high', 'high'), pose('tray', 'tray', 0, 0.3), pose('high', 'high'), pose('low', 'low', 0, 0.3)],
  plane: [pose('high', 'low', 14), pose('low', 'high', -14), pose('high', 'low', 14), pose('low', 'high', -14)],
  sunrise: [pose('low', 'low', 0, 0.4), pose('out', 'out'), pose('up', 'up'), pose('out', 'out')],
  climb: [pose('up', 'tray', 5), pose('tray', 'up', -5), pose('up', 'tray', 5), pose('tray', 'up', -5)],
  muscles: [pose('flex', 'flex', 0, 0.35), pose('low', 'low'), pose('flex', 'flex', 0, 0.35), pose('hip', 'hip')],
  hula: [pose('out', 'hip', -10), pose('hip', 'out', 10), pose('out', 'hip', -10), pose('hip', 'out', 10)],
  palm: [pose('high', 'roof', -14), pose('out', 'out'), pose('roof', 'high', 14), pose('low', 'low', 0, 0.3)],
  gull: [pose('high', 'high'), pose('low', 'low', 0, 0.4), pose('high', 'high'), pose('down', 'down', 0, 0.4)],
  hinges: [pose('flex', 'droop'), pose('droop', 'flex'), pose('flex', 'droop', 0, 0.3), pose('droop', 'flex', 0, 0.3)],
  signals: [pose('up', 'out'), pose('out', 'down'), pose('down', 'out'), pose('out', 'up')],
  press: [pose('droop', 'droop', 0, 0.45), pose('flex', 'flex'), pose('up', 'up'), pose('tray', 'tray', 0, 0.2)],
  lasso: [pose('hip', 'up', -5), pose('hip', 'out', 8, 0.25), pose('up', 'hip', 5), pose('out', 'hip', -8, 0.25)],
  hen: [pose('out', 'out'), pose('hip', 'hip', 0, 0.4), pose('out', 'out'), pose('hip', 'hip', 0, 0.4)],
  // Its last pose is the one that everyone strikes together.
  star: [pose('low', 'low', 0, 0.3), pose('flex', 'flex'), pose('down', 'down', 0, 0.5), pose('high', 'high')],
} satisfies Record<string, Posture[]>;

export type MoveName = keyof typeof MOVES;
