import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { PairsRules } from '../../src/js/game/pairs/rules/pairs';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { KINDS } from '../../src/js/game/pairs/rules/tuning';
import { range, SEEDED, table } from './helpers';

function dealt(options = {}) {
  const game = table(PairsRules, options);
  game.until(() => game.rules.phase === 'play');
  const down = () => game.rules.board.cards.filter(({ state }) => state === 'down');
  const pick = (...choices) => choices.forEach((choice) => (game.rules.request(choice), game.step()));
  return Object.assign(game, {
    pick,
    at: (card) => game.rules.layout.centreOf(card.index),
    match() {
      const first = game.rules.board.up[0] ?? down()[0];
      pick(
        first,
        down().find((card) => card !== first && card.face === first.face),
      );
    },
    mismatch: () =>
      pick(
        down()[0],
        down().find(({ face }) => face !== down()[0].face),
      ),
    finish: () =>
      game.until(
        () => game.rules.isOver,
        () => game.rules.phase === 'play' && game.match(),
      ),
  });
}

test.each([
  [1280, 720, ['4x3', '4x4', '6x4']],
  [390, 844, ['3x4', '4x4', '4x6']],
])('at %i by %i the boards are %j, wholly on the screen', (width, height, expected) => {
  const game = dealt({ width, height });
  const grids = new Set();
  game.until(
    () => game.rules.isOver,
    () => {
      if (game.rules.phase !== 'play') return;
      grids.add(`${game.rules.layout.columns}x${game.rules.layout.rows}`);
      for (const { x, radius } of game.rules.targets())
        expect(Math.abs(x - 0.5) + radius / game.viewport.field.width).toBeLessThan(0.5);
      game.match();
    },
  );
  expect([...grids]).toEqual(expected);
});

test('faces show during the preview and while turned, and matched cards are no targets', () => {
  const preview = table(PairsRules);
  preview.until(() => preview.rules.phase === 'preview');
  expect(preview.rules.targets().filter(({ face }) => face)).toHaveLength(12);
  const game = dealt();
  expect(game.rules.targets().some((target) => 'face' in target)).toBe(false);
  game.match();
  game.mismatch();
  expect([game.rules.targets().length, game.rules.targets().filter(({ face }) => face).length]).toEqual([10, 2]);
  game.wait(1.02);
  expect(game.rules.targets().filter(({ face }) => face)).toEqual([]);
});

test('a steady rest turns a card, once; passing over turns none', () => {
  const game = dealt();
  const [card] = game.rules.board.cards;
  const hand = game.pointer({ x: 0.2, y: game.at(card).y }, 'camera');
  game.wait(4, () => hand.moveTo({ x: 0.5 + 0.3 * Math.sin(game.time / 700), y: game.at(card).y }));
  expect(game.of('turned')).toEqual([]);
  hand.moveTo(game.at(card));
  game.wait(1.4);
  game.pick(game.rules.board.cards.find(({ face }) => face !== card.face));
  game.wait(4);
  expect(game.of('turned').filter((event) => event.card === card)).toHaveLength(1);
});

test('the score rewards streaks and few moves, and not speed', () => {
  const score = (before) => {
    const game = dealt();
    before(game);
    game.finish();
    return game.rules.scores[0];
  };
  const perfect = score(() => {});
  expect(perfect).toBe((6 + 8 + 5 * 12) * 150 + 25 * (15 + 28 + 5 * 66));
  expect(score((game) => game.wait(120))).toBe(perfect);
  expect(score((game) => game.mismatch())).toBe(perfect - 25);
  expect(score((game) => (game.match(), game.mismatch()))).toBeLessThan(perfect - 25);
  for (const help of ['hint', 'solve']) expect(score((game) => game.pick(help))).toBeLessThan(perfect);
});

