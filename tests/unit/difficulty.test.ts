import { describe, expect, test } from 'vitest';
import { mean } from '../../src/js/core/math';
import { boardOf, listBoards } from '../../src/js/flow/round/boards';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { Difficulty } from '../../src/js/game-kit/rules/difficulty';
import { AT_EASE } from '../../src/js/game-kit/rules/posture';
import { DucksRules } from '../../src/js/game/ducks/rules/ducks';
import { ShapesRules } from '../../src/js/game/shapes/rules/shapes';
import { SliceRules } from '../../src/js/game/slice/rules/slice';
import { SnowballRules } from '../../src/js/game/snowball/rules/snowball';
import { range, table } from './helpers';
import { filming, person } from './people';
import { SIMULATED } from './simulated';

describe.each(Object.entries(SIMULATED))('%s', (_, { play, share }) => {
  const rounds = (skill) => range(3).map((seed) => play(skill, { seed }));

  test('gives a beginner a good half, a regular more, and an expert not all', () => {
    const played = Object.values(SKILLS).map(rounds);
    const [beginner, regular, expert] = played.map((games) => mean(games.map(share)));
    const scores = played.map((games) => mean(games.map(({ rules }) => rules.scores[0])));
    expect(beginner).toSatisfy((value) => value > 0.42 && value < 0.72);
    expect(regular).toSatisfy((value) => value > beginner && value > 0.6 && value < 0.87);
    expect(expert).toSatisfy((value) => value > regular && value < 1);
    expect(scores[2]).toBeGreaterThan(2 * scores[0]);
  });
});

test('the level rises with successes, eases with failures, and stands still in gentle play and short rounds', () => {
  const after = (results, setup = {}) => {
    const difficulty = new Difficulty({ players: 1, ...setup }, { up: 0.2, down: 0.1 });
    for (const result of results) difficulty.note(Boolean(result));
    return difficulty.towards(0.5);
  };
  expect(after([1, 1, 1])).toBeLessThan(after([1, 1]));
  expect(after([1, 1, 0])).toBeGreaterThan(after([1, 1]));
  expect(after([1, 1], { players: 2 })).toBe(after([1]));
  expect([after([0]), after([1], { isGentle: true }), after([1], { twist: 'any' })]).toEqual([1, 1, 1]);
});

test.each([
  ['keeper', (game) => game.of('level').map(({ level }) => level.name)],
  ['beat', (game) => game.events.slice(0, 12).map(({ note }) => note.up)],
])('%s varies with the seed, and one seed gives one round', (id, shapeOf) => {
  const shapes = [1, 1, 2, 3].map((seed) => String(shapeOf(SIMULATED[id].play(SKILLS.regular, { seed, seconds: 45 }))));
  expect([shapes[0] === shapes[1], new Set(shapes).size]).toEqual([true, 3]);
});

test('Shapes brings every kind of wall to someone who keeps up, and only plain ones to someone who does not', () => {
  const kindsFor = (isPosing) => {
    const [game, kinds] = [table(ShapesRules), new Set()];
    const truth = () => (
      kinds.add(game.rules.kind),
      [person(game, { posture: (isPosing && game.rules.targets()[0]) || AT_EASE })]
    );
    game.until(() => game.rules.isOver, filming(game, truth));
    return [kinds.size, game.of('verdict').length];
  };
  expect([kindsFor(true), kindsFor(false)]).toEqual([
    [4, 24],
    [1, 14],
  ]);
});

test.each([
  [SliceRules, 60],
  [DucksRules, 130],
  [SnowballRules, 14],
])('a first round of %o outlasts someone who has not succeeded yet', (Rules, seconds) => {
  const [first, later] = [true, false].map((isFirst) => {
    const game = table(Rules, { isFirst, seed: 2 });
    const hand = game.pointer({ x: 0.5, y: 0.99 }, 'touch');
    game.wait(seconds, () => {
      const [ball, ...trees] = game.rules.targets();
      const tree = ball?.kind === 'ball' && trees.find(({ y }) => y > ball.y + 0.08);
      if (tree) hand.moveTo(tree);
    });
    return game.rules.isOver || game.of('end').length > 0;
  });
  expect([first, later]).toEqual([false, true]);
});

test('a first round of Slice can be lost after the first cut', () => {
  const game = table(SliceRules, { isFirst: true, seconds: 4 });
  game.playAs({ fruit: 'swipe' }, SKILLS.expert);
  game.wait(40);
  expect([game.rules.scores[0] > 0, game.rules.isOver]).toEqual([true, true]);
});

test('scores of earlier rules are listed on a board of their own, and gentle play keeps its board', () => {
  const game = { id: 'keeper', edition: 2, modes: { classic: '' }, players: [1, 2] };
  const stored = ['keeper/classic', 'keeper/classic/2', 'keeper/classic/gentle', 'keeper/classic/v2'];
  const boards = listBoards([game], (key) => stored.includes(key));
  expect(boards.map((board) => [boardOf(board), Boolean(board.isEarlier)])).toEqual([
    ['keeper/classic/v2', false],
    ['keeper/classic/gentle', false],
    ['keeper/classic', true],
    ['keeper/classic/2', true],
  ]);
});
