import { describe, expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { barsOf } from '../../src/js/core/score';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { AT_EASE } from '../../src/js/game-kit/rules/posture';
import { DanceRules } from '../../src/js/game/dance/rules/dance';
import { DancingBot } from '../../src/js/game/dance/rules/dancing-bot';
import { FreezeRules } from '../../src/js/game/dance/rules/freeze';
import { ROUTINES } from '../../src/js/game/dance/rules/routines';
import { STEP, table } from './helpers';
import { ARM, filming, person } from './people';

const flailing = (time) => ({ ...AT_EASE, arms: [5.1, 6.7, 4.3, 7.9].map((rate) => 90 + 80 * Math.sin(rate * time)) });

/** `postureAt(rules, time)` is each dancer's, behind an arm's lag and error. */
function dance(Rules, options, postureAt, who = {}, camera = ARM) {
  const game = table(Rules, options);
  const truth = () =>
    game.rules.scores.map((_, player) =>
      person(game, { posture: postureAt(game.rules, game.time / 1000, player), player, ...who }),
    );
  game.until(() => game.rules.isOver, filming(game, truth, camera));
  return game;
}

const copying =
  (late = 0) =>
  ({ dance, song }) =>
    dance.postureAt(song.position - late);
const shareOf = ({ rules }) =>
  rules.scores[0] /
  (10 * rules.dance.steps.length + 30 * rules.dance.steps.filter(({ isTogether }) => isTogether).length);

test.each(Object.entries(ROUTINES))(
  '%s has a move for every two bars, a verse that comes again, and a pose for everyone',
  (mode, { score, moves }) => {
    for (const [name, section] of Object.entries(score.sections)) expect(2 * moves[name].length).toBe(barsOf(section));
    expect(score.form.filter(([name]) => name === 'verse')).toHaveLength(2);
    expect(table(DanceRules, { mode }).rules.dance.steps.at(-1)).toMatchObject({
      isTogether: true,
      at: expect.closeTo(89, 0),
    });
  },
);

describe.each(['island', 'hoedown-hard'])('in %s', (mode) => {
  test('a copy that is 0.2 s late scores nearly all, also when it is read only seven times a second', () => {
    for (const every of [ARM.every, 0.14])
      expect(shareOf(dance(DanceRules, { mode }, copying(0.2), {}, { ...ARM, every }))).toBeGreaterThan(0.85);
  });

  test.each([
    ['standing still', () => AT_EASE],
    ['holding the arms out', () => ({ ...AT_EASE, arms: [90, 90, 90, 90] })],
    ['flailing', (_, time) => flailing(time)],
  ])('%s scores little', (_, postureAt) => expect(shareOf(dance(DanceRules, { mode }, postureAt))).toBeLessThan(0.15));
});

test('someone seated is asked for no crouch, and loses nothing by that', () => {
  const crouches = new Set();
  const sitting = (rules) => (
    rules.targets().forEach(({ crouch }) => crouches.add(crouch)),
    { ...copying()(rules), crouch: 0 }
  );
  expect([shareOf(dance(DanceRules, { mode: 'robot' }, sitting, { hasLegs: false })) > 0.95, [...crouches]]).toEqual([
    true,
    [0],
  ]);
});

test('the bonus for the pose takes everyone', () => {
  const bonuses = [copying(), (rules, _, player) => (player ? AT_EASE : copying()(rules))].map(
    (postureAt) => dance(DanceRules, { mode: 'disco', players: 2 }, postureAt).of('together').length,
  );
  expect(bonuses).toEqual([2, 0]);
});

test('in freeze dance it pays to move while the music plays, and to keep still when it stops', () => {
  const [obeying, ignoring, idle] = [
    (rules) => flailing(rules.song.position),
    (_, time) => flailing(time),
    () => AT_EASE,
  ].map((postureAt) => dance(FreezeRules, { mode: 'freeze' }, postureAt));
  const statues = ({ of }) => of('statue').filter(({ points }) => points > 0).length / of('freeze').length;
  expect([obeying, ignoring, idle].map(statues)).toEqual([1, 0, 0]);
  expect([ignoring.rules.scores[0] > 100, idle.rules.scores[0] < 30]).toEqual([true, true]);
});

test.each(['disco', 'robot-hard'])(
  'in %s skill shows: a beginner gets about half, a regular three quarters, and an expert not all',
  (mode) => {
    const shares = Object.values(SKILLS).map((skill) => {
      const game = table(DanceRules, { mode });
      const bot = new DancingBot(skill, new Random(1), game.viewport.field);
      game.until(
        () => game.rules.isOver,
        filming(game, () => (bot.update(STEP, game.rules.targets()), [bot.skeleton]), ARM),
      );
      return shareOf(game);
    });
    expect(shares, String(shares)).toEqual(
      [0.47, 0.75, 0.89].map((share) => expect.toSatisfy((got) => Math.abs(got - share) < 0.11)),
    );
  },
);
