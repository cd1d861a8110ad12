// Jumps, ducks and steps, of a made-up body whose readings are a little noisy.
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { Moves } from '../../src/js/input/moves/moves';
import { range } from './helpers';
import { PICTURE } from './observations';

const [ADULT, CHILD] = [
  { torso: 140, metres: 0.5 },
  { torso: 90, metres: 0.32 },
];
const NO_FEET = { ...ADULT, shows: ['hips'] };
const SEATED = { ...ADULT, isSeated: true };
const STILL_MS = 2000;

/** From 0 to 1 and back: eased over `ms` each way, and held between. */
const thereAndBack = (t, ms, heldMs = 0) => eased(t, ms) - eased(t - ms - heldMs, ms);
const eased = (t, ms) => (1 - Math.cos(Math.PI * Math.min(1, Math.max(0, t / ms)))) / 2;

/** A dip, a push, a flight of so many metres that begins at `TAKE_OFF`, and a soft landing. */
const TAKE_OFF = 600;
const jump =
  (metres, dip = 0.5) =>
  (t, { metres: torso }) => {
    const speed = Math.sqrt(2 * 9.8 * metres);
    const [since, flightMs] = [(t - TAKE_OFF) / 1000, (2000 * speed) / 9.8];
    if (t < TAKE_OFF) return { up: t < 400 ? -dip * eased(t, 400) : -dip + (dip + 0.1) * ((t - 400) / 200) ** 2 };
    const lift = (speed * since - 4.9 * since ** 2) / torso;
    return lift >= 0 ? { up: 0.1 + lift, lift } : { up: -0.45 * thereAndBack(t - TAKE_OFF - flightMs, 220) };
  };

/** Stands still, then does `motion(ms)`. Returns each move with its time from that start, and the last stance. */
function perform(motion, who = ADULT, ms = 2500) {
  const [moves, random, made] = [new Moves(), new Random(3), []];
  let time = 0;
  moves.made.on(({ kind, at }) => made.push({ kind, at: at - STILL_MS, heardAt: time - STILL_MS }));
  for (const frame of range(Math.round((STILL_MS + ms) * 0.03))) {
    time = frame / 0.03;
    const {
      up = 0,
      lift = 0,
      aside = 0,
      lean = 0,
      scale = 1,
      arms = 1.1,
      knee = 0,
      sits = Number(who.isSeated ?? 0),
    } = motion(Math.max(0, time - STILL_MS), who);
    const noise = () => random.between(-0.015, 0.015);
    const at = (across, down, confidence = 0.8) => ({
      x: 640 + scale * (200 + who.torso * (aside + across + noise())),
      y: 360 + scale * (-200 + who.torso * (down + noise())),
      confidence,
    });
    const pair = (part, across, down, ofOne = 0) =>
      [1, -1].map((side) =>
        at(side * 0.2 + across, down - Math.max(0, side * ofOne), (who.shows ?? [part]).includes(part) ? 0.8 : 0),
      );
    const hips = who.isSeated ? 1 : 1 - up;
    const person = {
      ...at(lean, -up),
      torso: who.torso * scale,
      shoulders: [1, -1].map((side) => at(side * 0.35 + lean, -up)),
      hips: pair('hips', 0, hips),
      knees: pair('knees', 0, sits ? hips + 0.2 : (hips + 2.6 - lift) / 2, knee),
      ankles: pair('ankles', 0, (who.isSeated ? 1.9 : 2.6) - lift, knee),
      arms: range(2).map(() => ({ drop: arms, isSeen: true, state: arms > 0.8 ? 'down' : 'up' })),
    };
    moves.observe({ ...PICTURE, capturedAt: time, roster: { players: [{ seat: 0, holder: 1, person }] } }, true);
  }
  return { made, kinds: made.map(({ kind }) => kind), stance: moves.stanceOf(0) };
}

