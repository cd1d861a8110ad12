import { expect, test } from 'vitest';
import { raisedHands } from '../../src/js/tracking/frame-worker/schedule/hand-jobs';
import { focusOf, planFrame, restMs } from '../../src/js/tracking/frame-worker/schedule/schedule';
import { FIRST_SETTINGS } from '../../src/js/tracking/shared/settings';
import { arm, body, GREEN, handAt, KEEN, PICTURE, rosterFor, WATCHING } from './observations';

/** After the roster has seen these hands and bodies. Every search is due. */
function workload({ seen = [], request = {}, settings = {}, slowness = 1 } = {}) {
  const { see, request: asked } = rosterFor(request);
  const tracks = { all: [], playing: [] };
  return {
    ...{
      time: 0,
      frameMs: 33,
      picture: PICTURE,
      roster: see(200, ...seen),
      settings: { ...FIRST_SETTINGS, request: asked(), ...settings },
    },
    hands: { tracks, readMs: 15, slowness, searchedAt: -Infinity, hintedAt: -Infinity },
    bodies: { tracks: [], workers: 1, jobs: 0, readMs: 30, searches: 9, searchedAt: -Infinity },
  };
}
const [PLAYER, FINGER, AT_DESK] = [body(1, 640), handAt(1, 700, 200, 60), handAt(1, 600, 300, 250)];
const LOST = handAt(1, 600, 300, 130, { hand: undefined, isLost: true });

test.each([
  ['nobody shows a finger', {}, 'arm'],
  ['a finger plays at a desk', { seen: [AT_DESK] }, 'desk'],
  ['a finger plays further back', { seen: [FINGER, PLAYER] }, 'finger'],
  ['one of two players has no finger', { seen: [FINGER], request: { players: 2 } }, 'arm'],
  ['arms are not wanted', { request: { sense: 'finger' } }, 'finger'],
  [
    'a second arm is up in a game of two blades',
    { seen: [FINGER, { ...PLAYER, arms: [arm(700, 200), arm(560, 200)] }], request: { handsEach: 2 } },
    'arm',
  ],
  ['a quick machine has lost a near finger', { seen: [LOST] }, 'arm'],
  ['a slow machine has lost a near finger', { seen: [LOST], slowness: 2 }, 'desk'],
])('when %s, the focus is right', (_, scene, focus) => {
  expect(focusOf(workload(scene))).toBe(focus);
});

test('a finger is looked for at a raised hand that is slow and large enough, but not beside a second player', () => {
  const hints = (...seen) => raisedHands(workload({ seen, request: { players: 2 } })).map(({ centre }) => centre);
  expect(hints(PLAYER)).toEqual([{ x: 700, y: 200 }]);
  expect(hints({ ...PLAYER, arms: [arm(700, 200, { speed: 3 })] })).toEqual([]);
  expect(hints({ ...PLAYER, torso: 100 })).toEqual([]);
  expect(hints({ ...PLAYER, signs: WATCHING })).toEqual([]);
  expect(hints(PLAYER, body(2, 200, GREEN))).toEqual([]);
});

test('a frame waits a little for the reading of an arm, and not at all while a finger plays', () => {
  expect([PLAYER, AT_DESK].map((each) => planFrame(workload({ seen: [each] })).bodyWaitMs)).toEqual([
    expect.closeTo(43, 0),
    0,
  ]);
});

test.each([
  ['arm', AT_DESK, false],
  ['body', AT_DESK, true],
  ['body', PLAYER, false],
])('with sense=%s, hands are read or not, and always while the body models are missing', (sense, seen, readsHands) => {
  const load = workload({ seen: [seen], request: { sense } });
  expect([load, { ...load, bodies: undefined }].map((each) => planFrame(each).hands !== undefined)).toEqual([
    readsHands,
    true,
  ]);
});

test('those who are seated are cut out, in the detail that the page asks for', () => {
  const seen = [PLAYER, body(2, 200, GREEN, 'down', { signs: WATCHING })];
  const { cutOuts } = planFrame(workload({ seen, request: { players: 2 }, settings: { cutOutDetail: 3 } }));
  expect(cutOuts).toMatchObject({ detail: 3, rims: [{ bodyId: PLAYER.id }] });
});

test('the tracker rests beside onlookers, but not beside someone who wants to play', () => {
  const rests = (signs, mayIdle) => restMs(workload({ seen: [{ ...PLAYER, signs }], settings: { mayIdle } })) > 0;
  expect([rests(WATCHING, true), rests(KEEN, true), rests(WATCHING, false)]).toEqual([true, false, false]);
});

test.each([
  ['a reading fills a frame', { readMs: 30 }, 33, 1],
  ['two fit in a frame', { readMs: 16 }, 33, 2],
  ['the camera is slow', { readMs: 30 }, 100, 4],
  ['there is a worker for each', { readMs: 20, workers: 4 }, 33, 4],
])('of four players, as many are read as there is time for when %s', (_, models, frameMs, count) => {
  const load = workload({ request: { sense: 'arm' } });
  const tracks = [-40, -10, -30, -20].map((triedAt) => ({ triedAt, hasSeat: true, measuredAt: 0 }));
  const { readings } = planFrame({
    ...load,
    frameMs,
    bodies: { ...load.bodies, ...models, tracks, searchedAt: 0 },
  }).bodies;
  expect(readings.map(({ track }) => track.triedAt)).toEqual([-40, -30, -20, -10].slice(0, count));
});
