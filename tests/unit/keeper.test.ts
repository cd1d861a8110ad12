import { expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { KeeperRules } from '../../src/js/game/keeper/rules/keeper';
import { EVERYONE_HERE } from '../../src/js/game-kit/rules/attendance';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { StrikingBot } from '../../src/js/game-kit/rules/striking-bot';
import { median, range, table } from './helpers';
import { EXACT, filming, person, playByArms } from './people';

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

test('a round brings each kick with its level, ends on five penalties, and cannot be lost', () => {
  const game = table(KeeperRules);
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

test("with an arm's lag and error a beginner saves most shots, and skill shows", () => {
  const [beginner, regular, expert] = Object.values(SKILLS).map((skill) =>
    median(
      range(5).map((seed) => {
        const game = table(KeeperRules, { seed });
        playByArms(game, (side) => new StrikingBot('block', skill, new Random(seed + side), game.viewport.field));
        return game.of('save').length / game.of('kick').length;
      }),
    ),
  );
  expect([beginner > 0.5, beginner < 0.85, regular > beginner + 0.1, expert > 0.95]).toEqual([true, true, true, true]);
});
