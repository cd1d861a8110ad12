import { expect, test } from 'vitest';
import { action, playerAt, state, until, untilHands, untilScreen } from '../rig/browser';
import { ABOVE_THE_MENU, hand, pose, press, restOn, showHands, WAVE } from '../rig/hands';
import { sliceByMouse } from '../rig/stepping';
import { letRun, listen, saved, suite } from '../rig/suite';

const it = suite();

test('a caption goes once it is learned, also for a player who changes to the mouse', async () => {
  const page = await it.withHand('game=slice&mode=zen');
  const caption = () => page.locator('#captions').textContent();
  await showHands(page, WAVE);
  await until(page, (s) => s.scores[0] >= 2);
  await page.evaluate(() => (wavecade.shouldUseCamera = false));
  await untilScreen(page, 'playing');
  await page.mouse.move(5, 5);
  await expect.poll(caption).toContain('Swipe through the fruit');
  const [score] = (await state(page)).scores;
  await sliceByMouse(page, (s) => s.scores[0] > score + 5);
  await expect.poll(caption).toBe('');
});

test('a passing hand picks nothing, nor does one that a button appears under', async () => {
  const page = await it.withHand();
  await showHands(page, { ...WAVE, wave: { dx: 520, dy: 10, hz: 0.35 } });
  await untilHands(page);
  await letRun(page, 4);
  expect((await state(page)).screen).toBe('title');
  await restOn(page, 'players');
  await letRun(page, 3);
  expect(await action(page, 'players').textContent()).toBe('Players 2');
});

test('for a far player the video zooms, and the pointer stays on the finger in it', async () => {
  const page = await it.open('game=slice&mode=zen', { puppet: {} });
  await showHands(page, playerAt(2.5).still);
  await until(
    page,
    ({ pointers: [pointer] }, tip) => {
      const { right, top, width } = document.querySelector('video').getBoundingClientRect();
      return (
        width > 2.5 * 1280 &&
        pointer &&
        Math.hypot(right - (tip.x * width) / 1280 - pointer.x, top + (tip.y * width) / 1280 - pointer.y) < 25
      );
    },
    playerAt(2.5).still,
  );
});

test('a hint mentions a dark room, and extraDebug shows landmarks and rates', async () => {
  const page = await it.withHand('extraDebug');
  await showHands(page, hand(640, 100, { length: 220 }));
  await expect
    .poll(() => page.locator('.debug-readout').textContent())
    .toMatch(/game \d+ fps\ntracker \d+ Hz\nlag \d+ ms/);
  await page.waitForFunction(() =>
    document.querySelector('.debug-landmarks').getContext('2d').getImageData(620, 80, 40, 40).data.some(Boolean),
  );
  await page.evaluate(() => puppet.update({ dark: 0.9 }));
  await expect.poll(() => page.locator('#captions').textContent()).toContain('too dark');
});

test('a press is taught by dwelling, replaces the fist, survives a reload and can be forgotten', async () => {
  const page = await it.withHand();
  async function record(role, name) {
    await restOn(page, `teach-${role}`);
    await pose(page, name);
    expect(await action(page, 'back').isVisible()).toBe(false);
    await expect.poll(() => action(page, `teach-${role}`).textContent()).toContain('Done');
    await pose(page, 'point');
  }
  await showHands(page, ABOVE_THE_MENU);
  await untilHands(page);
  for (const name of ['settings', 'teach']) await restOn(page, name);
  await record('rest', 'point');
  await record('press', 'point');
  expect(await page.getByRole('alert').textContent()).toContain('too alike');
  await record('press', 'open');
  await letRun(page, 1);
  await press(page, 'open');
  await restOn(page, 'teach-save');
  await page.goto(`${it.site.url}?game=slice&mode=zen`);
  await showHands(page, hand(900, 200));
  await untilHands(page);
  const presses = await listen(page, 'press');
  await letRun(page, 1);
  await pose(page, 'fist');
  await letRun(page, 2);
  expect(await presses()).toEqual([]);
  await press(page, 'open');
  await page.goto(`${it.site.url}?shouldUseCamera=false`);
  for (const name of ['settings', 'teach-forget']) await action(page, name).click();
  expect(await saved(page)).not.toHaveProperty('taughtPress');
});

test('a snowball eases to a stop as soon as the hand is lowered', async () => {
  const page = await it.withHand('game=snowball');
  await showHands(page, hand(640, 200));
  await until(page, (s) => s.pointers.length === 1 && s.scores[0] > 3);
  await showHands(page);
  await untilHands(page, 0);
  const [score] = (await state(page)).scores;
  await untilScreen(page, 'paused');
  expect((await state(page)).scores[0] - score).toBeLessThanOrEqual(1);
});
