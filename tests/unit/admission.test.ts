// Who gets a seat across the room, and which.
import { describe, expect, test } from 'vitest';
import { HeadCount } from '../../src/js/flow/camera/head-count';
import { Party } from '../../src/js/flow/round/party';
import { range } from './helpers';
import { arm, BLUE, body, GREEN, handAt, MOVING, PICTURE, RED, rosterFor, WATCHING } from './observations';

const seatsOf = ({ people }) => people.map(({ seat }) => seat);
const pointing = ({ limbs }) => limbs.map(({ bodyId }) => bodyId);
const mover = (id, x, more = {}) => body(id, x, RED, 'down', { signs: MOVING, ...more });
const watcher = (id, x) => body(id, x, BLUE, 'down', { signs: WATCHING });
const THREE = [body(1, 900, RED), body(2, 300, GREEN), body(3, 600, BLUE)];

describe('in a menu', () => {
  test('each who raises a hand gets a seat, in the order in which they stand, and the first drives', () => {
    const { see } = rosterFor();
    const states = [1, 2, 3].map((count) => see(200, ...THREE.slice(0, count), watcher(4, 1200), mover(5, 80)));
    expect(states.map((state) => seatsOf(state).slice(0, -2))).toEqual([[0], [1, 0], [2, 0, 1]]);
    expect([seatsOf(states[2]).slice(-2), states.map(pointing)]).toEqual([
      [undefined, undefined],
      [[1], [1], [1]],
    ]);
  });

  test.each([
    ['is lowered', body(1, 900, RED, 'down'), [2]],
    ['has long been still', { ...THREE[0], arms: [arm(960, 200, { stillMs: 4000 })] }, [2]],
    ['rests on a button', { ...THREE[0], arms: [arm(960, 200, { stillMs: 2000 })] }, [1]],
  ])('the pointer of a hand that %s goes to %j', (_, first, driver) => {
    const { see } = rosterFor();
    see(200, THREE[0]);
    expect(pointing(see(800, first, THREE[1]))).toEqual(driver);
  });

  test('two who change places change numbers', () => {
    const { see } = rosterFor();
    see(200, body(1, 500, RED), body(2, 700, GREEN));
    expect(seatsOf(see(200, body(1, 610, RED), body(2, 600, GREEN)))).toEqual([0, 1]);
    expect(seatsOf(see(200, body(1, 700, RED), body(2, 500, GREEN)))).toEqual([1, 0]);
  });

  test('a round for fewer keeps those who were busiest', () => {
    const { see, ask } = rosterFor();
    see(200, ...THREE);
    const resting = [THREE[0], body(2, 300, GREEN, 'down', { signs: WATCHING }), THREE[2]];
    see(1000, ...resting);
    ask({ seating: 'round', players: 2 });
    expect(seatsOf(see(100, ...resting))).toEqual([1, undefined, 0]);
  });

  test('Players follows who is there, but lowers no number that was set', () => {
    const config = { options: { players: 1 }, set: (change) => Object.assign(config.options, change) };
    const [{ see }, count] = [rosterFor(), new HeadCount(config)];
    const playersWith = (people) => (count.update(see(3500, ...THREE.slice(0, people))), config.options.players);
    expect([1, 3, 2].map(playersWith)).toEqual([1, 3, 2]);
    config.set({ players: 1 });
    expect(playersWith(2)).toBe(1);
    config.set({ players: 4 });
    expect([3, 1].map(playersWith)).toEqual([4, 4]);
  });
});

describe.each(['round', 'joining'])('where the number is known (%s)', (seating) => {
  test('those who face us and move are seated with no raised hand, and point only once they use an arm', () => {
    const { see } = rosterFor({ seating, players: 4 });
    const others = [watcher(3, 100), mover(4, 1150, { facing: -1 }), mover(5, 650, { velocity: 2.5 })];
    const state = see(1500, mover(1, 400), body(2, 900, RED, 'up', { signs: MOVING }), ...others);
    expect([seatsOf(state).map((seat) => seat !== undefined), pointing(state)]).toEqual([
      [true, true, false, false, false],
      [],
    ]);
    expect(pointing(see(100, mover(1, 400), body(2, 900), ...others))).toEqual([2]);
  });

  test('a back row gets no seat while the front row plays, but a child beside them does', () => {
    const { see } = rosterFor({ seating, players: 3 });
    const [back, child] = [
      body(2, 300, GREEN, 'up', { torso: 85, y: 240 }),
      body(3, 900, BLUE, 'up', { torso: 85, y: 440 }),
    ];
    expect(seatsOf(see(3000, body(1, 600), back, child))).toEqual([1, undefined, 2]);
  });

  test('of two who dance, the one in front is seated', () => {
    const { see } = rosterFor({ seating });
    expect(seatsOf(see(1500, body(1, 560, GREEN, 'up', { torso: 125, y: 290 }), body(2, 660)))).toEqual([undefined, 0]);
  });

  test('someone who has only stood there gives way to someone who plays', () => {
    const { see } = rosterFor({ seating });
    expect(seatsOf(see(8000, mover(1, 300)))).toEqual([0]);
    expect(seatsOf(see(1000, mover(1, 300), body(2, 900, GREEN)))).toEqual([undefined, 0]);
  });

  test.each([false, true])('seats run from the left of the screen, whoever came first (mirrored: %s)', (isMirrored) => {
    const { see } = rosterFor({ seating, players: 3, isMirrored });
    const people = [body(1, 640, RED), body(2, 880, GREEN), body(3, 1120, BLUE)];
    const [, , last] = [1, 2, 3].map((count) => see(1200, ...people.slice(0, count)));
    expect(seatsOf(last)).toEqual(isMirrored ? [2, 1, 0] : [0, 1, 2]);
  });
});

