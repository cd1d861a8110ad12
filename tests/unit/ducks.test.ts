import { expect, test } from 'vitest';
import { DucksRules } from '../../src/js/game/ducks/rules/ducks';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { KINDS } from '../../src/js/game/ducks/rules/tuning';
import { median, range, table } from './helpers';

const SKY = { x: 0.01, y: 0.01 };

function hunting() {
  const game = table(DucksRules);
  game.until(() => game.rules.targets().length === 2);
  game.wait(1);
  return game;
}

/** Plays to the end, hitting the first `hits` ducks of each round. */
function playHitting(hits, options = {}) {
  const game = table(DucksRules, options);
  const pointer = game.pointer(SKY, 'touch');
  game.until(
    () => game.rules.isOver,
    () => {
      const duck = game.rules.ducks.find(({ isInSight, isDazed, slot }) => isInSight && !isDazed && slot < hits);
      if (duck) pointer.press(duck);
    },
  );
  return game;
}

test('a perfect game is eight rounds of five turns, with every breed, and a bonus a round', () => {
  const game = playHitting(10);
  const hits = game.of('shot').filter(({ hit }) => hit);
  expect([game.of('release').length, hits.length]).toEqual([40, 80]);
  expect(new Set(hits.map(({ hit, points }) => `${hit.breed} ${points}`))).toEqual(
    new Set(['mallard 500', 'duckling 750', 'darter 750', 'diver 750', 'helmet 1000', 'golden 1000']),
  );
  expect(game.rules.scores).toEqual([hits.reduce((sum, { points }) => sum + points, 8 * 2500)]);
  expect(game.of('shot').filter(({ knocked }) => knocked).length).toBe(
    hits.filter(({ hit }) => hit.breed === 'helmet').length,
  );
  expect(game.of('tally').map(({ verdict }) => verdict)).toEqual([...Array(7).fill('next'), 'won']);
});

test('gentle play scores as it always has', () => {
  expect(playHitting(10, { isGentle: true }).rules.scores).toEqual([30 * 500 + 3 * 2500]);
});

test('seven hits reach the next round without a bonus, and six end the game', () => {
  expect(playHitting(7).of('tally')[0]).toEqual({ type: 'tally', hits: 7, bonus: 0, verdict: 'next' });
  expect(playHitting(6).of('tally')).toEqual([{ type: 'tally', hits: 6, bonus: 0, verdict: 'failed' }]);
});

test('after three misses the ducks speed up and leave, and the dog teases', () => {
  const game = hunting();
  const pointer = game.pointer(SKY);
  for (let shot = 0; shot < 4; shot++) pointer.press(SKY);
  game.wait(0.1);
  expect([game.of('shot').length, game.of('flyAway').length]).toEqual([3, 1]);
  game.wait(2.5);
  expect(game.of('dog')).toEqual([{ type: 'dog', hits: 0 }]);
});

test('a press skips the opening, and costs no shot', () => {
  const game = table(DucksRules);
  game.wait(0.3);
  game.pointer(SKY).press(SKY);
  game.step();
  expect([game.rules.phase, game.rules.shots[0]]).toEqual(['hunt', 3]);
});

test('a shot is judged where and when it was aimed', () => {
  for (const [ago, points] of [
    [0.6, 500],
    [0, 0],
  ]) {
    const game = hunting();
    const [aim] = game.rules.targets();
    game.wait(0.6);
    game.pointer(SKY).press(aim, ago);
    game.step();
    expect(game.rules.scores).toEqual([points]);
  }
});

test('keeping the sight on a duck shoots it, and the pinch that follows wastes nothing', () => {
  const game = hunting();
  const [duck] = game.rules.ducks;
  const pointer = game.pointer(duck, 'camera');
  game.wait(0.7, () => pointer.moveTo(duck));
  pointer.press(duck, 0.2);
  game.step();
  expect([game.rules.scores[0], game.rules.shots[0]]).toEqual([500, 2]);
});

test('a resting sight never fires at empty sky', () => {
  for (const seed of range(8)) {
    const game = table(DucksRules, { seed });
    game.pointer({ x: 0.5, y: 0.4 }, 'camera');
    game.until(() => game.rules.isOver);
    expect(game.of('shot').filter(({ hit }) => !hit)).toEqual([]);
  }
});

test('ducks stay on an upright screen until they leave', () => {
  const game = table(DucksRules, { width: 390, height: 844 });
  const xs = [];
  game.until(
    () => game.rules.isOver,
    () => xs.push(...game.rules.targets().map(({ x }) => x)),
  );
  expect(xs.filter((x) => x < 0.05 || x > 0.95)).toEqual([]);
});

test('skill shows in the score', () => {
  const score = (skill) => median(range(7).map((seed) => table(DucksRules, { seed }).playAs(KINDS, skill).score));
  expect(score(SKILLS.expert)).toBeGreaterThan(1.5 * score(SKILLS.beginner));
});
