import { expect, test } from 'vitest';
import { state, until, untilHands, untilScreen } from '../rig/browser';
import {
  hand,
  pose,
  press,
  HAND_LENGTH,
  letRun,
  listen,
  pointAt,
  restOn,
  showHands,
  spotOn,
  suite,
  WAVE,
} from '../rig/suite';

const it = suite();

test('a hand alone goes from title to round to pause to results to home', async () => {
  const page = await it.withHand();
  await expect.poll(() => page.locator('#captions').textContent()).toContain('Raise a hand');
  await showHands(page, hand(640, 90));
  await untilHands(page);
  await restOn(page, 'play-slice');
  await showHands(page, WAVE);
  await until(page, (s) => s.scores[0] > 0);
  await showHands(page);
  await untilScreen(page, 'paused');
  const { scores } = await state(page);
  await showHands(page, hand(60, 60));
  await expect.poll(() => page.locator('.countdown').allTextContents()).toEqual([expect.stringMatching(/[123]/)]);
  await untilScreen(page, 'playing');
  expect((await state(page)).scores).toEqual(scores);
  await untilScreen(page, 'results');
  await restOn(page, 'home');
  await untilScreen(page, 'title');
});

test.each([
  ['fist', false, 150],

  ['fist', true, 75],
])('a %s (flipped: %s, length %i) presses once, where the finger pointed', async (name, flipped, length) => {
  const page = await it.withHand('game=slice&mode=zen');
  const presses = await listen(page, 'press');
  await showHands(page, hand(900, 200, { flipped, length }));
  await untilHands(page);
  await letRun(page, 1);
  await press(page, name);
  await letRun(page, 1);
  expect(await presses()).toMatchObject([
    { source: 'camera', x: expect.closeTo(900, -1.6), y: expect.closeTo(200, -1.6) },
  ]);
});

test('a pinch presses once', async () => {
  const page = await it.withHand('game=slice&mode=zen');
  const presses = await listen(page, 'press');
  await showHands(page, hand(900, 200, { length: 220 }));
  await untilHands(page);
  await letRun(page, 1);
  await press(page, 'pinch');
  expect(await presses()).toMatchObject([{ source: 'camera', x: expect.closeTo(900, -2), y: expect.closeTo(200, -2) }]);
});

test('a press picks a button at once', async () => {
  const page = await it.withHand();
  const { x, y } = await spotOn(page, 'play-ducks');
  await showHands(page, hand(x, y));
  await untilHands(page);
  await page.evaluate(() => document.querySelector('[data-action=mode]').click());
  await letRun(page, 1);
  await press(page, 'fist');
  await untilScreen(page, 'playing');
});

test('a hand scores in Ducks', async () => {
  const page = await it.withHand('game=ducks');
  await showHands(page, hand(640, 300));
  await until(
    page,
    ({ targets: [duck], scores }) => (duck && puppet.moveTo(1280 - duck.x, duck.y, 60), scores[0] >= 500),
  );
});

test('a hand steers the snowball', async () => {
  const page = await it.withHand('game=snowball');
  await showHands(page, hand(900, 300));
  await until(
    page,
    ({ targets: [ball], scores }) => scores[0] > 0 && ball.kind === 'ball' && Math.abs(ball.x - 900) < 25,
  );
  await pointAt(page, { x: 400, y: 300 });
  await until(page, ({ targets }) => Math.abs(targets[0].x - 400) < 25 && targets.some(({ kind }) => kind === 'tree'));
});

test('a hand scores in Pairs, by a rest and a press', async () => {
  const page = await it.withHand();
  await showHands(page, hand(640, 100));
  await untilHands(page);
  await restOn(page, 'play-pairs');
  await pointAt(page, { x: 100, y: 100 });
  await until(page, (s) => s.targets[0]?.face);
  const [first, ...others] = (await state(page)).targets;
  await until(page, (s) => !s.targets[0].face);
  await pointAt(page, first);
  await until(page, (s) => s.targets[0].face);
  await pointAt(
    page,
    others.find(({ face }) => face === first.face),
  );
  await pose(page, 'fist');
  await until(page, (s) => s.scores[0] === 100);
});

test('in one-player Slice a second hand gets a blade in mid-round, and the first keeps its own', async () => {
  const page = await it.withHand('game=slice&mode=zen');
  const [first, second] = [320, 960].map((x) => ({ x, y: 260, length: 150, wave: { dx: 170, dy: 50, hz: 0.6 } }));
  await showHands(page, first);
  await until(page, (s) => s.pointers.length === 1 && s.scores[0] > 0);
  const [{ id }] = (await state(page)).pointers;
  await page.evaluate((added) => puppet.add(added), second);
  await untilHands(page, 2);
  const { pointers, scores } = await state(page);
  expect([pointers[0].id, scores.length]).toEqual([id, 1]);
});

test('two players each get a pointer and a score', async () => {
  const page = await it.withHand('game=slice&mode=zen&players=2');
  await showHands(
    page,
    ...[320, 960].map((x) => ({ x, y: 260, length: HAND_LENGTH, wave: { dx: 200, dy: 60, hz: 0.6 } })),
  );
  await until(page, (s) => s.pointers.length === 2 && s.scores.every((score) => score > 0));
});