test('a board with too many mismatches earns no further one, and cards that move keep their faces', () => {
  const game = dealt();
  const kinds = new Set();
  game.until(
    () => game.rules.isOver,
    () => {
      const { phase, level, board, kind } = game.rules;
      if (phase !== 'play') return;
      kinds.add(kind);
      expect(board.cards.map(({ index }) => index)).toEqual(range(board.cards.length));
      if (level === 3 && game.of('mismatch').length < 7) game.mismatch();
      else game.match();
    },
  );
  expect([game.of('cleared').length, game.of('move').length, kinds.size]).toEqual([4, 2, 4]);
});

test('after a help at 0 points, a match adds what it says', () => {
  const game = dealt();
  game.pick('hint');
  game.match();
  expect([game.of('help')[0].cost, game.of('match')[0].points, game.rules.scores]).toEqual([0, 100, [100]]);
});

test('each help works once a board: one lights a pair, the other turns one', () => {
  const game = dealt();
  game.pick('hint', 'hint', 'solve', 'solve');
  const [hint, solve] = game.of('help');
  expect(game.of('help')).toHaveLength(2);
  expect(hint.cards[0].face).toBe(hint.cards[1].face);
  expect(solve.cards.map(({ state }) => state)).toEqual(['matched', 'matched']);
  game.until(
    () => game.rules.level === 1,
    () => game.rules.phase === 'play' && game.match(),
  );
  expect(game.rules.helpsLeft).toEqual(['hint', 'solve']);
});

test('two players take turns, a match earns another, and the waiting hand does nothing', () => {
  const game = dealt({ players: 2 });
  game.match();
  expect([game.rules.player, game.rules.scores]).toEqual([0, [100, 0]]);
  game.mismatch();
  game.wait(1.1);
  expect(game.rules.player).toBe(1);
  const hands = [0, 1].map((player) => game.pointer({ x: 0, y: 0 }, 'camera', player));
  const turned = hands.map((hand) => (hand.press(game.rules.targets()[0]), game.step(), game.rules.board.up.length));
  expect(turned).toEqual([0, 1]);
});

test('no timing of picks turns a card twice, matches it with itself or spoils the board', () => {
  const move = fc.record({
    hands: fc.array(fc.nat(11), { maxLength: 2 }),
    request: fc.constantFrom('hint', 'solve', 0, 5, undefined, undefined),
    wait: fc.constantFrom(0.01, 0.01, 0.3, 0.99, 1),
  });
  fc.assert(
    fc.property(
      fc.integer(),
      fc.constantFrom(1, 2),
      fc.array(move, { minLength: 20, maxLength: 80 }),
      (seed, players, moves) => {
        const game = dealt({ seed, players });
        const hands = [0, 1].map(() => game.pointer({ x: 0, y: 0 }, 'camera'));
        for (const { hands: picks, request, wait } of moves) {
          picks.forEach(
            (index, hand) => (hands[hand].moveTo(game.at({ index })), hands[hand].press(game.at({ index }))),
          );
          if (request !== undefined) game.rules.request(game.rules.board.cards[request] ?? request);
          game.wait(wait);
        }
        hands.forEach((hand) => hand.lift());
        game.finish();
        const showing = new Set();
        for (const event of game.events) {
          if (event.type === 'turned') expect(showing.has(event.card) || !showing.add(event.card)).toBe(false);
          if (event.type === 'match' || event.type === 'turnedBack') showing.clear();
        }
        const matches = game.of('match').map(({ cards }) => cards);
        expect(matches.filter(([a, b]) => a.face !== b.face)).toEqual([]);
        expect([matches.length, new Set(matches.flat()).size]).toEqual([74, 148]);
      },
    ),
    SEEDED,
  );
});

test('the shuffle favours no order, even over neighbouring seeds', () => {
  const counts = new Map();
  for (const seed of range(24_000)) {
    const order = new Random(seed).shuffled([1, 2, 3, 4]).join();
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  const chiSquared = [...counts.values()].reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
  expect(counts.size).toBe(24);
  // The 99.9th percentile at 23 degrees of freedom.
  expect(chiSquared).toBeLessThan(49.7);
});

test('a better memory scores more', () => {
  expect(table(PairsRules).playAs(KINDS, SKILLS.expert).score).toBeGreaterThan(
    table(PairsRules).playAs(KINDS, SKILLS.beginner).score,
  );
});
