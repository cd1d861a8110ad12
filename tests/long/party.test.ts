import { expect, test } from 'vitest';
import { playByMouse } from '../rig/body-player';
import { action, pickGame, state, until, untilHands, untilScreen } from '../rig/browser';
import { ABOVE_THE_MENU, restOn, showHands } from '../rig/hands';
import { sliceByMouse, stepToScreen, stepUntil, STOPPED_CLOCK } from '../rig/stepping';
import { listen, saved, storing, suite } from '../rig/suite';

const it = suite();

test('one pick plays six rounds of different games with no menu between, and ends on a podium with a replay', async () => {
  const page = await it.withMouse('players=2', { init: STOPPED_CLOCK, viewport: { width: 640, height: 360 } });
  const results = await listen(page, 'results');
  await page.evaluate(() => document.querySelector('[data-action=play-party]').click());
  await untilScreen(page, 'party');
  const { seconds, screens, menus, last } = await page.evaluate(async () => {
    const [screens, menus] = [new Set(), new Set()];
    let last;
    for (let frame = 0; wavecade.state().screen !== 'results'; frame++) {
      screens.add(wavecade.state().screen);
      last = document.querySelectorAll('.tally-seat').length;
      for (const { dataset } of document.querySelectorAll('#screens button')) menus.add(dataset.action);
      dispatchEvent(
        new PointerEvent('pointermove', {
          clientX: 160 + 130 * Math.sin(frame),
          clientY: 180 + 70 * Math.sin(frame / 7),
        }),
      );
      clock.step(100);
      if (frame % 20 === 0) await new Promise((resolve) => setTimeout(resolve));
    }
    return { seconds: performance.now() / 1000, screens: [...screens], menus: [...menus], last };
  });
  expect([seconds > 200 && seconds < 270, screens, menus]).toEqual([true, ['party', 'playing'], ['skip', 'pause']]);
  expect(last, "the last round's stars").toBe(2);
  const all = await results();
  const games = all.slice(0, -1).map(({ game }) => game);
  expect([games.length, new Set(games).size, games.includes('shapes')]).toEqual([6, 6, false]);
  expect(all.at(-1)).toMatchObject({
    game: 'party',
    scores: [expect.toSatisfy((stars) => stars > 6), expect.toSatisfy((stars) => stars >= 6)],
  });
  expect([await page.locator('.podium-step').count(), await action(page, 'replay').count()]).toEqual([2, 1]);
  expect(Object.keys((await saved(page)).scores)).toEqual(['party/classic/2']);
});

test('gentle play has no lives, and keeps its scores apart', async () => {
  const page = await it.withMouse();
  for (const name of ['settings', 'gentle', 'home']) await action(page, name).click();
  await pickGame(page, 'slice');
  await sliceByMouse(page, ({ scores }) => scores[0] > 0);
  expect(await page.getByRole('img', { name: /lives/ }).count()).toBe(0);
  await page.keyboard.press('Escape');
  await action(page, 'home').click();
  expect(Object.keys((await saved(page)).scores)).toEqual(['slice/classic/gentle']);
});

test('a goal that is met is saved, shown and replaced, and earns a blade that a hand can pick', async () => {
  const page = await it.withMouse('game=slice', { puppet: {} });
  await sliceByMouse(page, ({ scores, screen }) => scores[0] >= 45 || screen === 'results');
  await stepToScreen(page, 'results');
  expect((await saved(page)).goalsMet).toEqual(['slice-combo-3', 'slice-cuts-20']);
  expect(await page.locator('.goal').allTextContents()).toEqual([
    expect.stringMatching(/Cut 20 fruit/),
    expect.stringContaining('ducks'),
    expect.stringContaining('Pairs'),
    expect.stringContaining('finish banner'),
  ]);
  await stepUntil(page, () => document.querySelector('.unlock')?.textContent === 'A new blade!Ember');
  await page.goto(it.site.url);
  await showHands(page, ABOVE_THE_MENU);
  await untilHands(page);
  for (const name of ['blades', 'blade-ember']) await restOn(page, name);
  await action(page, 'blade-rainbow').click({ force: true });
  expect((await saved(page)).settings).toEqual({ blade: 'ember' });
});

test('a goal counts although it is not among the three that are shown', async () => {
  const page = await it.withMouse('game=bubbles');
  await page.evaluate(playByMouse);
  await stepUntil(page, (s) => s.scores[0] >= 30);
  expect((await saved(page)).goalsMet).toContain('bubbles-pops-30');
});

test('a kiosk has every blade, and keeps none', async () => {
  const page = await it.withMouse('kiosk', { init: storing({}) });
  for (const name of ['blades', 'blade-eclipse']) await action(page, name).click();
  await until(page, () => /Eclipse Chosen/.test(document.querySelector('#screens').textContent));
  expect([(await state(page)).screen, await saved(page)]).toEqual(['blades', { version: 2 }]);
});
