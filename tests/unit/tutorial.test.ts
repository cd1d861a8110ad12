import { describe, expect, test } from 'vitest';
import { usesArm, USUAL_ABILITIES } from '../../src/js/core/abilities';
import { AT_EASE } from '../../src/js/game-kit/rules/posture';
import { TutorialRules } from '../../src/js/game-kit/rules/tutorial';
import { table } from './helpers';
import { person } from './people';

function tutorial(gesture, options = {}, isByBody = false) {
  const Rules = class extends TutorialRules {
    constructor(setup) {
      super(setup, gesture, isByBody, 20);
    }
  };
  return table(Rules, options);
}

test.each(['swipe', 'rest', 'touch', 'lean', 'jump', 'swing'])(
  'a pointer makes a %s, and that ends the tutorial',
  (gesture) => {
    const game = tutorial(gesture);
    const hand = game.pointer({ x: 0.5, y: 0.9 }, 'camera');
    game.wait(10);
    const [target] = game.rules.targets();
    expect([game.rules.isOver, target.kind, target.face]).toEqual([false, 'practice', gesture]);
    game.wait(1.7, () => hand.moveTo(target));
    expect([game.of('practised').length, game.rules.isOver]).toEqual([1, true]);
  },
);

test('a pointer that a menu has left on the spot makes no move', () => {
  const game = tutorial('touch');
  game.step();
  game.pointer(game.rules.targets()[0]);
  game.wait(3);
  expect(game.of('practised')).toEqual([]);
});

test('passing over is no rest', () => {
  const game = tutorial('rest');
  const hand = game.pointer({ x: 0, y: 0 }, 'camera');
  game.wait(8, () => hand.moveTo({ x: 0.5 + 0.45 * Math.sin(game.time / 400), y: game.rules.targets()[0]?.y ?? 0 }));
  expect(game.of('practised')).toEqual([]);
});

describe.each([
  ['both', 1],
  ['left', 1],
  ['right', 0.55],
])('someone who uses %s arms, with a reach of %f,', (arms, span) => {
  const options = { abilities: [{ ...USUAL_ABILITIES, arms, span }] };
  const lifting = (angle) => ({
    posture: { ...AT_EASE, arms: [0, 0, 1, 1].map((side) => (usesArm({ arms }, side) ? span * angle : 10)) },
  });

  test.each([
    ['touch', (game) => ({ hands: [game.rules.targets()[0]] })],
    ['pose', () => lifting(110)],
    ['swing', () => lifting(160)],
    ['lean', () => ({ posture: { ...AT_EASE, lean: -12 } })],
    ['jump', () => ({ moves: [{ kind: 'jump', age: 0 }] })],
  ])('makes a %s, and none by standing there', (gesture, move) => {
    const game = tutorial(gesture, options, true);
    game.skeletons = [person(game)];
    game.wait(5);
    const before = game.of('practised').length;
    game.skeletons = [person(game, move(game))];
    game.step();
    expect([before, game.of('practised').length]).toEqual([0, 1]);
  });
});

test('nobody is kept waiting for long, by a friend or by a move that they cannot make', () => {
  const [alone, together] = [1, 2].map((players) => tutorial('touch', { players }));
  const hand = together.pointer({ x: 0.9, y: 0.9 }, 'camera', 1);
  together.wait(1);
  hand.moveTo(together.rules.targets()[1]);
  for (const game of [alone, together]) game.until(() => game.rules.isOver);
  expect([alone.time / 1000, together.time / 1000]).toEqual([expect.closeTo(20, 0), expect.closeTo(5, 0)]);
});
