import type { Posture } from '../../rules/posture';

export interface Pose extends Posture {
  name: string;
}

const pose = (name: string, arms: number[], lean = 0, crouch = 0): Pose => ({ name, arms, lean, crouch });

export function mirrored({ name, arms, lean, crouch }: Pose): Pose {
  return pose(name, [...arms.slice(2), ...arms.slice(0, 2)], -lean || 0, crouch);
}

/** The plainest first. Each comes either way round. In none do both arms hang, or hide behind the body. */
export const POSES: readonly Pose[] = [
  pose('Aeroplane', [90, 90, 90, 90]),
  pose('Hooray', [140, 140, 140, 140]),
  pose('Cactus', [90, 175, 90, 175]),
  pose('Signpost', [12, 8, 90, 90]),
  pose('Me, me!', [12, 8, 160, 170]),
  pose('Penguin', [58, 58, 58, 58]),
  pose('Goalposts', [160, 175, 160, 175]),
  pose('Hello', [12, 8, 80, 170]),
  pose('Three o’clock', [165, 175, 90, 90]),
  pose('Shrug', [30, 130, 30, 130]),
  pose('Disco', [50, 50, 140, 140]),
  pose('Strongman', [95, 205, 95, 205]),
  pose('Teapot', [55, -45, 70, 140]),
  pose('Superhero', [58, -48, 58, -48]),
  pose('Scarecrow', [90, 5, 90, 5]),
  pose('Traffic cop', [90, 90, 90, 178]),
  pose('Pharaoh', [85, 5, 90, 175]),
  pose('Ballerina', [145, 220, 145, 220]),
  pose('Salute', [12, 8, 105, 230]),
  pose('Waiter', [55, -45, 35, 135]),
  pose('Candle', [25, 165, 25, 165]),
  pose('Liberty', [25, 160, 165, 175]),
  pose('Flamenco', [55, -45, 145, 220]),
  pose('Lightning', [60, 150, 130, 130]),
  pose('Monkey', [60, -45, 115, 215]),
  pose('Swan', [90, 90, 150, 215]),
  pose('Banking', [108, 108, 72, 72], 16),
  pose('Palm tree', [175, 195, 140, 145], 15),
  pose('Banana', [170, 220, 12, 8], 16),
  pose('Pouring', [65, -35, 65, 115], 16),
  pose('Windy day', [140, 140, 60, 60], 15),
  pose('Tipsy cactus', [105, 190, 75, 160], 15),
  pose('Frog', [70, 160, 70, 160], 0, 0.6),
  pose('Surfer', [85, 85, 85, 85], 0, 0.6),
  pose('Sumo', [75, 0, 75, 0], 0, 0.6),
  pose('Weightlifter', [130, 170, 130, 170], 0, 0.6),
];

/** For the one on the left. Their neighbour does the same, mirrored, and together they make the picture. */
export const DUETS: readonly Pose[] = [
  pose('Big heart', [170, 225, 12, 8], 14),
  pose('Bridge', [12, 8, 150, 135]),
  pose('Big bird', [110, 110, 55, -45]),
  pose('High five', [55, -45, 100, 170]),
  pose('Ta-da!', [140, 140, 35, 130]),
  pose('Roof', [55, 55, 160, 150]),
];
