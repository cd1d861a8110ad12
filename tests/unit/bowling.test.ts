import { describe, expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { BowlingRules } from '../../src/js/game/bowling/rules/bowling';
import { FlickingBot } from '../../src/js/game/bowling/rules/flicking-bot';
import { RACK } from '../../src/js/game/bowling/rules/pin-action';
import { Roll } from '../../src/js/game/bowling/rules/roll';
import { sheetOf } from '../../src/js/game/bowling/rules/score-sheet';
import { median, range, STEP, table } from './helpers';
import { ARM, filming, person } from './people';

describe('the score sheet', () => {
  const totals = (balls, frames = 10) => sheetOf(balls, frames).frames.map(({ total }) => total);

  test.each([
    ['a perfect game', range(12).map(() => 10), 300],
    ['all spares', range(21).map(() => 5), 150],
    ['all gutters', range(20).map(() => 0), 0],
    ['strikes and spares in turn', [...range(5).flatMap(() => [10, 6, 4]), 10], 200],
  ])('%s', (_, balls, score) => expect(sheetOf(balls, 10)).toMatchObject({ score, finished: 10 }));

  test('the example sheet of the Bowling Game Kata', () => {
    expect(totals([1, 4, 4, 5, 6, 4, 5, 5, 10, 0, 1, 7, 3, 6, 4, 10, 2, 8, 6])).toEqual([
      5, 14, 29, 49, 60, 61, 77, 97, 117, 133,
    ]);
  });

  test('the widely published example X 7/ 9- X -8 8/ -6 X X X81', () => {
    expect(totals([10, 7, 3, 9, 0, 10, 0, 8, 8, 2, 0, 6, 10, 10, 10, 8, 1])).toEqual([
      20, 39, 48, 66, 74, 84, 90, 120, 148, 167,
    ]);
  });

  test('a total waits for its bonus', () => expect(totals([10, 10, 3])).toEqual([23, undefined, undefined]));

  test.each([
    [[10, 10], ['X', 'X'], 0, true],
    [[10, 0], ['X', '-'], 0, false],
    [[10, 0, 10], ['X', '-', '/'], 1, true],
    [[0, 10], ['-', '/'], 0, true],
    [[4, 5], ['4', '5'], 1, true],
  ])('a last frame of %j is written %j', (balls, marks, finished, isNewRack) => {
    expect(sheetOf(balls, 1)).toMatchObject({ frames: [{ marks }], finished, isNewRack });
  });
});

describe('the pins', () => {
  const leftBy = (x, more = {}, hasBumpers = false) =>
    new Roll({ x, power: 0.6, hook: 0, ...more }, RACK, 0, hasBumpers).action.standing.length;
  const strikesBetween = (from, to) =>
    range(20).filter((index) => leftBy(from + ((to - from) * index) / 20) === 0).length;

  test('mostly all fall to a ball in the pocket, and seldom to one at the side', () => {
    expect([strikesBetween(0.04, 0.1) > 13, strikesBetween(0.22, 0.4) < 2]).toEqual([true, true]);
  });

  test('all stand after a gutter ball, which bumpers keep on the lane', () => {
    expect([leftBy(0.4, { hook: 1 }), leftBy(0.4, { hook: 1 }, true) < 10]).toEqual([10, true]);
  });
});

describe('an arm', () => {
  const eased = (share) => (1 - Math.cos(Math.PI * Math.min(1, Math.max(0, share)))) / 2;
  /** `hand(seconds)` is in torsos from the right shoulder, from the moment at which the ball is ready. */
  function swing(hand, { players = 1, others = [], ...who } = {}) {
    const game = table(BowlingRules, { mode: 'ten', players });
    const truth = () => {
      const [{ sides, torso }, [across, down]] = [person(game, who), hand(game.time / 1000 - 2)];
      const { x, y } = sides[1].shoulder;
      const hands = [undefined, { x: x + (across * torso) / game.viewport.field.width, y: y + down * torso }];
      return [person(game, { ...who, hands }), ...others.map((other) => person(game, other))];
    };
    game.wait(4.5, filming(game, truth, ARM));
    return game.rules.lanes[0].roll?.delivery;
  }
  const rise =
    (seconds, slant = 0) =>
    (t) => [0.2 + slant * 1.6 * eased(t / seconds), 1.1 - 1.6 * eased(t / seconds)];

  test('bowls faster for a quicker rise, and hooks the way that it slants', () => {
    const [slow, quick, left, right] = [rise(1), rise(0.3), rise(0.5, -0.6), rise(0.5, 0.6)].map((hand) => swing(hand));
    expect([quick.power > slow.power + 0.3, Math.abs(slow.hook) < 0.15, left.hook < -0.4, right.hook > 0.4]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });

  test.each([
    ['a twitch', (t) => [0.2, 1.1 - 0.55 * eased(t / 0.15) + 0.55 * eased((t - 0.15) / 0.15)]],
    ['a wave', (t) => [0.5 + 0.45 * Math.sin(9 * t), -0.6 + 0.2 * Math.cos(9 * t)]],
    ['a slow stretch', rise(4)],
    ['hanging', () => [0.2, 1.1]],
  ])('bowls nothing by %s', (_, hand) => expect(swing(hand)).toBeUndefined());

  test('bowls out of its turn only by stepping up', () => {
    const second = { players: 2, x: 0.7, player: 1, others: [{ x: 0.3 }] };
    expect([swing(rise(0.5), second), swing(rise(0.5), { ...second, torso: 0.27 })]).toEqual([
      undefined,
      expect.any(Object),
    ]);
  });

  test('aims by a step, and the aim stays for as long as they do', () => {
    const game = table(BowlingRules, { mode: 'ten' });
    for (const [x, seconds] of [
      [0.5, 2],
      [0.56, 20],
    ])
      game.wait(seconds, () => (game.skeletons = [person(game, { x })]));
    expect(game.rules.lanes[0].aim).toBeCloseTo(0.17, 1);
  });
});

function play(skill, options) {
  const game = table(BowlingRules, options);
  const bot = new FlickingBot(skill, new Random(options.seed ?? 1), game.viewport.field);
  const pointer = game.pointer(bot);
  game.until(
    () => game.rules.isOver,
    () => (bot.update(STEP, game.rules.targets()), pointer.moveTo(bot)),
  );
  return game;
}

test('eight take their turns in order, for five frames each', () => {
  const { of, rules } = play(SKILLS.regular, { mode: 'five', players: 8 });
  const turns = of('turn')
    .map(({ player }) => player)
    .filter((player, index, all) => player !== all[index - 1]);
  expect(turns).toEqual(range(40).map((turn) => turn % 8));
  expect(rules.scores).toEqual(rules.balls.map((balls) => sheetOf(balls, 5).frames[4].total));
  expect(['isStrike', 'isSpare', 'isSplit'].filter((kind) => !of('result').some((result) => result[kind]))).toEqual([]);
});

test('skill shows: a beginner gets about half of 300, a regular three quarters, and an expert not all', () => {
  const shares = Object.values(SKILLS).map((skill) =>
    median(range(5).map((seed) => play(skill, { mode: 'ten', seed }).rules.scores[0] / 300)),
  );
  expect(shares, String(shares)).toEqual(
    [0.5, 0.72, 0.87].map((share) => expect.toSatisfy((got) => Math.abs(got - share) < 0.11)),
  );
});
