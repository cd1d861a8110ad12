// One arm, a chair, a short reach, a tremor and ease, in the games' own rules.
import { describe, expect, test } from 'vitest';
import { dropFor, USUAL_ABILITIES } from '../../src/js/core/abilities';
import { Random } from '../../src/js/core/random';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { Handicap } from '../../src/js/game-kit/rules/ease';
import { AT_EASE } from '../../src/js/game-kit/rules/posture';
import { StrikingBot } from '../../src/js/game-kit/rules/striking-bot';
import { BeatRules } from '../../src/js/game/beat/rules/beat';
import { BubblesRules } from '../../src/js/game/bubbles/rules/bubbles';
import { DanceRules } from '../../src/js/game/dance/rules/dance';
import { DashRules } from '../../src/js/game/dash/rules/dash';
import { KeeperRules } from '../../src/js/game/keeper/rules/keeper';
import { ShapesRules } from '../../src/js/game/shapes/rules/shapes';
import { RESTING } from '../../src/js/input/blocked-spots';
import { STANDING_AT_HOME } from '../../src/js/input/moves/move';
import { ReachLesson } from '../../src/js/input/reach-lesson';
import { range, STEP, table } from './helpers';
import { EXACT, filming, person } from './people';

const having = (...each) => ({ abilities: each.map((own) => ({ ...USUAL_ABILITIES, ...own })) });
const SEATED = { stance: { ...STANDING_AT_HOME, isSeated: true } };
const TORSO = 0.22;

function playOut(Rules, options, who) {
  const game = table(Rules, options);
  game.until(
    () => game.rules.isOver,
    filming(game, () => [who(game)].flat(), { ...EXACT, every: 0.02 }),
  );
  return game;
}

describe.each([
  ['left', 0],
  ['right', 1],
])('someone who uses only their %s arm', (arms, side) => {
  const options = having({ arms });
  const oneArmed = (skeleton) => ({
    ...skeleton,
    sides: skeleton.sides.map((each, index) => (index === side ? each : { shoulder: each.shoulder })),
  });

  test('fits every wall of Shapes, and none by standing there', () => {
    const perfects = (isPosing) =>
      playOut(ShapesRules, options, (game) =>
        oneArmed(person(game, { posture: (isPosing && game.rules.targets()[0]) || AT_EASE })),
      )
        .of('verdict')
        .filter(({ isPerfect, isThrough }) => (isPosing ? isPerfect : isThrough)).length;
    expect([perfects(true), perfects(false)]).toEqual([24, 0]);
  });

  test('scores as much in Beat as with two', () => {
    const hands = ({ rules }, count) =>
      rules.notes
        .filter(({ at, length }) => Math.abs(rules.song.position - at - length / 2) < 0.06 + length / 2)
        .slice(0, count);
    const rest = { x: 0.5, y: 0.95 };
    const one = playOut(BeatRules, { mode: 'sunny', ...options }, (game) =>
      oneArmed(person(game, { hands: Array(2).fill(hands(game, 1)[0] ?? rest) })),
    );
    const two = playOut(BeatRules, { mode: 'sunny' }, (game) =>
      person(game, { hands: [...hands(game, 2), rest, rest].slice(0, 2) }),
    );
    expect([one.of('miss').length, one.of('hit').length]).toEqual([0, two.of('hit').length]);
  });

  test('scores as much in Dance as with two, and little by standing there', () => {
    const copying = (game) => person(game, { posture: game.rules.dance.postureAt(game.rules.song.position) });
    const [one, two, still] = [
      [options, (game) => oneArmed(copying(game))],
      [{}, copying],
      [options, (game) => oneArmed(person(game))],
    ].map(([own, who]) => playOut(DanceRules, { mode: 'disco', ...own }, who).rules.scores[0]);
    expect([one / two, still / two]).toEqual([expect.closeTo(1, 1), expect.toSatisfy((share) => share < 0.35)]);
  });

  test("takes Dash's coins on both sides", () => {
    const game = table(DashRules, options);
    game.skeletons = [oneArmed(person(game, { hands: Array(2).fill({ x: side ? 0.65 : 0.35, y: 0.45 }) }))];
    game.wait(14);
    expect(new Set(game.of('coin').map(({ thing }) => thing.side))).toEqual(new Set([-1, 0, 1]));
  });

  test('gets no shot that is far across their body', () => {
    const game = playOut(KeeperRules, options, person);
    const across = game
      .of('kick')
      .map(({ shot }) => ((0.5 - shot.x) * (2 * side - 1) * game.viewport.field.width) / TORSO);
    expect([Math.max(...across) < 0.45, Math.min(...across) < -1]).toEqual([true, true]);
  });
});

describe('someone seated', () => {
  test('is dealt no crouch, though their knees are in the picture', () => {
    const poses = range(4).flatMap((seed) =>
      playOut(ShapesRules, { seed }, (game) => person(game, { hasLegs: true, ...SEATED }))
        .of('verdict')
        .map(({ hole }) => hole.pose.crouch),
    );
    expect(new Set(poses)).toEqual(new Set([0]));
  });

  test('cannot have a save taken by a neighbour', () => {
    const taken = (who) =>
      playOut(KeeperRules, { players: 2 }, (game) => [
        person(game, { x: 0.35, ...who }),
        person(game, { x: 0.65, player: 1, hands: [game.rules.shots.find(({ player }) => player === 0)] }),
      ])
        .of('save')
        .filter(({ shot, player }) => shot.player === 0 && player === 1).length;
    expect([taken({}) > 10, taken(SEATED)]).toEqual([true, 0]);
  });
});

