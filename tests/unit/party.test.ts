import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { DucksRules } from '../../src/js/game/ducks/rules/ducks';
import { FlockRules } from '../../src/js/game/ducks/rules/flock-rules';
import { KINDS as DUCKS } from '../../src/js/game/ducks/rules/tuning';
import { PairsRules } from '../../src/js/game/pairs/rules/pairs';
import { KINDS as PAIRS } from '../../src/js/game/pairs/rules/tuning';
import { GoalJudge, standingGoals } from '../../src/js/game-kit/rules/goals';
import { planParty, starsFor } from '../../src/js/game-kit/rules/party';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { MelonRules } from '../../src/js/game/slice/rules/melon';
import { SliceRules } from '../../src/js/game/slice/rules/slice';
import { KINDS as SLICE } from '../../src/js/game/slice/rules/tuning';
import { SteeringBot } from '../../src/js/game/snowball/rules/steering-bot';
import { SnowballRules } from '../../src/js/game/snowball/rules/snowball';
import { BLADES } from '../../src/js/trail/blades';
import { range, SEEDED, table } from './helpers';

const rider = (skill) => (random, field) => new SteeringBot(skill, random, field);

test('a party is six different rounds from the seed, with every game in it and none twice running', () => {
  const games = [2, 2, 1, 1].map((count, id) => ({
    id,
    needs: 'pointer',
    players: [1, 2],
    shortRounds: range(count).map((index) => ({ id: `${id}.${index}` })),
  }));
  const plan = (seed) => planParty(games, { players: 2, inputs: ['pointer'] }, new Random(seed));
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const ids = plan(seed).map(({ game }) => game.id);
      expect([new Set(plan(seed).map(({ short }) => short)).size, new Set(ids).size]).toEqual([6, 4]);
      expect(ids.filter((id, index) => id === ids[index - 1])).toEqual([]);
    }),
    SEEDED,
  );
  expect(plan(1)).toEqual(plan(1));
  expect(plan(1)).not.toEqual(plan(2));
});

describe('a party of many games', () => {
  const game = (id, needs, players) => ({ id, needs, players, shortRounds: [{}, {}] });
  const games = [
    ...range(7).map((id) => game(id, 'pointer', [1, 2])),
    game('solo', 'pointer', [1]),
    game('body', 'camera', [1, 2]),
  ];
  const dealt = (company) =>
    range(40).map((seed) => planParty(games, company, new Random(seed)).map(({ game }) => game.id));

  test('is six different games, and every game gets its turn', () => {
    const plans = dealt({ players: 1, inputs: ['pointer', 'camera'] });
    expect([new Set(plans.map((plan) => new Set(plan).size)), new Set(plans.flat()).size]).toEqual([new Set([6]), 9]);
  });

  test('leaves out those that do not suit the players', () => {
    expect(new Set(dealt({ players: 2, inputs: ['pointer'] }).flat())).toEqual(new Set(range(7)));
  });
});

test('everyone gets a star, and more for their score and for winning', () => {
  const stars = (...scores) => starsFor({ par: [10, 20] }, scores);
  expect([stars(0), stars(10), stars(25), stars(25, 3), stars(12, 12)]).toEqual([[1], [2], [3], [4, 1], [2, 2]]);
});

describe.each([
  ['red', SliceRules, SLICE],
  ['melon', MelonRules, SLICE],
  ['golden', FlockRules, DUCKS],
  ['ducklings', FlockRules, DUCKS],
  ['glimpse', PairsRules, PAIRS],
  ['slalom', SnowballRules, {}],
])('the short round %s', (twist, Rules, kinds) => {
  test('knocks out nobody who does nothing', () => {
    const game = table(Rules, { twist, players: 2 });
    game.wait(31);
    expect([game.rules.isOver, game.rules.scores.length, game.of('out'), game.of('end')]).toEqual([false, 2, [], []]);
  });

  test('can be scored in', () => {
    const createBot = twist === 'slalom' ? rider(SKILLS.regular) : undefined;
    expect(table(Rules, { twist, seconds: 30 }).playAs(kinds, SKILLS.regular, createBot).score).toBeGreaterThan(5);
  });
});

