// Fair play without a camera.
import { expect, test } from 'vitest';
import { action, pickGame, state, until, untilScreen } from '../rig/browser';
import { stepFor, stepped, stepToScreen, stepUntil } from '../rig/stepping';
import { focused, suite } from '../rig/suite';

const it = suite();
const PADS = `window.pads = ['standard', ''].map((mapping) => ({ id: mapping, mapping, axes: [0, 0], buttons: [] }));
  navigator.getGamepads = () => pads;
  window.wakeLocks = 0; navigator.wakeLock.request = async () => (wakeLocks++, { released: false })`;
const seated = async (page) => (await state(page)).pointers.map(({ source, seat }) => `${source} ${seat}`).sort();

test('a mouse, keys and two pads are four players, who keep their pointers through a pause and its count', async () => {
  const page = await it.withMouse('game=keeper&players=4', { init: PADS });
  await page.keyboard.press('ArrowUp');
  await page.evaluate('pads.forEach((pad) => (pad.axes = [0, 1]))');
  await stepFor(page, 0.3);
  await page.mouse.move(1100, 400);
  await page.mouse.move(100, 400);
  await stepFor(page, 3);
  const all = ['keys 0', 'keys 1', 'keys 2', 'mouse 3'];
  expect(await seated(page)).toEqual(all);
  await page.waitForFunction(() => wakeLocks === 1);
  await page.evaluate('pads.forEach((pad) => (pad.axes = [0, 0]))');
  await stepped(page, async () => {
    for (let presses = 0; presses < 2; presses++) await page.keyboard.press('p');
    await stepFor(page, 2.5);
    expect(await page.locator('.countdown').textContent()).toBe('1');
    await stepToScreen(page, 'playing');
  });
  expect(await seated(page)).toEqual(all);
  await page.evaluate('pads[1] = null');
  await expect.poll(() => page.locator('#screens').textContent()).toContain('controller was disconnected');
});

test("alone, the mouse's glove is still there after P, and the way to Snowball's pause button is straight down", async () => {
  const page = await it.withMouse('game=keeper');
  await page.mouse.move(300, 300);
  await page.keyboard.press('p');
  await stepFor(page, 2);
  await page.keyboard.press('p');
  await stepToScreen(page, 'playing');
  await stepFor(page, 2);
  expect(await seated(page)).toEqual(['mouse 0']);
  await page.mouse.click(300, 300, { button: 'right' });
  await action(page, 'home').dblclick();
  await stepFor(page, 0.5);
  expect((await state(page)).screen).toBe('title');
  await pickGame(page, 'snowball');
  await page.mouse.move(500, 300);
  await stepFor(page, 0.2);
  const { x, width } = await action(page, 'pause').boundingBox();
  expect(x + width / 2).toBeCloseTo(500, -1);
});

test('in Ducks a click scores for whoever shot, and a hammered OK does not skip the results', async () => {
  const page = await it.withMouse('game=ducks&players=2');
  await stepped(page, async () => {
    for (const side of [-1, 1]) {
      const onSide = (s, sign) => s.targets.find(({ x, y }) => sign * (x - 640) > 100 && y < 600);
      await stepUntil(page, onSide, side);
      const { x, y } = onSide(await state(page), side);
      await page.mouse.click(x, y);
      await stepFor(page, 0.1);
    }
    expect((await state(page)).scores).toEqual([1000, 0]);
    await stepToScreen(page, 'results');
    for (let presses = 0; presses < 10; presses++)
      await page.keyboard.press(presses % 2 ? 'ArrowDown' : 'Enter').then(() => stepFor(page, 0.2));
    expect((await state(page)).screen).toBe('results');
    await stepFor(page, 0.7);
    await page.keyboard.press('Enter');
  });
  await untilScreen(page, 'playing');
});

test("in Pairs a waiting player's pad does nothing, and a remote reaches every button of the pause", async () => {
  const page = await it.withMouse('game=pairs&players=2', { init: PADS });
  await stepUntil(page, (s) => s.targets.length === 12 && s.targets.every(({ face }) => !face));
  const turned = async () => (await stepFor(page, 0.2), (await state(page)).targets.filter(({ face }) => face).length);
  await page.keyboard.press('ArrowRight');
  await page.evaluate('pads[0].buttons = [{ pressed: true }]');
  expect(await turned()).toBe(0);
  await page.keyboard.press('Enter');
  expect(await turned()).toBe(1);
  await page.keyboard.press('p');
  const reached = [];
  for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowRight'])
    reached.push(await page.keyboard.press(key).then(() => focused(page)));
  expect(reached).toEqual(['home', 'resume', 'camera']);
});

test("a kiosk lets a mouse's player think, takes a tap on its attract screen for no pick, and opens Settings on S", async () => {
  const page = await it.withMouse('kiosk', { hasTouch: true, viewport: { width: 844, height: 475 } });
  const card = await action(page, 'play-pairs').boundingBox();
  await action(page, 'play-pairs').click();
  await untilScreen(page, 'playing');
  await page.keyboard.press('p');
  await stepFor(page, 60);
  expect((await state(page)).screen).toBe('paused');
  await stepToScreen(page, 'attract');
  await page.touchscreen.tap(card.x + 30, card.y + 30);
  await stepFor(page, 1);
  expect((await state(page)).screen).toBe('title');
  await page.keyboard.press('s');
  await until(page, (s) => s.screen === 'settings');
});

test('volumes step down, and Timing returns to where it was opened', async () => {
  const page = await it.withMouse();
  for (const name of ['timing', 'home']) await action(page, name).click();
  expect(await action(page, 'play-beat').count()).toBe(1);
  for (const name of ['settings', 'timing', 'home', 'effects-down', 'music-down', 'music-down'])
    await action(page, name).click();
  expect([await action(page, 'effects').textContent(), await action(page, 'music').textContent()]).toEqual([
    'Effects 50%',
    'Music Off',
  ]);
});
