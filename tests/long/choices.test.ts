// Nothing is shown, opened or lost against the player's wish.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { action, pickGame, state, until, untilCamera, untilHands, untilScreen } from '../rig/browser';
import { showHands, WAVE } from '../rig/hands';
import { sliceByMouse, stepFor, stepToScreen, stepUntil } from '../rig/stepping';
import { alertText, saved, storing, suite } from '../rig/suite';

const it = suite();
const SMALL = { width: 844, height: 475 };
const pointsOn = async (page, board) => (await saved(page)).scores?.[board]?.map(({ points }) => points);

test('a no to the camera stays a no, whatever the link says, and a blocked camera is not called on', async () => {
  const page = await it.open('shouldUseCamera=true', { puppet: { refusal: 'NotAllowedError' } });
  await untilCamera(page, 'denied');
  expect(await action(page, 'camera').textContent()).toBe('Camera Blocked');
  await action(page, 'use-mouse').click();
  await page.reload();
  await untilScreen(page, 'title');
  expect([await action(page, 'camera').textContent(), await page.evaluate('puppet.requests')]).toEqual([
    'Camera Off',
    [],
  ]);
});

test("a link's round waits for its player, and what is then hidden leaves the replay", async () => {
  const page = await it.withHand('game=slice&mode=zen&sense=finger');
  await untilScreen(page, 'playing');
  await stepFor(page, 5);
  expect([(await state(page)).targets, await page.locator('#captions').textContent()]).toEqual([
    [],
    expect.stringContaining('Raise a hand'),
  ]);
  await showHands(page, WAVE);
  await untilHands(page);
  await until(page, (s) => s.scores[0] > 0 && s.replay.bytes > 0);
  await page.keyboard.press('p');
  const kept = [];
  for (let picks = 0; picks < 2; picks++) {
    await action(page, 'video').click();
    kept.push([await action(page, 'video').textContent(), (await state(page)).replay.bytes > 0]);
  }
  expect(kept).toEqual([
    ['Video Dimmed', true],
    ['Video Hidden', false],
  ]);
});

test('a round that is picked by mouse, with the camera on, waits for whoever walks away', async () => {
  const page = await it.withHand('sense=finger');
  await pickGame(page, 'slice');
  await stepFor(page, 30);
  expect([(await state(page)).screen, await page.getByRole('img', { name: '3 of 3 lives' }).count()]).toEqual([
    'playing',
    1,
  ]);
  await page.mouse.move(5, 5);
  await sliceByMouse(page, ({ scores }) => scores[0] > 0);
});

test('a round of Shapes whose camera is switched off says what it needs', async () => {
  const page = await it.withHand('game=shapes');
  await untilScreen(page, 'playing');
  await page.evaluate('wavecade.shouldUseCamera = false');
  await action(page, 'resume').click();
  await stepFor(page, 4);
  expect([(await state(page)).screen, await page.locator('.panel.paused').textContent()]).toEqual([
    'paused',
    expect.stringContaining('Shapes needs a camera'),
  ]);
});

test('a score outlives a reload and a crash, once each, on the board for its number of players', async () => {
  const page = await it.withMouse('game=slice&mode=zen&players=2', { viewport: SMALL });
  const play = async (tab) => {
    await sliceByMouse(tab, ({ scores }) => scores[0] > 1);
    await tab.keyboard.press('p');
    return (await state(tab)).scores[0];
  };
  const first = await play(page);
  await page.reload();
  await untilScreen(page, 'playing');
  expect((await saved(page)).scores).toEqual({ 'slice/zen/2': [{ points: first, at: expect.any(Number) }] });
  const second = await play(page);
  await page.waitForFunction(
    (points) => Object.entries(localStorage).some(([, text]) => text.includes(`"points":[${points},0]`)),
    second,
  );
  const other = await page.context().newPage();
  await other.goto(`${it.site.url}?shouldUseCamera=false`);
  await untilScreen(other, 'title');
  expect(await pointsOn(other, 'slice/zen/2')).toEqual([first]);
  await Promise.all([page.waitForEvent('crash'), expect(page.goto('chrome://crash')).rejects.toThrow()]);
  await expect.poll(() => pointsOn(other, 'slice/zen/2')).toEqual([first, second].sort((a, b) => b - a));
});

test('a party asks before it ends, between rounds and in a pause, and keeps its stars', async () => {
  const page = await it.withMouse('', { viewport: SMALL });
  await action(page, 'play-party').click();
  await stepToScreen(page, 'playing');
  await stepToScreen(page, 'party');
  await page.keyboard.press('Escape');
  await stepFor(page, 10);
  expect([(await state(page)).screen, await alertText(page)]).toEqual([
    'party',
    expect.stringContaining('End the party?'),
  ]);
  await page.keyboard.press('Enter');
  await stepToScreen(page, 'playing');
  await page.keyboard.press('p');
  await action(page, 'home').dblclick();
  expect(await alertText(page)).toContain('End the party?');
  await action(page, 'home').click();
  const { screen, scores } = await state(page);
  expect([screen, scores[0] > 0, await pointsOn(page, 'party/classic')]).toEqual(['results', true, scores]);
});

test('a blade that is earned in a round that is left early has its moment on the title', async () => {
  const page = await it.withMouse('game=slice&mode=zen', { viewport: SMALL });
  await sliceByMouse(page, ({ scores }) => scores[0] >= 45);
  await stepUntil(page, () => JSON.parse(localStorage.wavecade).goalsMet.length > 0);
  await page.keyboard.press('p');
  await action(page, 'home').click();
  expect((await saved(page)).goalsMet).toHaveLength(3);
  for (const blade of ['Ember', 'Blossom'])
    await stepUntil(page, (_, name) => document.querySelector('.unlock b')?.textContent === name, blade);
  await stepUntil(page, () => !document.querySelector('.unlock'));
  expect(await page.getByRole('status').textContent()).toContain('A new blade! Blossom');
});

test('an export is imported elsewhere, where Scores shows it in gentle play too, and another tab follows', async () => {
  const scores = { 'bubbles/classic': [{ points: 321, at: 1 }] };
  const from = await it.withMouse('', { init: storing({ scores, settings: { muted: true } }) });
  await action(from, 'settings').click();
  const [download] = await Promise.all([from.waitForEvent('download'), action(from, 'export').click()]);
  const buffer = readFileSync(await download.path());

  const page = await it.withMouse('', { init: storing({ settings: { gentle: true } }) });
  const other = await page.context().newPage();
  await other.goto(page.url());
  await action(other, 'settings').click();
  await action(page, 'settings').click();
  async function importing(contents) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action(page, 'import').click()]);
    await chooser.setFiles({ name: download.suggestedFilename(), mimeType: 'application/json', buffer: contents });
  }
  const before = await saved(page);
  await importing(buffer.subarray(0, -9));
  await expect.poll(() => alertText(page)).toMatch(/damaged.*Nothing was changed/);
  expect(await saved(page)).toEqual(before);
  await importing(buffer);
  await expect.poll(() => saved(page)).toMatchObject({ scores, settings: { gentle: true, muted: true } });
  await expect.poll(() => action(other, 'mute').textContent()).toBe('Mute On');
  for (const name of ['home', 'scores']) await action(page, name).click();
  expect(await page.locator('.board').first().textContent()).toMatch(/Bubbles.*321/);
});
