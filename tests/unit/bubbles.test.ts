import { expect, test } from 'vitest';
import { BubblesRules } from '../../src/js/game/bubbles/rules/bubbles';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { table } from './helpers';
import { ARM, filming, person } from './people';

test('four things take turns for two minutes, whatever anybody does', () => {
  const game = table(BubblesRules);
  const seasons = new Set();
  game.until(
    () => game.rules.isOver,
    () => seasons.add(game.rules.season),
  );
  expect([[...seasons], Math.round(game.time / 1000), game.rules.scores]).toEqual([
    ['bubbles', 'balloons', 'leaves', 'snow'],
    120,
    [0],
  ]);
});

test('things pile on a head and shoulders, go along with them, and are shaken off', () => {
  const game = table(BubblesRules);
  let x = 0.5;
  const film = filming(game, () => [person(game, { x })], ARM);
  const pile = () => game.rules.floaters.filter(({ perch }) => perch);
  game.until(() => pile().length >= 5, film);
  const newest = pile().at(-1);
  const from = newest.x;
  game.wait(1, () => ((x += 0.0005), film()));
  expect([Boolean(newest.perch), newest.x - from]).toEqual([true, expect.closeTo(0.05, 1)]);
  const before = pile();
  x += 0.15;
  game.wait(0.3, film);
  expect(before.filter(({ perch }) => perch)).toEqual([]);
});

test('anyone in view pops, without a seat', () => {
  const game = table(BubblesRules);
  game.skeletons = [{ ...person(game, { hands: [game.rules.targets()[0]] }), player: undefined }];
  game.step();
  expect(game.rules.scores[0]).toBeGreaterThan(0);
});

test('a balloon is batted away before it pops', () => {
  const game = table(BubblesRules, { twist: 'balloons' });
  const [balloon] = game.rules.floaters;
  const pointer = game.pointer(balloon);
  game.step();
  expect(balloon.velocity.y).toBeLessThan(0);
  game.until(
    () => !game.rules.floaters.includes(balloon),
    () => pointer.moveTo(balloon),
  );
  expect(game.events.filter(({ floater }) => floater === balloon).map(({ type }) => type)).toEqual(['bat', 'pop']);
});

test('a beginner with a pointer pops plenty', () => {
  const { score } = table(BubblesRules).playAs({ bubble: 'swipe' }, SKILLS.beginner);
  expect(score).toBeGreaterThan(100);
});
