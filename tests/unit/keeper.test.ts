import { expect, test } from 'vitest';
import { KeeperRules } from '../../src/js/game/keeper/rules/keeper';
import { EVERYONE_HERE } from '../../src/js/game-kit/rules/attendance';
import { table } from './helpers';
import { EXACT, filming, person } from './people';

/** The verdict on the first shot, for someone whose pose `act(shot, seconds until it is due)` gives. */
function firstShot(act, camera = EXACT, options = {}) {
  const game = table(KeeperRules, options);
  const truth = () => {
    const [shot] = game.rules.shots;
    return [person(game, shot && act(shot, shot.dueAt - game.rules.time))];
  };
  const verdict = () => game.events.find(({ type }) => type === 'save' || type === 'goal');
  game.until(verdict, filming(game, truth, camera));
  return verdict();
}

test('a round of gentle play brings each kick with its level, ends on five penalties, and cannot be lost', () => {
  const game = table(KeeperRules, { isGentle: true });
  game.until(() => game.rules.isOver);
  const kicks = game.of('kick').map(({ shot }) => shot.kick);
  expect([...new Set(kicks)]).toEqual(['straight', 'curler', 'lob', 'volley', 'penalty']);
  expect([kicks.slice(-6).filter((kick) => kick === 'penalty').length, game.of('goal').length]).toEqual([
    5,
    kicks.length,
  ]);
});

test.each([0.03, 0.1, 0.25])('a save is judged when the camera saw it, with a lag of %f s', (lag) => {
  const thereFor = (from, to) =>
    firstShot((shot, left) => (left < from && left > to ? { hands: [undefined, shot] } : {}), { ...EXACT, lag }).type;
  expect([thereFor(0.04, -0.04), thereFor(0.6, 0.2), thereFor(-0.2, -1)]).toEqual(['save', 'goal', 'goal']);
});

test('hands, arms, head and chest all stop a shot', () => {
  const bare = { sides: [] };
  const partOf = (act) => firstShot(act, EXACT).part;
  expect([
    partOf((shot) => ({ hands: [shot] })),
    partOf((shot) => ({
      sides: [{ shoulder: { x: shot.x - 0.2, y: shot.y }, elbow: { x: shot.x + 0.2, y: shot.y } }],
    })),
    partOf((shot) => ({ ...bare, x: shot.x, y: shot.y + 0.12 })),
    partOf((shot) => ({ ...bare, x: shot.x, y: shot.y - 0.12 })),
  ]).toEqual(['hand', 'arm', 'head', 'chest']);
});

test('a save rebounds the way that it was struck', () => {
  const struck = (way) =>
    firstShot((shot, left) => ({ hands: [{ x: shot.x - way * Math.min(left, 0.3), y: shot.y }] })).rebound.x;
  expect([struck(1) > 0.8, struck(-1) < -0.8]).toEqual([true, true]);
});

test("friends share the goal: a save is the saver's, whoever it was shot at", () => {
  const game = table(KeeperRules, { players: 2 });
  game.until(() => game.rules.shots.length > 0);
  const [shot] = game.rules.shots;
  const pointer = game.pointer(shot, 'mouse', 1);
  game.until(
    () => game.of('goal').length > 0,
    () => pointer.moveTo(shot),
  );
  expect(game.rules.scores).toEqual([0, 10]);
});

test('someone who is out of sight lets nothing in, and someone without a seat saves nothing', () => {
  const game = table(KeeperRules, { attendance: { ...EVERYONE_HERE, isExcused: () => true } });
  game.wait(10, () => (game.skeletons = [{ ...person(game, { hands: game.rules.shots }), player: undefined }]));
  expect([game.of('kick').length > 2, game.of('goal'), game.of('save')]).toEqual([true, [], []]);
});

test('gentle shots are larger and slower', () => {
  const [usual, gentle] = [false, true].map((isGentle) => firstShot(() => ({}), EXACT, { isGentle }).shot);
  const flight = ({ dueAt, kickedAt }) => dueAt - kickedAt;
  expect([gentle.radius > 1.2 * usual.radius, flight(gentle) > 1.2 * flight(usual)]).toEqual([true, true]);
});

test('the run-up begins well before the kick, and goes to the side of the shot', () => {
  const game = table(KeeperRules);
  const notices = new Map();
  game.wait(60, () =>
    game.rules.shots.forEach((shot) => notices.has(shot) || notices.set(shot, shot.kickedAt - game.rules.time)),
  );
  expect(Math.min(...notices.values())).toBeGreaterThan(0.8);
  expect([...notices.keys()].filter(({ x, side }) => Math.sign(x - 0.5) !== side)).toEqual([]);
});
