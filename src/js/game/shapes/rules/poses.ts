import type { Phrase } from '../../../words/message';
import type { Posture } from '../../../game-kit/rules/posture';

export interface Pose extends Posture {
  name: Phrase;
}

const pose = (name: Phrase, arms: number[], lean = 0, crouch = 0): Pose => ({ name, arms, lean, crouch });

export function mirrored({ name, arms, lean, crouch }: Pose): Pose {
  return pose(name, [...arms.slice(2), ...arms.slice(0, 2)], -lean || 0, crouch);
}

/** The plainest first. Each comes either way round. In none do both arms hang, or hide behind the body. */
export const POSES: readonly Pose[] = [
  pose('shapes.pose.aeroplane', [90, 90, 90, 90]),
  pose('shapes.pose.hooray', [140, 140, 140, 140]),
  pose('shapes.pose.cactus', [90, 175, 90, 175]),
  pose('shapes.pose.signpost', [12, 8, 90, 90]),
  pose('shapes.pose.meMe', [12, 8, 160, 170]),
  pose('shapes.pose.penguin', [58, 58, 58, 58]),
  pose('shapes.pose.goalposts', [160, 175, 160, 175]),
  pose('shapes.pose.hello', [12, 8, 80, 170]),
  pose('shapes.pose.threeOClock', [165, 175, 90, 90]),
  pose('shapes.pose.shrug', [30, 130, 30, 130]),
  pose('shapes.pose.disco', [50, 50, 140, 140]),
  pose('shapes.pose.strongman', [95, 205, 95, 205]),
  pose('shapes.pose.teapot', [55, -45, 70, 140]),
  pose('shapes.pose.superhero', [58, -48, 58, -48]),
  pose('shapes.pose.scarecrow', [90, 5, 90, 5]),
  pose('shapes.pose.trafficCop', [90, 90, 90, 178]),
  pose('shapes.pose.pharaoh', [85, 5, 90, 175]),
  pose('shapes.pose.ballerina', [145, 220, 145, 220]),
  pose('shapes.pose.salute', [12, 8, 105, 230]),
  pose('shapes.pose.waiter', [55, -45, 35, 135]),
  pose('shapes.pose.candle', [25, 165, 25, 165]),
  pose('shapes.pose.liberty', [25, 160, 165, 175]),
  pose('shapes.pose.flamenco', [55, -45, 145, 220]),
  pose('shapes.pose.lightning', [60, 150, 130, 130]),
  pose('shapes.pose.monkey', [60, -45, 115, 215]),
  pose('shapes.pose.swan', [90, 90, 150, 215]),
  pose('shapes.pose.banking', [108, 108, 72, 72], 16),
  pose('shapes.pose.palmTree', [175, 195, 140, 145], 15),
  pose('shapes.pose.banana', [170, 220, 12, 8], 16),
  pose('shapes.pose.pouring', [65, -35, 65, 115], 16),
  pose('shapes.pose.windyDay', [140, 140, 60, 60], 15),
  pose('shapes.pose.tipsyCactus', [105, 190, 75, 160], 15),
  pose('shapes.pose.frog', [70, 160, 70, 160], 0, 0.6),
  pose('shapes.pose.surfer', [85, 85, 85, 85], 0, 0.6),
  pose('shapes.pose.sumo', [75, 0, 75, 0], 0, 0.6),
  pose('shapes.pose.weightlifter', [130, 170, 130, 170], 0, 0.6),
];

/** For the one on the left. Their neighbour does the same, mirrored, and together they make the picture. */
export const DUETS: readonly Pose[] = [
  pose('shapes.pose.bigHeart', [170, 225, 12, 8], 14),
  pose('shapes.pose.bridge', [12, 8, 150, 135]),
  pose('shapes.pose.bigBird', [110, 110, 55, -45]),
  pose('shapes.pose.highFive', [55, -45, 100, 170]),
  pose('shapes.pose.taDa', [140, 140, 35, 130]),
  pose('shapes.pose.roof', [55, 55, 160, 150]),
];
