import { describe, expect, test } from 'vitest';
import { isFarBody } from '../../src/js/tracking/roster/distance';
import { arm, BLUE, body, GREEN, handAt, PICTURE, RED, rosterFor, WATCHING } from './observations';

const seatsOf = ({ people }) => people.map(({ seat }) => seat);
const limbsOf = ({ limbs }) =>
  limbs.map(({ hand, seat }) => `${hand ? `finger ${hand.id}` : 'arm'} for ${seat}`).sort();

describe('a seat', () => {
  test('waits ten seconds for its person, and then for anybody', () => {
    const { see } = rosterFor({ seating: 'round', players: 2 });
    const [stays, stranger] = [body(1, 300, RED), body(3, 900, BLUE)];
    expect(seatsOf(see(100, stays, body(2, 900, GREEN)))).toEqual([0, 1]);
    expect(seatsOf(see(9900, stays, stranger))).toEqual([0, undefined]);
    expect(seatsOf(see(100, stays, stranger, body(4, 100, GREEN, 'down')))).toEqual([0, undefined, 1]);
    expect(seatsOf(see(11_000, stays, stranger))).toEqual([0, 1]);
  });

  test.each([
    ['open', 1],
    ['round', 2],
  ])('is that of its own finger, which was found first (%s, for %i)', (seating, players) => {
    const { see } = rosterFor({ seating, players });
    const finger = handAt(1, 360, 200, 52);
    see(100, finger);
    expect(seatsOf(see(100, finger, body(2, 900, BLUE), body(1, 300, RED)))).toEqual([1, 0]);
  });

  test('does not pass to an onlooker who is dressed alike', () => {
    const { see } = rosterFor({ seating: 'round', players: 2 });
    const onlooker = body(2, 500, RED, 'down', { signs: WATCHING });
    see(500, body(1, 300, RED), onlooker);
    expect(seatsOf(see(3000, onlooker))).toEqual([undefined]);
  });

  test('goes back to its person when the tracker has mixed two up', () => {
    const { see } = rosterFor({ seating: 'round', players: 2 });
    see(1000, body(1, 560, RED), body(2, 720, GREEN));
    expect(seatsOf(see(600, body(1, 560, GREEN), body(2, 720, RED)))).toEqual([1, 0]);
  });

  test.each([
    ['menu', [0, 1]],
    ['round', [0, undefined]],
  ])('in a %s, of someone whose arms are down, beside another who raises one: %j', (seating, seated) => {
    const { see } = rosterFor({ seating });
    see(100, body(1, 300, RED));
    expect(seatsOf(see(3000, body(1, 300, RED, 'down'), body(2, 900, GREEN)))).toEqual(seated);
  });

  test('is joined in about a second', () => {
    const { see } = rosterFor({ seating: 'joining', players: 2 });
    expect(see(500, body(1, 300)).people).toMatchObject([{ seat: undefined, joinProgress: expect.closeTo(0.55, 1) }]);
    expect(seatsOf(see(500, body(1, 300)))).toEqual([0]);
  });

  test('leaves room for those who may yet join, and the round that follows closes the gaps', () => {
    const { see, ask } = rosterFor({ seating: 'joining', players: 4 });
    const pair = [body(1, 450, RED), body(2, 1100, GREEN)];
    expect(seatsOf(see(1100, ...pair))).toEqual([1, 3]);
    ask({ seating: 'round', players: 2 });
    expect(seatsOf(see(100, ...pair))).toEqual([0, 1]);
  });

  test('stays with its person through any change of light, even if they are lost for a moment', () => {
    const { see } = rosterFor({ seating: 'round', players: 2 });
    see(1000, body(1, 300, RED), body(2, 900, GREEN));
    expect(seatsOf(see(600, body(1, 300, BLUE), body(2, 900, BLUE)))).toEqual([0, 1]);
    see(500);
    expect(seatsOf(see(100, body(3, 310, [0, 0, 0], 'down'), body(4, 890, [1, 1, 1], 'down')))).toEqual([0, 1]);
  });

  test('is kept for its person by a tracker that starts afresh, and uses its ids again', () => {
    const [first, second] = [1, 2].map(() => rosterFor({ seating: 'round', players: 2 }));
    second.roster.restore(first.see(100, body(1, 560, RED), body(2, 720, GREEN)).players);
    expect(seatsOf(second.see(100, body(1, 560, GREEN, 'down'), body(2, 720, RED, 'down')))).toEqual([1, 0]);
  });

  test('goes to someone who has not raised a hand, once their finger is found on a raised arm', () => {
    const { see } = rosterFor();
    const shy = body(1, 640, RED, 'up', { signs: WATCHING });
    expect([see(100, shy), see(100, shy, handAt(1, 700, 200, 52))].map(seatsOf)).toEqual([[undefined], [0]]);
  });
});

