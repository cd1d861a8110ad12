// Players who say who they are, and a party that someone runs.
import { expect, test } from 'vitest';
import { aimArm, ARMS, FAMILY, FAR, moveFigure, raised, showFigures, untilArms, withFigures } from '../rig/arms';
import { action, pickGame, skipTutorial, state, until, untilHands, untilScreen } from '../rig/browser';
import { ABOVE_THE_MENU, pointAt, showHands, spotOn } from '../rig/hands';
import { PHONE } from '../rig/layout';
import { sliceByMouse, stepFor, stepQuickly, stepToScreen } from '../rig/stepping';
import { letRun, PLAYED_SLICE, saved, storing, suite } from '../rig/suite';

const it = suite();
const SMALL = { width: 640, height: 360 };
const choice = (page, name, value) => page.locator(`[data-action=${name}][value="${value}"]`);

test('a player has a name that stays text, their own settings, scores and record, and can be deleted', async () => {
  const page = await it.withMouse();
  await action(page, 'profiles').click();
  await choice(page, 'who', 'panda').click();
  await page.getByRole('textbox').pressSequentially('<b>Pia p</b>x');
  await page.keyboard.press('Backspace');
  for (const name of ['ease', 'arms']) await action(page, name).click();
  expect(await choice(page, 'who', 'panda').textContent()).toContain('<b>Pia p</b>');
  await action(page, 'home').click();
  await pickGame(page, 'slice');
  await sliceByMouse(page, ({ scores }) => scores[0] > 0);
  await stepToScreen(page, 'results');
  const [points] = (await state(page)).scores;
  expect(await page.locator('.best').getByAltText('Panda').count()).toBe(1);
  expect(await saved(page)).toMatchObject({
    scores: { 'slice/classic': [{ points, who: 'panda', isEased: true }] },
    profiles: {
      panda: {
        name: '<b>Pia p</b>',
        settings: { ease: 1, arms: 'left' },
        best: { 'slice/classic': points },
        days: [expect.any(String)],
      },
    },
  });
  for (const name of ['home', 'profiles', 'delete-player']) await action(page, name).click();
  expect(Object.keys((await saved(page)).profiles)).toEqual(['panda']);
  await action(page, 'delete-player').click();
  const { profiles, settings, scores } = await saved(page);
  expect([profiles, settings, scores['slice/classic'][0].who]).toEqual([
    {},
    { lastPlayed: 'slice/classic' },
    undefined,
  ]);
});

test('a kiosk offers no animals and no set-up', async () => {
  const page = await it.withMouse('kiosk');
  expect([await action(page, 'profiles').count(), await action(page, 'party-setup').count()]).toEqual([0, 0]);
});

test('on the joining screen an arm picks an animal for its own seat', async () => {
  const page = await withFigures(it, 'players=3', raised(FAMILY[0]), raised(FAMILY[2]));
  await until(page, (s) => s.players.length === 2);
  await action(page, 'play-slice').click();
  await untilScreen(page, 'join');
  await untilArms(page, 2);
  const { x, y, width, height } = await choice(page, 'who', 'frog').boundingBox();
  await moveFigure(page, 1, { arms: ARMS.down });
  await aimArm(page, { x: x + width / 2, y: y + height / 2 }, { seat: 1 });
  await expect.poll(() => choice(page, 'who', 'frog').textContent(), { timeout: 60_000 }).toContain('P2');
});

test('a hand that shakes by 20 px five times a second picks a card, under the default settings', async () => {
  const page = await it.withHand('reach=full');
  await showHands(page, ABOVE_THE_MENU);
  await untilHands(page);
  const spot = await spotOn(page, 'play-pairs');
  await pointAt(page, { x: 640, y: spot.y });
  await showHands(page, { x: 1280 - spot.x, y: spot.y + 30, length: 130, wave: { dx: 20, dy: 0, hz: 5 } });
  await untilScreen(page, 'playing');
});

