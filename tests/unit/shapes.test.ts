import { expect, test } from 'vitest';
import { AT_EASE, jointsOf } from '../../src/js/game-kit/rules/posture';
import { fitOf, missesOf } from '../../src/js/game/shapes/rules/fit';
import { DUETS, mirrored, POSES } from '../../src/js/game/shapes/rules/poses';
import { ShapesRules } from '../../src/js/game/shapes/rules/shapes';
import { range, table } from './helpers';
import { EXACT, filming, person } from './people';

const ALL = [...POSES, ...DUETS].flatMap((pose) => [pose, mirrored(pose)]);

function misses(posture, pose, more = {}) {
  const game = table(ShapesRules);
  const skeleton = person(game, { posture, ...more });
  return missesOf(fitOf(game.viewport.field, skeleton, pose, skeleton.home, 1));
}

/** A round in which everyone copies their hole while `isPosing(seconds until it is due)`. */
function round(people, { isPosing = () => true, camera = EXACT, ...options } = {}) {
  const game = table(ShapesRules, { players: people.length, ...options });
  const truth = () =>
    people.map((each, player) => {
      const hole = game.rules.targets().find(({ seat }) => seat === player);
      return person(game, { ...each, player, posture: hole && isPosing(hole.dueIn) ? hole : AT_EASE });
    });
  game.until(() => game.rules.isOver, filming(game, truth, camera));
  return game.of('verdict');
}

test('there are over thirty poses, all different', () => {
  expect(new Set(POSES.map(({ arms, lean, crouch }) => `${arms} ${lean} ${crouch}`)).size).toBeGreaterThan(30);
});

test('each pose fits a body of any size with every limb 30° off, and none lets hanging arms through', () => {
  for (const pose of ALL) {
    const sloppy = { ...pose, arms: pose.arms.map((angle, limb) => angle + (limb % 2 ? 30 : -30)) };
    expect([misses(sloppy, pose, { torso: 0.1, x: 0.2 }), misses(pose, pose, { torso: 0.3 })], pose.name).toEqual([
      0, 0,
    ]);
    expect(misses(AT_EASE, pose), pose.name).toBeGreaterThan(1);
  }
});

test('a lean or a crouch is needed for a perfect fit, but not to get through', () => {
  for (const pose of ALL.filter(({ lean, crouch }) => lean || crouch))
    expect(misses({ ...pose, lean: 0, crouch: 0 }, pose), pose.name).toBe(1);
});

test.each([0.03, 0.3])('a pose is judged when the camera saw it, with a lag of %f s', (lag) => {
  const through = (from, to) =>
    round([{}], { isPosing: (left) => left < from && left > to, camera: { ...EXACT, lag } }).filter(
      ({ isThrough }) => isThrough,
    ).length;
  expect([through(0.05, -0.05), through(2, 0.6), through(-0.2, -1)]).toEqual([24, 0, 0]);
});

test('no pose comes twice in a round, and only someone whose legs show is asked to crouch', () => {
  const poses = (hasLegs) => range(6).map((seed) => round([{ hasLegs }], { seed }).map(({ hole }) => hole.pose));
  const [standing, seated] = [poses(true), poses(false)];
  expect(standing.map((each) => new Set(each.map(({ name }) => name)).size)).toEqual(range(6).map(() => 24));
  expect([standing, seated].map((all) => all.flat().some(({ crouch }) => crouch > 0))).toEqual([true, false]);
});

test('neighbours get poses that keep out of each other, and duets that pay more', () => {
  const people = [0.25, 0.42, 0.75].map((x) => ({ x, torso: 0.16 }));
  for (const { hole } of round(people)) {
    const { player } = hole.area;
    const xs = jointsOf(hole.pose).sides.flatMap(({ elbow, hand }) =>
      [elbow, hand].map(({ x }) => people[player].x + (x * 0.16 * 9) / 16),
    );
    const nearest = (x) => people.indexOf([...people].sort((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x))[0]);
    expect(xs.map(nearest), hole.pose.name).toEqual(xs.map(() => player));
  }
  expect(round([{ x: 0.3 }, { x: 0.7 }]).filter(({ isTogether }) => isTogether)).toHaveLength(16);
});

test('it waits for someone at a desk to step back, and raised hands pause it only between their poses', () => {
  const game = table(ShapesRules);
  game.skeletons = [person(game, { isFar: false })];
  game.wait(10);
  expect([game.rules.isWaiting, game.rules.targets(), game.rules.wantsHandsUp]).toEqual([true, [], false]);
  game.skeletons = [person(game)];
  game.until(() => game.rules.targets()[0]?.arms.some((angle) => angle > 150));
  expect([game.rules.isWaiting, game.rules.wantsHandsUp]).toEqual([false, true]);
});

test('hands left up after a high pose do not pause it until they have been down', () => {
  const game = table(ShapesRules);
  const isHigh = () => game.rules.targets()[0]?.arms.some((angle) => angle > 120);
  game.skeletons = [person(game, { posture: { ...AT_EASE, arms: [175, 175, 175, 175] } })];
  game.until(isHigh);
  game.until(() => isHigh() === false);
  expect(game.rules.wantsHandsUp).toBe(true);
  game.skeletons = [person(game)];
  game.wait(0.1);
  expect(game.rules.wantsHandsUp).toBe(false);
});