describe('a short reach', () => {
  const options = having({ span: 0.55 });

  test.each([
    [1.4, -1.1, 1],
    [1.3, -0.1, 0.55],
    [0.9, -0.9, 0.7],
    [0.5, 1.1, undefined],
  ])('of %f torsos aside and %f down is learned as %s, despite a wrong reading', (aside, drop, span) => {
    const lesson = new ReachLesson();
    for (let frame = 0; lesson.progress < 1; frame++) {
      const [x, y] = frame === 9 ? [200, -200] : frame % 40 < 20 ? [100 * aside, 90] : [30, 100 * drop];
      lesson.observe({ x: 0, y: 0, torso: 100, arms: [{ x, y, isSeen: true }] }, 50);
    }
    expect(lesson.span).toBe(span);
  });

  test.each([
    [KeeperRules, 'kick', 'shot'],
    [BeatRules, 'miss', 'note'],
  ])('has all of its targets within it: %#', (Rules, event, thing) => {
    const game = playOut(Rules, { mode: 'sunny', ...options }, person);
    const places = game.of(event).map((each) => each[thing]);
    expect(Math.max(...places.map(({ x }) => (Math.abs(x - 0.5) * game.viewport.field.width) / TORSO))).toBeLessThan(
      0.7,
    );
    expect(Math.min(...places.map(({ y }) => (y - 0.45) / TORSO))).toBeGreaterThanOrEqual(
      dropFor({ span: 0.55 }, -0.85),
    );
  });

  test('gets holes that lift no arm much above the shoulder, and that standing there does not fit', () => {
    const verdicts = playOut(ShapesRules, options, person).of('verdict');
    expect(Math.max(...verdicts.flatMap(({ hole: { pose } }) => [pose.arms[0], pose.arms[2]]))).toBeLessThan(105);
    expect(verdicts.filter(({ isThrough }) => isThrough)).toEqual([]);
  });
});

describe('a hand', () => {
  /** The share of its second second in which it counts as resting. `path(seconds)` is in pixels. */
  function restingShare(path) {
    const game = table(BubblesRules);
    const { cursor } = game.pointer({ x: 0.5, y: 0.5 }, 'camera');
    const rests = [];
    game.wait(2, () => {
      cursor.moveTo(640 + path(game.time / 1000), 360, game.time);
      if (game.time > 1000) rests.push(cursor.pointer.drift < RESTING.speed);
    });
    return rests.filter(Boolean).length / rests.length;
  }

  test.each([3, 5, 9])('rests although it shakes by 20 px, %i times a second', (hz) =>
    expect(restingShare((time) => 20 * Math.sin(2 * Math.PI * hz * time))).toBe(1),
  );

  test('rests as soon as it has stopped, and not while it passes or waves', () => {
    const paths = [(time) => 600 * Math.min(time, 0.9), (time) => 300 * time, (time) => 250 * Math.sin(6 * time)];
    expect(paths.map(restingShare)).toEqual([1, 0, expect.toSatisfy((share) => share < 0.35)]);
  });
});

describe('ease', () => {
  /** How many of 40 races the first wins, who scores at this share of the other's rate. */
  const wins = (ease, rate) =>
    range(40).filter((seed) => {
      const [random, earned] = [new Random(seed), [0, 0]];
      const handicap = new Handicap(having({ ease }, {}), earned);
      for (let chance = 0; chance < 80; chance++) {
        [0.6 * rate, 0.6].forEach((odds, player) => (earned[player] += 10 * Number(random.chance(odds))));
        handicap.update(earned);
      }
      expect(handicap.scores[1]).toBe(earned[1]);
      return handicap.scores[0] > handicap.scores[1];
    }).length;

  test.each([
    [1, 0.7],
    [2, 0.5],
  ])('of step %i lets either win, when one scores %f of what the other does', (ease, rate) => {
    expect([wins(0, rate) < 3, wins(ease, rate)]).toEqual([
      true,
      expect.toSatisfy((count) => count >= 8 && count <= 32),
    ]);
  });

  test('adds nothing to the score of someone who plays alone', () => {
    const handicap = new Handicap(having({ ease: 2 }), [0]);
    handicap.update([30]);
    expect(handicap.scores).toEqual([30]);
  });

  test('lets a beginner stop more shots', () => {
    const saves = [0, 2].map((ease) => {
      const game = table(KeeperRules, having({ ease }));
      const bot = new StrikingBot('block', SKILLS.beginner, new Random(3), game.viewport.field);
      const truth = () => (bot.update(STEP, game.rules.targets()), [person(game, { hands: [bot] })]);
      game.until(() => game.rules.isOver, filming(game, truth));
      return game.of('save').length;
    });
    expect(saves[1]).toBeGreaterThan(saves[0]);
  });
});
