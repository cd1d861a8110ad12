import { describe, expect, test } from 'vitest';
import { AttendanceTracker } from '../../src/js/flow/round/attendance-tracker';
import { starsFor } from '../../src/js/game-kit/rules/party';
import { DucksRules } from '../../src/js/game/ducks/rules/ducks';
import { PairsRules } from '../../src/js/game/pairs/rules/pairs';
import { SliceRules } from '../../src/js/game/slice/rules/slice';
import { SnowballRules } from '../../src/js/game/snowball/rules/snowball';
import { stretchReach } from '../../src/js/input/camera/body-reach';
import { Framing } from '../../src/js/input/camera/framing';
import { range, table } from './helpers';

const SIZE = { width: 1280, height: 720 };

test.each([
  ['lane', { left: 0.25, right: 0.5, isShared: false }],
  ['screen', { left: 0, right: 1, isShared: true }],
])('someone between two neighbours covers their %s by reaching halfway to them', (_, zone) => {
  const [framing, person] = [Object.assign(new Framing(SIZE), { isMirrored: false }), { x: 800, y: 300, torso: 140 }];
  const [left, right] = [-90, 90].map((reach) => {
    const point = { x: 800 + reach, y: 289 };
    stretchReach(
      point,
      person,
      [620, 980].map((x) => ({ ...person, x })),
      zone,
      framing,
    );
    return point.x;
  });
  expect([left <= 1280 * zone.left + 1, right >= 1280 * zone.right - 1]).toEqual([true, true]);
});

describe('attendance', () => {
  /** `here` can be changed as the round goes on. */
  function round(Rules, players, { isAcrossRoom = true, ...options } = {}) {
    const [attendance, here] = [new AttendanceTracker(), new Set(range(players))];
    attendance.open(players);
    const game = table(Rules, { players, attendance, ...options });
    const presence = {
      isByCamera: true,
      isPresent: (player) => here.has(player),
      isFar: () => isAcrossRoom,
      lanes: range(4),
    };
    const wait = (seconds) => game.wait(seconds, () => attendance.update(presence, 1000 / 120, true));
    wait(0.1);
    return { game, here, wait, attendance };
  }

  test('fruit that falls while the only hand is gone costs nothing', () => {
    const { game, here, wait, attendance } = round(SliceRules, 1, { isAcrossRoom: false });
    wait(3);
    here.clear();
    wait(8);
    expect([attendance.isEmpty, game.rules.lives]).toEqual([true, [3]]);
  });

  test('ducks fly on while the only hand is gone, but their time waits', () => {
    const { game, here, wait } = round(DucksRules, 1, { isAcrossRoom: false });
    wait(4);
    here.clear();
    wait(20);
    expect([game.rules.targets().length, game.of('flyAway')]).toEqual([2, []]);
  });

  test('a snowball that nobody steers hits no tree', () => {
    const { game, here, wait } = round(SnowballRules, 1);
    here.clear();
    wait(60);
    expect(game.of('crash')).toEqual([]);
  });

  test.each([SliceRules, SnowballRules])(
    'in %o one of four who leaves loses nothing, and the round ends without them',
    (Rules) => {
      const { game, here, wait } = round(Rules, 4);
      here.delete(2);
      while (!game.rules.isOver && game.time < 300_000) wait(1);
      const lives = game.rules.lives ?? game.rules.lanes.map(({ run }) => run.lives);
      expect([game.rules.isOver, lives]).toEqual([true, [0, 0, 3, 0]]);
    },
  );

  test('in Pairs a sibling cannot play the turn of someone whose arms are down, but gets it once they have left', () => {
    const { game, here, wait } = round(PairsRules, 3);
    wait(5);
    const sibling = game.pointer({ x: 0, y: 0 }, 'camera', 1);
    const turn = () => (sibling.press(game.rules.targets()[0]), wait(0.1), game.of('turned').length);
    expect(turn()).toBe(0);
    here.delete(0);
    wait(4);
    expect([game.rules.player, turn()]).toEqual([1, 1]);
  });
});

test('four get the same throws in Slice, each within their own lane', () => {
  const game = table(SliceRules, { players: 4, mode: 'zen' });
  const thrown = range(4).map(() => new Set());
  game.wait(20, () =>
    game.rules.flyers.forEach(
      ({ id, lane, x }) => (thrown[lane].add(id), Math.floor(4 * x) === lane || expect.fail(`${x} in lane ${lane}`)),
    ),
  );
  expect(thrown.map(({ size }) => size)).toEqual(
    range(4).map(() => expect.toSatisfy((size) => size > 5 && size === thrown[0].size)),
  );
});

test('in Ducks four share one flock, and each has their own shots and score', () => {
  const game = table(DucksRules, { players: 4 });
  game.until(() => game.rules.targets().length === 5);
  game.pointer({ x: 0, y: 0 }, 'keys', 2).press(game.rules.targets()[0]);
  game.wait(0.1);
  expect([game.rules.scores, game.rules.shots]).toEqual([
    [0, 0, 500, 0],
    [3, 3, 2, 3],
  ]);
});

test('of four, only the best gets the winning star', () => {
  expect(starsFor({ par: [10, 20] }, [1, 5, 2, 3])).toEqual([1, 2, 1, 1]);
});