test.each(['golden', 'ducklings'])('a parked mouse shoots none of the %s ducks', (twist) => {
  const game = table(FlockRules, { twist });
  for (const x of [0.2, 0.5, 0.8]) game.pointer({ x, y: 0.45 });
  game.wait(30);
  expect(game.rules.scores).toEqual([0]);
});

test('in the red round any other fruit costs a point', () => {
  const game = table(SliceRules, { twist: 'red', seconds: 30 });
  game.playAs(SLICE, SKILLS.expert);
  expect(new Set(game.of('cut').map(({ flyer, points }) => `${flyer.fruit} ${points}`))).toEqual(
    new Set(['apple 1', 'strawberry 1', 'lemon -1', 'pineapple -1']),
  );
});

test('one stroke through the melon is one hack, and each turn back another', () => {
  const game = table(MelonRules, { twist: 'melon' });
  const pointer = game.pointer({ x: 0.5, y: 0.55 });
  for (const stride of [0.004, -0.004])
    game.wait(0.6, () => pointer.moveTo({ x: pointer.cursor.x / 1280 + stride, y: 0.6 }));
  expect(game.rules.scores).toEqual([2]);
});

describe('gentle play', () => {
  const firstTargets = (Rules) =>
    [false, true].map((isGentle) => {
      const game = table(Rules, { isGentle });
      game.until(() => game.rules.targets().length > 0);
      const [before] = game.rules.targets();
      game.wait(0.3);
      const after = game.rules.targets().find(({ id }) => id === before.id);
      return { radius: before.radius, travel: Math.hypot(((after.x - before.x) * 16) / 9, after.y - before.y) };
    });

  test.each([SliceRules, DucksRules])('has larger and slower targets in %o', (Rules) => {
    const [usual, gentle] = firstTargets(Rules);
    expect([gentle.radius > 1.2 * usual.radius, gentle.travel < 0.9 * usual.travel]).toEqual([true, true]);
  });

  test('has larger cards', () => {
    const [usual, gentle] = firstTargets(PairsRules);
    expect(gentle.radius).toBeGreaterThan(1.2 * usual.radius);
  });

  test.each([
    [SliceRules, 'classic'],
    [SliceRules, 'arcade'],
    [DucksRules, 'classic'],
    [SnowballRules, 'classic'],
  ])('in %o %s has no bomb, no way to lose, and an end', (Rules, mode) => {
    const game = table(Rules, { isGentle: true, mode });
    const kinds = new Set();
    game.until(
      () => game.rules.isOver,
      () => game.rules.targets().forEach(({ kind }) => kinds.add(kind)),
    );
    expect([
      kinds.has('bomb'),
      game.of('dropped'),
      game.of('tally').filter(({ verdict }) => verdict === 'failed'),
      game.time > 45_000,
    ]).toEqual([false, [], [], true]);
  });
});

describe('goals', () => {
  test('three stand, from different games, and one that is met is replaced', () => {
    const lists = ['a', 'b', 'c', 'd'].map((game) => [1, 2].map((rank) => ({ id: game + rank })));
    const standing = (...met) =>
      standingGoals(lists, met)
        .map(({ id }) => id)
        .join();
    expect([standing(), standing('b1'), standing('a1', 'b1', 'c1')]).toEqual(['a1,b1,c1', 'a1,c1,d1', 'd1,a2,b2']);
  });

  test("are judged from the rules' events, once each", () => {
    const judge = new GoalJudge([
      { id: 'five', event: 'combo', atLeast: { count: 5 } },
      { id: 'hits', event: 'shot', atLeast: { hit: 1 }, times: 2 },
    ]);
    const events = [
      { type: 'combo', count: 4 },
      { type: 'shot', hit: {} },
      { type: 'shot' },
      { type: 'combo', count: 6 },
      { type: 'shot', hit: {} },
      { type: 'combo', count: 5 },
    ];
    expect(
      events.map((event) =>
        judge
          .note(event)
          .map(({ id }) => id)
          .join(),
      ),
    ).toEqual(['', '', '', 'five', 'hits', '']);
  });

  test('unlock six blades, no two alike in rope, particles or sound', () => {
    expect(BLADES.filter(({ price }) => price > 0)).toHaveLength(6);
    for (const part of ['bands', 'spray', 'swish'])
      expect(new Set(BLADES.map((blade) => JSON.stringify(blade[part]))).size).toBe(7);
  });
});