test('someone who moves about behind a desk takes no seat from its finger', () => {
  const { see } = rosterFor({ seating: 'round' });
  const finger = handAt(1, 300, 300, 200);
  expect(seatsOf(see(2000, mover(1, 900)))).toEqual([0]);
  expect(see(100, mover(1, 900), finger)).toMatchObject({ people: [{ seat: undefined }], limbs: [{ seat: 0 }] });
  expect(seatsOf(see(5000, body(1, 900, RED, 'up', { signs: { ...MOVING, gesture: 1 } })))).toEqual([undefined]);
});

test('a latecomer to a round changes nobody’s number, since a score goes with it', () => {
  const { see } = rosterFor({ seating: 'round', players: 2 });
  expect(seatsOf(see(10_000, body(1, 700)))).toEqual([1]);
  expect(seatsOf(see(1000, body(1, 700), body(2, 1100, GREEN)))).toEqual([1, 0]);
});

test('someone who comes late to a round keeps the free seat, and gets the lane where they stand', () => {
  const { see, ask } = rosterFor({ players: 3 });
  ask({ seating: 'round' });
  const pair = [body(1, 450, RED), body(2, 640, GREEN)];
  const before = seatsOf(see(8000, ...pair));
  const { people, lanes } = see(2000, ...pair, body(3, before[0] === 0 ? 150 : 1000, BLUE));
  expect(seatsOf({ people }).slice(0, 2)).toEqual(before);
  expect(people.sort((a, b) => a.x - b.x).map(({ seat }) => lanes[seat])).toEqual([0, 1, 2]);
  expect(lanes).not.toEqual([0, 1, 2, 3]);
});

test("someone who joins between a party's rounds is added, and the others keep their stars", () => {
  const party = new Party({ players: 2, seed: 1 }, Array(2).fill({ game: { modes: {} }, short: { par: [10, 20] } }));
  const { see } = rosterFor({ players: 2 });
  party.reseat(see(500, THREE[0], THREE[2]).players);
  party.award([25, 0]);
  party.reseat(see(500, ...THREE).players);
  expect([party.totals, party.lastStars, party.spec.players]).toEqual([[0, 4, 1], [0, 4, 1], 3]);
  party.reseat(see(4000, THREE[0], THREE[1]).players);
  expect(party.totals).toEqual([0, 1, 4]);
  expect(party.next.players, 'whoever has left is dealt no lane').toBe(2);
});

test('the library seats the nearest who face the camera, with no sign from them', () => {
  const { see } = rosterFor({ players: 2, seating: 'nearest' });
  const standing = (id, x, more) => body(id, x, RED, 'down', { signs: WATCHING, ...more });
  const people = [{ torso: 115 }, { torso: 150 }, { torso: 140 }, { torso: 160, facing: -1 }].map((more, at) =>
    standing(at + 1, 150 + 320 * at, more),
  );
  see(1000, people[0]);
  expect(seatsOf(see(1500, ...people)).map((seat) => seat !== undefined)).toEqual([false, true, true, false]);
});

test('on a starved machine everyone keeps their pointer between their turns, and on a quick one an old reading points nowhere', () => {
  const pointersWith = (gapMs, ageOf) => {
    const { roster, see } = rosterFor({ players: 3, seating: 'round' });
    see(2000, ...THREE);
    const counts = range(30).map((turn) => {
      const bodies = THREE.map((each, index) => ({ ...each, age: ageOf(turn, index) }));
      return roster.update({ time: 2100 + gapMs * (turn + 1), picture: PICTURE, hands: [], bodies }).limbs.length;
    });
    return Math.min(...counts.slice(10));
  };
  expect(pointersWith(250, (turn, index) => 250 * ((turn + index) % 3))).toBe(3);
  expect(pointersWith(33, (_, index) => (index === 0 ? 500 : 0))).toBe(2);
});

test('a menu waits for a moment when one of several takes a seat, and not for someone alone', () => {
  const gathering = (...people) => {
    const count = new HeadCount({ options: { players: 1 }, set() {} });
    const roster = rosterFor({ seating: 'menu' }).see(1000, ...people);
    return [0, 2500, 1000].map((ms) => (count.update(roster, ms), count.isGathering));
  };
  expect([gathering(body(1, 300), watcher(2, 900)), gathering(body(1, 300))]).toEqual([
    [true, true, false],
    [false, false, false],
  ]);
});