describe('at a desk', () => {
  test('fingers keep their seats as they cross, and are seated from left to right for a new round', () => {
    const { see, ask } = rosterFor({ players: 2 });
    see(100, handAt(1, 300, 300, 200), handAt(2, 900, 300, 200));
    const crossed = [handAt(1, 500, 300, 200), handAt(2, 200, 300, 200)];
    expect(limbsOf(see(100, ...crossed))).toEqual(['finger 1 for 0', 'finger 2 for 1']);
    ask({ seating: 'round' });
    expect(limbsOf(see(100, ...crossed))).toEqual(['finger 1 for 1', 'finger 2 for 0']);
  });

  test('a finger whose seat was taken while it was out of sight gets the other one', () => {
    const { see } = rosterFor({ players: 2 });
    const [first, second] = [handAt(1, 300, 300, 200), handAt(2, 500, 300, 200)];
    see(100, first);
    see(100, { ...first, hand: undefined }, second);
    expect(new Set(see(100, first, second).limbs.map(({ seat }) => seat))).toEqual(new Set([0, 1]));
  });

  test('a body that is followed only to be drawn does not point, and stays the player when its finger is lowered', () => {
    const { see } = rosterFor({ sense: 'finger' });
    expect(see(100, body(5, 640))).toMatchObject({ limbs: [], players: [] });
    see(100, body(5, 640), handAt(1, 700, 200, 52));
    expect(see(100, body(5, 640))).toMatchObject({
      limbs: [],
      players: [{ seat: 0, isPresent: false, person: { id: 5 } }],
    });
  });
});

describe('across the room', () => {
  test.each([
    ['on the raised hand and calm', handAt(1, 700, 200, 55), [1]],
    ['that is a blur', handAt(1, 700, 200, 55, { speed: 11 }), []],
    ['whose reading has failed', handAt(1, 700, 200, 55, { misses: 1 }), []],

    ['of someone much nearer', handAt(1, 560, 220, 200, { misses: 1 }), [1]],
    ['out of their reach', handAt(1, 100, 220, 55, { misses: 1 }), [1]],
  ])('a finger %s is kept or left to the arm', (_, finger, playing) => {
    const { see } = rosterFor();
    see(100, body(1, 640));
    expect(see(100, body(1, 640), finger).playingHands).toEqual(playing);
  });

  test('a limb keeps its id from arm to finger and back, and only a game of two blades has the other arm too', () => {
    const { see, ask } = rosterFor();
    const both = body(1, 640, RED, 'up', { arms: [arm(700, 200), arm(560, 220)] });
    const states = [see(100, both), see(100, both, handAt(7, 700, 200, 52)), see(100, both)];
    expect(states.map(limbsOf)).toEqual([['arm for 0'], ['finger 7 for 0'], ['arm for 0']]);
    expect(new Set(states.map(({ limbs }) => limbs[0].id)).size).toBe(1);
    ask({ handsEach: 2 });
    expect(limbsOf(see(100, both, handAt(7, 700, 200, 52)))).toEqual(['arm for 0', 'finger 7 for 0']);
  });

  test("an onlooker's finger does not point while every seat is taken", () => {
    const { see } = rosterFor({ seating: 'round' });
    see(100, body(1, 640));
    expect(limbsOf(see(100, body(1, 640), handAt(1, 100, 220, 55)))).toEqual(['arm for 0']);
  });

  test('a finger that has never moved picks nothing, and gives way to anyone who does', () => {
    const { see } = rosterFor({ seating: 'round' });
    const unmoved = handAt(1, 100, 220, 55, { unmovedMs: 100 });
    expect(see(500, unmoved).limbs).toMatchObject([{ mayBePicture: true }]);
    expect(limbsOf(see(600, unmoved, body(1, 640)))).toEqual(['arm for 0']);
  });

  test('a player is still present with their arms down', () => {
    const { see } = rosterFor();
    see(100, body(1, 640));
    expect(see(100, body(1, 640, RED, 'down'))).toMatchObject({
      limbs: [],
      isAcrossRoom: true,
      players: [{ isPresent: true, isFar: true }],
    });
  });
});

test.each([
  ['fills the picture', 500, 580, false],
  ['shows only head and shoulders', 600, 400, false],
  ['is as large, but shows to the waist', 360, 380, true],
  ['is small and low in the picture', 640, 150, true],
])('whether someone who %s is far', (_, y, torso, expected) => {
  expect(isFarBody({ x: 640, y, torso }, PICTURE)).toBe(expected);
});