test('a stretch sets a short reach', async () => {
  const page = await withFigures(it, '', raised(FAR));
  await untilArms(page);
  await moveFigure(page, 0, { arms: [85, 85, 85, 85] }, 1);
  await page.waitForFunction(() => wavecade.state().pointers.every(({ y }) => y > 0.2 * innerHeight));
  for (const name of ['settings', 'stretch']) await action(page, name).click();
  await expect.poll(async () => (await saved(page)).settings?.span, { timeout: 60_000 }).toBeLessThan(0.8);
});

test('the winner stands on the podium beside the results, which cover nobody, also where the video was shown', async () => {
  const page = await it.withHand('game=slice&video=show', { init: PLAYED_SLICE });
  await showFigures(page, raised(FAR));
  await untilArms(page);
  await moveFigure(page, 0, { arms: ARMS.down });
  await untilScreen(page, 'results', 120_000);
  const drawn = () =>
    page.evaluate(() => {
      const panel = document.querySelector('.panel.results').getBoundingClientRect();
      const canvas = document.querySelector('#booths');
      const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width || 1, canvas.height || 1);
      const count = { gold: 0, covered: 0 };
      for (let at = 0; at < data.length; at += 4) {
        count.gold += Number(data[at] > 250 && data[at + 1] > 190 && data[at + 2] < 140 && data[at + 3] === 255);
        const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)].map((pixels) => (pixels * innerWidth) / width);
        count.covered += Number(data[at + 3] > 0 && x > panel.left && y > panel.top);
      }
      return [count.gold > 100, count.covered];
    });
  await expect.poll(drawn).toEqual([true, 0]);
  await page.setViewportSize(PHONE);
  await letRun(page, 1);
  await expect.poll(drawn).toEqual([true, 0]);
  await action(page, 'home').click();
  expect(await page.locator('body').getAttribute('data-video')).toBe('show');
});

test('a party has the chosen length and games, waits for each pair of its teams, and survives a reload', async () => {
  const page = await it.withMouse('', {
    viewport: SMALL,
    init: storing({ version: 4, settings: { partySkips: 'slice,ducks,pairs,snowball,beat,dash' } }),
  });
  for (const name of ['party-setup', 'party-length']) await action(page, name).click();
  for (const game of ['keeper', 'bowling']) await choice(page, 'party-game', game).click();
  await action(page, 'teams').click();
  for (const animal of ['fox', 'cat', 'dog']) await choice(page, 'who', animal).click();
  for (const name of ['back', 'play-party']) await action(page, name).click();
  const upNext = () => page.locator('.up-next').textContent();
  expect([await upNext(), await page.locator('.instruction small').textContent()]).toEqual([
    'FoxUp nextCat',
    'Round 1 of 15',
  ]);
  await stepFor(page, 6);
  await action(page, 'start').click();
  await skipTutorial(page);
  expect((await state(page)).targets[0].kind).toBe('bubble');
  await stepQuickly(page, 'party');

  await page.reload();
  await untilScreen(page, 'party');
  await action(page, 'start').waitFor();
  expect([await upNext(), await page.locator('.instruction small').textContent()]).toEqual([
    'DogUp nextCat',
    'Round 2 of 15',
  ]);
  await action(page, 'teams').click();
  await choice(page, 'who', 'cat').click();
  await choice(page, 'who', 'frog').click();
  await action(page, 'back').click();
  await expect.poll(upNext).toBe('DogUp nextFrog');

  await page.keyboard.press('Escape');
  await action(page, 'home').click();
  await untilScreen(page, 'results');
  const board = (await saved(page)).scores['party/classic/2'].map(({ points }) => points);
  expect(board.reverse(), 'the stars from before the reload, once').toEqual((await state(page)).scores.sort());
  await page.reload();
  await untilScreen(page, 'title');
});

test('endless Bubbles goes on after its two minutes', async () => {
  const page = await it.withMouse('game=bubbles&mode=endless', { viewport: SMALL });
  await page.evaluate('clock.stop(); for (let step = 0; step < 1400; step++) clock.step(100)');
  expect((await state(page)).screen).toBe('playing');
});
