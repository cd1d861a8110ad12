import { expect, test } from 'vitest';
import { skipTutorial, state, until, untilHands, untilScreen } from '../rig/browser';
import { ABOVE_THE_MENU, hand, HAND_LENGTH, pointAt, pose, press, restOn, showHands, spotOn, WAVE } from '../rig/hands';
import { letRun, listen, storing, suite } from '../rig/suite';

const it = suite();

test('a hand alone goes from title to round to pause to results to home', async () => {
  const page = await it.withHand();
  await expect.poll(() => page.locator('#captions').textContent()).toContain('Raise a hand');
  await showHands(page, ABOVE_THE_MENU);
  await untilHands(page);
  await restOn(page, 'play-slice');
  await skipTutorial(page);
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

test.each(['fist', 'pinch'])('a %s is a press, which the page hears with its place', async (name) => {
  const page = await it.withHand('game=slice&mode=zen');
  const presses = await listen(page, 'press');
  await showHands(page, hand(900, 200, { length: 220 }));
  await untilHands(page);
  await letRun(page, 1);
  await press(page, name);
  expect(await presses()).toMatchObject([{ source: 'camera', x: expect.closeTo(900, -2), y: expect.closeTo(200, -2) }]);
});

test('a press picks a button at once', async () => {
  const page = await it.withHand('', { init: storing({ settings: { dwellMs: 1500 } }) });
  const { x, y } = await spotOn(page, 'play-ducks');
  await showHands(page, hand(x, y, { length: 220 }));
  await untilHands(page);
  // New buttons are not picked by a hand that was already resting there.
  await page.evaluate(() => document.querySelector('[data-action=mode]').click());
  await letRun(page, 2);
  expect((await state(page)).screen).toBe('title');
  await press(page, 'fist');
  await untilScreen(page, 'playing');
});

test('a hand scores in Ducks', async () => {
  const page = await it.withHand('game=ducks');
  await showHands(page, hand(640, 300));
  await until(page, ({ targets: [duck], scores }) => {
    const { right, top, width } = document.querySelector('video').getBoundingClientRect();
    if (duck) puppet.moveTo(((right - duck.x) * 1280) / width, ((duck.y - top) * 1280) / width, 60);
    return scores[0] >= 500;
  });
});

test('a hand steers the snowball', async () => {
  const page = await it.withHand('game=snowball');
  await showHands(page, hand(900, 300, { length: 220 }));
  await until(
    page,
    ({ targets: [ball], scores }) => scores[0] > 0 && ball.kind === 'ball' && Math.abs(ball.x - 900) < 25,
  );
  await pointAt(page, { x: 400, y: 300 });
  await until(page, ({ targets }) => Math.abs(targets[0].x - 400) < 25 && targets.some(({ kind }) => kind === 'tree'));
});

test('a hand scores in Pairs, by a rest and a press', async () => {
  const page = await it.withHand();
  await showHands(page, ABOVE_THE_MENU);
  await untilHands(page);
  await restOn(page, 'play-pairs');
  await until(page, (s) => s.targets[0]?.face === 'rest');
  await pointAt(page, (await state(page)).targets[0]);
  await until(page, (s) => s.targets[0]?.kind !== 'practice');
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

test('two players each get a pointer and a score', async () => {
  const page = await it.withHand('game=slice&mode=zen&players=2');
  await showHands(
    page,
    ...[320, 960].map((x) => ({ x, y: 260, length: HAND_LENGTH, wave: { dx: 200, dy: 60, hz: 0.6 } })),
  );
  await until(page, (s) => s.pointers.length === 2 && s.scores.every((score) => score > 0));
});
