// Tutorials, the tour, the daily challenge, rewards, and what the title remembers.

import { expect, test } from 'vitest';
import { ARMS, FAR, moveFigure, raised, showFigures } from '../rig/arms';
import { playByMouse } from '../rig/body-player';
import { action, state, until, untilScreen } from '../rig/browser';
import { stepFor, stepToScreen, stepUntil } from '../rig/stepping';
import { focused, listen, saved, storing, suite } from '../rig/suite';

const it = suite();
const SMALL = { width: 844, height: 475 };
const kindsOf = async (page) => (await state(page)).targets.map(({ kind }) => kind);
const redPixels = (page, layer) =>
  page.locator(layer).evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width || 1, canvas.height || 1);
    return data.filter((red, at) => at % 4 === 0 && red > 170 && data[at + 1] < 70 && data[at + 2] < 100).length;
  });
const goHome = async (page) => (await page.keyboard.press('Escape'), action(page, 'home').click());

test("a first round waits for its move, a second and a link's do not, and the title remembers the game and its mode", async () => {
  const page = await it.withMouse('', { viewport: SMALL });
  for (const name of ['mode-beat', 'play-beat']) await action(page, name).click();
  await untilScreen(page, 'playing');
  await stepFor(page, 8);
  expect(await kindsOf(page)).toEqual(['practice']);
  const [{ x, y }] = (await state(page)).targets;
  await page.mouse.move(x, y);
  await stepUntil(page, (s) => s.targets[0]?.kind === 'note');
  await goHome(page);

  await page.reload();
  await untilScreen(page, 'title');
  expect([await focused(page), await action(page, 'mode-beat').textContent()]).toEqual([
    'play-beat',
    'Beat song Glitter',
  ]);
  await page.keyboard.press('Enter');
  await stepUntil(page, (s) => s.targets.length > 0);
  expect(await kindsOf(page)).toContain('note');
  await page.goto(`${page.url()}&game=keeper`);
  await untilScreen(page, 'playing');
  await stepUntil(page, (s) => s.targets.length > 0);
  expect(await kindsOf(page)).toEqual(['shot']);
});

test("a newcomer's Slice is not lost by looking on", async () => {
  const page = await it.withMouse('game=slice', { viewport: SMALL });
  await stepFor(page, 25);
  expect(await page.getByRole('img', { name: '3 of 3 lives' }).count()).toBe(1);
});

test('a stop of the tour earns a medal and a hat, and the map opens at the next one after a reload', async () => {
  const page = await it.withMouse('', { viewport: SMALL });
  const results = await listen(page, 'results');
  await action(page, 'play-tour').click();
  const open = page.locator('[data-action=stop][aria-disabled=false]');
  await open.click();
  await page.evaluate(playByMouse);
  await stepToScreen(page, 'results');
  expect(await results()).toMatchObject([
    { game: 'bubbles', mode: 'foam' },
    { game: 'tour', mode: 'beach-1' },
  ]);
  expect(await saved(page)).toMatchObject({
    medals: { 'tour/beach-1': 3 },
    settings: { hat: 'cap' },
    goalsMet: ['bubbles-pops-30'],
  });
  expect([await page.locator('.challenge h1').textContent(), (await saved(page)).scores]).toEqual(['Gold', {}]);
  await stepUntil(page, () => document.querySelector('.unlock b')?.textContent === 'Cap');
  await action(page, 'next-stop').click();
  await expect.poll(() => page.locator('.instruction h1').textContent()).toContain('melon');

  await page.reload();
  await action(page, 'play-tour').click();
  expect([await open.count(), await page.locator('.stop:focus b').textContent()]).toEqual([2, 'Slice']);
  await action(page, 'wardrobe').click();
  await page.locator('[data-action=wear][value=cap]').click();
  await page.locator('[data-action=wear][value=topHat]').dispatchEvent('click');
  expect((await saved(page)).settings.hat).toBe('');
});

test("the daily challenge is the same whatever the link's seed, and another on the next day", async () => {
  async function firstRound(date, query) {
    const init = `{ const Real = Date; Date = class extends Real { constructor(...all) { super(...(all.length ? all : ['${date}T12:00'])); } }; }`;
    const page = await it.withMouse(query, { viewport: SMALL, init });
    await action(page, 'play-daily').click();
    const instruction = await page.locator('.instruction h1').textContent();
    await page.close();
    return instruction;
  }
  const [mine, yours, tomorrows] = [
    await firstRound('2027-03-01', ''),
    await firstRound('2027-03-01', 'seed=7&players=2'),
    await firstRound('2027-03-02', ''),
  ];
  expect([mine === yours, mine === tomorrows]).toEqual([true, false]);
});

test("the mascot wears a cape for someone without a camera, under the page's own security policy", async () => {
  const init = storing({ version: 4, settings: { cape: 'redCape' }, medals: { 'tour/beach-1': 3, 'tour/beach-2': 3 } });
  const page = await it.withMouse('', { init });
  for (const name of ['blades', 'wardrobe']) await action(page, name).click();
  await expect.poll(() => redPixels(page, '#canvas')).toBeGreaterThan(2000);
});

test('a score of earlier rules stays in Scores, and is no best to beat', async () => {
  const page = await it.withMouse('', { init: storing({ scores: { 'keeper/classic': [{ points: 987, at: 1 }] } }) });
  expect(await action(page, 'play-keeper').textContent()).not.toContain('987');
  await action(page, 'scores').click();
  expect(await page.locator('.board').first().textContent()).toMatch(/Keeper.*Old rules.*987/);
});

test('across the room the body games come first, a cape is on the cut-out, and a lean steers the snowball', async () => {
  const init = storing({ version: 4, settings: { cape: 'redCape' }, medals: { 'tour/beach-1': 3, 'tour/beach-2': 3 } });
  const page = await it.withHand('', { init });
  await showFigures(page, { ...raised(FAR), shirt: '#1f7fd6' });
  await expect
    .poll(() => page.locator('.game-card').first().getAttribute('data-action'), { timeout: 90_000 })
    .toBe('play-dash');
  await moveFigure(page, 0, { arms: ARMS.down });
  await expect.poll(() => redPixels(page, '#players')).toBeGreaterThan(2000);

  await action(page, 'play-snowball').click();
  await until(page, (s) => s.targets[0]?.face === 'lean');
  await moveFigure(page, 0, { lean: 18 });
  await until(
    page,
    ({ targets: [ball], pointers }) => ball?.kind === 'ball' && ball.x < 400 && pointers.every(({ by }) => !by),
  );
});
