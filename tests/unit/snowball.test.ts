import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { AT_EASE } from '../../src/js/game-kit/rules/posture';
import { Run } from '../../src/js/game/snowball/rules/run';
import { SteeringBot } from '../../src/js/game/snowball/rules/steering-bot';
import { SnowballRules } from '../../src/js/game/snowball/rules/snowball';
import { BALL, stageRules, TREE_RADIUS } from '../../src/js/game/snowball/rules/tuning';
import { median, range, SEEDED, STEP, table } from './helpers';
import { person } from './people';

/** A run on which only these trees stand, each given as its gap from the ball's line. */
function among(...gaps) {
  const events = [];
  const run = new Run(1, (event) => events.push(event));
  run.slope.keepAround = () => {};
  const trees = gaps.map((gap, id) => ({
    id,
    x: BALL.least + TREE_RADIUS + gap,
    y: 0.5 + 0.3 * id,
    state: 'ahead',
    closest: Infinity,
  }));
  run.slope.trees.splice(0, Infinity, ...trees);
  while (run.y < 0.4 + 0.3 * gaps.length) run.step(STEP, 0);
  return { run, events };
}

test('the ball carves towards the pointer with weight, and needs no press', () => {
  const game = table(SnowballRules);
  const ball = () => game.rules.targets().find(({ kind }) => kind === 'ball');
  game.until(() => game.of('go').length > 0);
  game.pointer({ x: 0.7, y: 0.9 });
  game.wait(0.1);
  expect(ball().x).toSatisfy((x) => x > 0.5 && x < 0.56);
  game.wait(1);
  expect(ball()).toMatchObject({ x: expect.closeTo(0.7, 2), y: expect.closeTo(0.27) });
});

test('a run of near misses multiplies their points and sets the trail alight; a wide berth scores nothing', () => {
  const { run, events } = among(0.03, 0.3, 0.03, 0.03);
  expect(events.map(({ type, points }) => `${type} ${points}`)).toEqual(['near 10', 'near 20', 'near 30']);
  expect([run.isAlight, run.score]).toEqual([true, 60 + Math.floor(10 * run.y)]);
});

test('the ball grows; a crash knocks it small, ends the run of misses and costs one life, not two', () => {
  const [clean, crashed] = [among(0.03, 0.3, 0.3).run, among(0.03, -0.05, -0.05).run];
  expect(clean.radius).toBeGreaterThan(crashed.radius);
  expect([clean.lives, crashed.lives, crashed.streak]).toEqual([3, 2, 0]);
});

test('there is always a way through for a hand that is 150 ms late, and what has passed is reused', () => {
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const run = new Run(seed, () => {});
      const planted = new Set();
      while (run.stage < 12) {
        const y = run.y - 0.15 * run.speed;
        const next = Math.max(
          1,
          run.slope.way.findIndex((point) => point.y > y),
        );
        const [from, to] = [run.slope.way[next - 1], run.slope.way[next]];
        run.step(2 * STEP, from.x + ((to.x - from.x) * Math.max(0, y - from.y)) / (to.y - from.y));
        planted.add(run.slope.trees.at(-1));
      }
      expect([run.lives, planted.size < 200, run.slope.way.length < 60]).toEqual([3, true, true]);
    }),
    { ...SEEDED, numRuns: 15 },
  );
});

test('each stage is faster and thicker than the last', () => {
  const [first, second] = [0, 1].map(stageRules);
  expect([second.speed > first.speed, second.treesPerRow / second.rowGap > first.treesPerRow / first.rowGap]).toEqual([
    true,
    true,
  ]);
});

test('one seed gives one round on any screen, and only what is in view is a target', () => {
  const rounds = [
    [1280, 720],
    [390, 844],
  ].map(([width, height]) => {
    const game = table(SnowballRules, { width, height });
    game.wait(8);
    expect(game.rules.targets().filter(({ x, y }) => Math.min(x, y) < 0 || Math.max(x, y) > 1)).toEqual([]);
    game.until(() => game.rules.isOver);
    return [game.rules.scores, game.time, game.of('crash').length];
  });
  expect(rounds[0]).toEqual([rounds[1][0], rounds[1][1], 3]);
});

test('two players race the same slope, each steering their own ball', () => {
  const game = table(SnowballRules, { players: 2 });
  const [left, right] = game.rules.lanes.map(({ run }) => run);
  expect(left.slope.trees).toEqual(right.slope.trees);
  game.pointer({ x: 0.9, y: 0.5 }, 'camera', 1);
  game.wait(2.5);
  expect([left.x, right.x > 0.4]).toEqual([0, true]);
  game.until(() => game.rules.isOver);
  expect([left.lives, right.lives, game.of('end').length]).toEqual([0, 0, 1]);
});

test('a beginner lasts about a minute, and skill shows in the score', () => {
  const [beginner, regular, expert] = Object.values(SKILLS).map((skill) => {
    const rider = (random, field) => new SteeringBot(skill, random, field);
    const rounds = range(11).map((seed) => table(SnowballRules, { seed }).playAs({}, skill, rider));
    return { seconds: median(rounds.map(({ seconds }) => seconds)), score: median(rounds.map(({ score }) => score)) };
  });
  expect(beginner.seconds).toSatisfy((seconds) => seconds > 45 && seconds < 80);
  expect([regular.score > 1.3 * beginner.score, expert.score > 1.3 * regular.score]).toEqual([true, true]);
});

test('across the room a lean steers the ball, unless a hand is up', () => {
  const placeFor = (lean, hand = undefined) => {
    const game = table(SnowballRules);
    game.skeletons = [person(game, { posture: { ...AT_EASE, lean } })];
    if (hand) game.pointer(hand, 'camera', 0);
    game.wait(3);
    return game.rules.targets()[0].x;
  };
  expect([placeFor(-12) < 0.25, placeFor(0), placeFor(12) > 0.75]).toEqual([true, 0.5, true]);
  expect(placeFor(12, { x: 0.4, y: 0.5 })).toBeCloseTo(0.4, 1);
});
