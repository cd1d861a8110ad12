import { describe, expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { DashRules } from '../../src/js/game/dash/rules/dash';
import { DodgingBot } from '../../src/js/game/dash/rules/dodging-bot';
import { median, range, STEP, table } from './helpers';
import { person } from './people';

/** Everyone makes each move `late` seconds after it is due, and the tracker takes 0.13 s to say so. */
function ride(options, late, places = [0.5], torso = 0.15) {
  const game = table(DashRules, options);
  const [asked, answered] = [new Map(), new Set()];
  game.until(
    () => game.rules.isOver,
    () => {
      const targets = game.rules.targets();
      for (const target of targets)
        if (!asked.has(target.id)) asked.set(target.id, { ...target, dueAt: game.rules.time + target.dueIn });
      game.skeletons = places.map((x, player) => {
        const due = targets.filter(
          ({ id, seat, dueIn }) => seat === player && dueIn < -late - 0.13 && !answered.has(id) && answered.add(id),
        );
        return person(game, { x, player, torso, moves: due.map(({ face }) => ({ kind: face, age: 0.13 })) });
      });
    },
  );
  return Object.assign(game, { asked: [...asked.values()] });
}

test.each([1, 2, 3])('someone who is always 250 ms late passes all of track %i, which gets faster', (seed) => {
  const { of, asked, time } = ride({ seed }, 0.25);
  const gaps = asked.slice(1).map(({ dueAt }, index) => dueAt - asked[index].dueAt);
  expect([of('hit'), of('pass').length, of('escape').length, of('world').length]).toEqual([[], asked.length, 3, 2]);
  expect([time > 120_000 && time < 180_000, median(gaps.slice(-10)) < 0.6 * gaps[0], Math.max(...gaps) > 4.9]).toEqual([
    true,
    true,
    true,
  ]);
  expect(new Set(asked.map(({ kind, face }) => `${kind} ${face}`)).size).toBe(6);
});

test('one seed gives one order of obstacles, at any pace', () => {
  const faces = (seed, late) =>
    ride({ seed }, late)
      .asked.filter(({ kind }) => kind === 'hurdle')
      .slice(0, 9)
      .map(({ face }) => face);
  expect(faces(4, 0)).toEqual(faces(4, 0.1));
  expect(faces(4, 0)).not.toEqual(faces(6, 0));
});

test('someone who does nothing is hit and slowed, loses coins, and still gets to the end', () => {
  const { of, rules, asked } = ride({}, 9);
  expect([of('pass'), of('escape'), of('hit').some(({ points }) => points < 0), rules.scores[0] >= 0]).toEqual([
    [],
    [],
    true,
    true,
  ]);
  expect(asked.length).toBeLessThan(0.75 * ride({}, 0).asked.length);
});

test('friends step the same way at once, and nobody steps towards a close neighbour', () => {
  const { asked } = ride({ players: 3 }, 0, [0.25, 0.35, 0.7]);
  const facesOf = (seat) =>
    new Set(asked.filter((target) => target.seat === seat && target.kind === 'hurdle').map(({ face }) => face));
  expect([0, 1, 2].map((seat) => ['left', 'right'].filter((face) => facesOf(seat).has(face)))).toEqual([
    ['left'],
    ['right'],
    ['left', 'right'],
  ]);
  for (const { dueAt } of asked)
    expect(
      new Set(asked.filter((other) => other.dueAt === dueAt && /left|right/.test(other.face)).map(({ face }) => face))
        .size,
    ).toBeLessThan(2);
});

describe.each([
  [
    'a mouse',
    'mouse',
    (pointer, face) =>
      pointer.moveTo({ x: { left: 0.4, right: 0.6 }[face] ?? 0.5, y: { jump: 0.3, duck: 0.8 }[face] ?? 0.55 }),
  ],
  ['a remote', 'keys', ({ cursor }, face) => (cursor.nudge = { jump: 'up', duck: 'down' }[face] ?? face)],
])('%s', (_, source, make) => {
  test('passes every kind of obstacle', () => {
    const game = table(DashRules);
    const pointer = game.pointer({ x: 0.5, y: 0.55 }, source);
    game.wait(30, () => make(pointer, game.rules.targets().find(({ dueIn }) => Math.abs(dueIn) < 0.1)?.face));
    expect([game.of('hit'), new Set(game.of('pass').map(({ thing }) => thing.face)).size]).toEqual([[], 4]);
  });
});

test('an arm that is stretched out takes the coins on that side', () => {
  const sides = [[], [{ x: 0.35, y: 0.45 }]].map((hands) => {
    const game = table(DashRules);
    game.skeletons = [person(game, { hands })];
    game.wait(14);
    return [...new Set(game.of('coin').map(({ thing }) => thing.side))];
  });
  expect(sides).toEqual([[0], [0, -1]]);
});

test('skill shows: a beginner gets about half, a regular three quarters, and an expert not all', () => {
  const shareOf = (skill, seed) => {
    const game = table(DashRules, { seed });
    const bot = new DodgingBot(skill, new Random(seed), game.viewport.field);
    game.until(
      () => game.rules.isOver,
      () => (bot.update(STEP, game.rules.targets()), (game.skeletons = [bot.skeleton])),
    );
    return game.rules.scores[0] / most;
  };
  const [most] = ride({}, 0).rules.scores;
  const shares = Object.values(SKILLS).map((skill) => median(range(3).map((seed) => shareOf(skill, seed))));
  expect(shares, String(shares)).toEqual(
    [0.5, 0.75, 0.92].map((share) => expect.toSatisfy((got) => Math.abs(got - share) < 0.08)),
  );
});
