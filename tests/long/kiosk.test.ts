import { expect, test } from 'vitest';
import { action, skipTutorial, state, until, untilHands, untilScreen } from '../rig/browser';
import { showHands, WAVE } from '../rig/hands';
import { stepToScreen } from '../rig/stepping';
import { alertText, saved, suite } from '../rig/suite';

const it = suite();

test('an abandoned round gives way to the attract screen, and the next visitor starts afresh', async () => {
  const init = 'window.wakeLocks = 0; navigator.wakeLock.request = async () => (wakeLocks++, { released: false })';
  const page = await it.withHand('kiosk', { init });
  expect(await page.locator('a, [data-action=settings], [data-action=camera]').count()).toBe(0);
  expect(await page.evaluate(() => [getComputedStyle(document.querySelector('button')).cursor, wakeLocks])).toEqual([
    'none',
    1,
  ]);
  for (const name of ['mode', 'mode', 'players', 'play-slice']) await action(page, name).click();
  await skipTutorial(page);
  await showHands(page, WAVE);
  await until(page, (s) => s.scores.some((score) => score > 0));
  await showHands(page);
  await untilScreen(page, 'attract');
  const stored = await saved(page);
  await page.evaluate(() => ((window.stamps = []), wavecade.on('hands', ({ capturedAt }) => stamps.push(capturedAt))));
  await until(page, (s) => s.scores[0] > 0 && stamps.length > 10);
  expect(await page.evaluate(() => (stamps.at(-1) - stamps[2]) / (stamps.length - 3))).toBeGreaterThan(150);
  expect(await page.locator('#screens').textContent()).toContain('Raise a hand');

  await showHands(page, { x: 640, y: 100, length: 150 });
  await untilHands(page);
  await untilScreen(page, 'title');
  expect(await page.locator('#screens').textContent()).toMatch(/Slice mode Classic.*Players 1Scores/);
  expect(await saved(page)).toEqual({ ...stored, settings: {}, learned: [], goalsMet: [] });
});

test('a TV without a camera goes straight to remote play, and a key ends the attract screen without picking anything', async () => {
  const page = await it.open('kiosk', { init: 'delete Navigator.prototype.mediaDevices' });
  await untilScreen(page, 'title');
  expect(await alertText(page)).toBe('No camera is available here, so play with the remote: arrows and OK.');
  await stepToScreen(page, 'attract');
  await page.keyboard.press('Enter');
  expect((await state(page)).screen).toBe('title');
  await page.keyboard.press('Enter');
  await untilScreen(page, 'playing');
});
