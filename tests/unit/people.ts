// People across the room, for the rules of the games that are played by body.
import { Random } from '../../src/js/core/random';
import { AT_EASE } from '../../src/js/game-kit/rules/posture';
import { skeletonIn } from '../../src/js/game-kit/rules/stand-in';
import { STEP } from './helpers';

/** As the benchmark measures an arm: seconds between readings and of lag, a joint's error in torsos, and the share lost. */
export const ARM = { every: 0.05, lag: 0.1, error: 0.08, lost: 0.03 };
export const EXACT = { ...ARM, error: 0, lost: 0 };

/** `hands` moves a hand of the posture to a place on the stage. */
export function person(
  game,
  { posture = AT_EASE, x = 0.5, y = 0.45, torso = 0.22, player = 0, hands = [], ...more } = {},
) {
  const skeleton = skeletonIn(posture, game.viewport.field, { x, y }, torso);
  hands.forEach((hand, side) => {
    const { shoulder } = skeleton.sides[side];
    const elbow = hand && { x: (shoulder.x + hand.x) / 2, y: (shoulder.y + hand.y) / 2 };
    if (hand) skeleton.sides[side] = { shoulder, elbow, hand: { x: hand.x, y: hand.y } };
  });
  return { ...skeleton, id: player ?? 9, player, ...more };
}

/** Returns a function for before each step, which shows the rules what `truth()` was, as a camera would. */
export function filming(game, truth, { every, lag, error, lost } = EXACT) {
  const random = new Random(7);
  const { field } = game.viewport;
  const past = [];
  let [time, nextAt, seen] = [0, 0, undefined];
  const blur = (point, torso) =>
    point && !random.chance(lost)
      ? {
          x: point.x + (random.between(-1.7, 1.7) * error * torso) / field.width,
          y: point.y + (random.between(-1.7, 1.7) * error * torso) / field.height,
        }
      : undefined;
  const asSeen = ({ sides, ...skeleton }) => ({
    ...skeleton,
    sides: sides.map(({ shoulder, elbow, hand }) => ({
      shoulder,
      elbow: blur(elbow, skeleton.torso),
      hand: blur(hand, skeleton.torso),
    })),
  });
  return () => {
    const now = truth();
    if ((time += STEP) >= nextAt) [nextAt] = [time + every, past.push({ time, people: now.map(asSeen) })];
    const isFresh = past[0]?.time <= time - lag;
    if (isFresh) seen = past.shift();
    game.skeletons = seen?.people.map((skeleton) => ({ ...skeleton, isFresh, age: time - seen.time })) ?? [];
  };
}

/** Plays a round out with a simulated player on each arm, behind an arm's lag and error. */
export function playByArms(game, createBot, seconds = Infinity) {
  const arms = [0, 1].map((side) => Object.assign(createBot(side), { x: 0.44 + 0.12 * side, y: 0.6 }));
  const truth = () => {
    arms.forEach((arm, side) =>
      arm.update(
        STEP,
        game.rules.targets().filter(({ x }) => Number(x > 0.5) === side),
      ),
    );
    return [person(game, { hands: arms })];
  };
  game.until(() => game.rules.isOver || game.time > 1000 * seconds, filming(game, truth, ARM));
  return game;
}