test.each([
  ['an adult', jump(0.25), ADULT],
  ['an adult who dips deeply first', jump(0.3, 0.7), ADULT],
  ['a child, by 5 cm', jump(0.05, 0.3), CHILD],
  ['someone whose feet do not show', jump(0.15), NO_FEET],
])('the jump of %s is one move, heard within 100 ms of leaving the floor', (_, motion, who) => {
  const { made } = perform(motion, who);
  expect(made).toMatchObject([{ kind: 'jump' }]);
  expect(Math.abs(made[0].heardAt - TAKE_OFF)).toBeLessThan(100);
});

describe.each([
  ['with feet', ADULT],
  ['without feet', NO_FEET],
])('%s in the picture', (_, who) => {
  test.each([
    ['a slow squat', (t) => ({ up: -1.1 * thereAndBack(t, 900, 300) }), ['duck']],
    ['a squat with a quick rise', (t) => ({ up: -1.2 * (eased(t, 500) - eased(t - 900, 350)) }), ['duck']],
    ['a quick bob', (t) => ({ up: -0.6 * thereAndBack(t, 250) }), ['duck']],
    ['jogging on the spot', (t) => ({ up: 0.09 * Math.sin(t / 58), knee: 0.4 * Math.abs(Math.sin(t / 116)) }), []],
    ['a raised leg', (t) => ({ knee: 0.8 * thereAndBack(t, 250, 400), up: 0.05 * thereAndBack(t, 250, 400) }), []],
    ['rising on tiptoe', (t) => ({ up: 0.16 * thereAndBack(t, 300, 500) }), []],
    ['a step towards the camera and back', (t) => ({ scale: 1 + 0.35 * thereAndBack(t, 500, 800) }), []],
    ['a step away from it', (t) => ({ scale: 1 - 0.25 * eased(t, 600) }), []],
    ["a step to the picture's left and back", (t) => ({ aside: -1.7 * thereAndBack(t, 900, 300) }), ['right']],
    [
      'a shuffle from side to side',
      (t) => ({ aside: 0.8 * Math.sin(Math.min(t / 300, 2 * Math.PI)) }),
      ['left', 'right'],
    ],
    ['two steps the same way', (t) => ({ aside: 0.9 * (eased(t, 500) + eased(t - 1200, 500)) }), ['left', 'left']],
  ])('%s', (__, motion, kinds) => expect(perform(motion, who).kinds).toEqual(kinds));
});

test.each([
  [
    'a lean is a step',
    (t) => ({ lean: 0.42 * thereAndBack(t, 400, 300), up: -0.1 * thereAndBack(t, 400, 300) }),
    'left',
  ],
  ['a bow is a duck', (t) => ({ up: -0.3 * thereAndBack(t, 400, 400) }), 'duck'],
  ['arms thrown up are a jump', (t) => ({ arms: 1.1 - 2 * thereAndBack(t, 400, 300) }), 'jump'],
])('for someone seated %s', (_, motion, kind) => expect(perform(motion, SEATED).kinds).toEqual([kind]));

test('for someone who stands, neither a lean nor thrown arms are a move', () => {
  const { kinds, stance } = perform((t) => ({ lean: 0.45 * eased(t, 400), arms: 1.1 - 2 * eased(t, 400) }), ADULT, 800);
  expect([kinds, stance]).toMatchObject([
    [],
    { lean: expect.closeTo(-24, -1), place: expect.closeTo(0, 0), isSeated: false },
  ]);
});

test('standing height follows someone who sits down, and getting up again is no jump', () => {
  const sitting = (t) => ({ up: -0.85 * (eased(t, 900) - eased(t - 8000, 600)), sits: Number(t > 700 && t < 8200) });
  expect(perform(sitting, ADULT, 7500).stance).toMatchObject({ height: expect.closeTo(0, 1), isSeated: true });
  expect(perform(sitting, ADULT, 11_000)).toMatchObject({ kinds: ['duck'], stance: { isSeated: false } });
});

test('home follows someone who stays to one side', () => {
  const moving = (t) => ({ aside: 1.5 * eased(t, 800) });
  expect([2000, 8000].map((ms) => perform(moving, ADULT, ms).stance.place)).toEqual([
    expect.closeTo(-1.5, 0),
    expect.closeTo(0, 0),
  ]);
});
