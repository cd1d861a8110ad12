import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BeatRules } from '../../src/js/game/beat/rules/beat';
import { BubblesRules } from '../../src/js/game/bubbles/rules/bubbles';
import { KeeperRules } from '../../src/js/game/keeper/rules/keeper';
import { BONES } from '../../src/js/game-kit/rules/posture';
import { gap } from '../../src/js/game-kit/rules/rules';
import { ShapesRules } from '../../src/js/game/shapes/rules/shapes';
import { range, SEEDED, table } from './helpers';
import { person } from './people';

const family = fc.record({
  players: fc.integer({ min: 1, max: 4 }),
  torsos: fc.array(fc.integer({ min: 10, max: 22 }), { minLength: 4, maxLength: 4 }),
  y: fc.integer({ min: 30, max: 70 }),
  seed: fc.integer(),
});

test.each([
  ['shot', KeeperRules, 'classic', 'shots'],
  ['note', BeatRules, 'comet-hard', 'notes'],
])(
  "every %s is on the screen, within its player's reach, and nearer to them than to a neighbour",
  (_, Rules, mode, list) => {
    fc.assert(
      fc.property(family, ({ players, torsos, y, seed }) => {
        const game = table(Rules, { mode, players, seed });
        const people = range(players).map((player) =>
          person(game, {
            player,
            x: 0.5 + 0.22 * (player - (players - 1) / 2),
            y: y / 100,
            torso: torsos[player] / 100,
          }),
        );
        const all = new Set();
        game.skeletons = people.map((each) => ({ ...each, isFresh: false }));
        game.wait(45, () => game.rules[list].forEach((target) => all.add(target)));
        expect(all.size).toBeGreaterThan(15 * players);
        for (const target of all) {
          const { sides, torso, x } = people[target.player];
          const reach = Math.min(...sides.map(({ shoulder }) => gap(game.viewport.field, shoulder, target))) / torso;
          expect(reach).toBeLessThan(0.9 * (BONES.upperArm + BONES.forearm));
          expect(Math.min(...people.map((other) => Math.abs(other.x - target.x)))).toBe(Math.abs(x - target.x));
          expect(Math.min(target.x, target.y, 1 - target.x, 1 - target.y)).toBeGreaterThan(0.04);
        }
      }),
      { ...SEEDED, numRuns: 12 },
    );
  },
);

test.each([
  ['barrage', KeeperRules, 'classic'],
  ['penalties', KeeperRules, 'classic'],
  ['rush', ShapesRules, 'classic'],
  ['wobble', ShapesRules, 'classic'],
  ['verse', BeatRules, 'comet'],
  ['chorus', BeatRules, 'sunny-hard'],
  ['foam', BubblesRules, 'classic'],
  ['balloons', BubblesRules, 'classic'],
])('the short round %s keeps targets coming to its end, and knocks nobody out', (twist, Rules, mode) => {
  const game = table(Rules, { twist, mode, players: 2 });
  const late = new Set();
  game.skeletons = range(2).map((player) => person(game, { player, x: 0.3 + 0.4 * player }));
  game.wait(24);
  game.wait(7, () => game.rules.targets().forEach(({ id }) => late.add(id)));
  expect([game.rules.isOver, late.size >= 4]).toEqual([false, true]);
});
