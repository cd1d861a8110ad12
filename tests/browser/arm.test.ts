import { expect, test } from 'vitest';
import { aimArm, ARMS, FAR, moveFigure, onScreen, pickByArm, untilArms, withFigures } from '../rig/arms';
import { skipTutorial, state, until } from '../rig/browser';
import { letRun, listen, suite } from '../rig/suite';

const it = suite();

test('from across the room, an arm picks Pairs from the title and turns a card, with the head in a still view', async () => {
  const page = await withFigures(it, '', FAR);
  const presses = await listen(page, 'press');
  await letRun(page, 1.5);
  expect((await state(page)).pointers, 'hanging arms').toEqual([]);
  await moveFigure(page, 0, { arms: ARMS.right });
  await untilArms(page);
  await expect.poll(() => page.locator('#captions').textContent()).toMatch(/on a button$/);
  await pickByArm(page, 'play-pairs');
  await skipTutorial(page);
  await until(page, (s) => s.targets[0]?.face);
  const head = await page.evaluate(() => puppet.figures.joints().head);
  const before = await onScreen(page, head);
  await moveFigure(page, 0, { arms: ARMS.down });
  await untilArms(page, 0);
  await until(page, (s) => !s.targets[0].face);
  await expect.poll(() => page.locator('#captions').textContent()).toMatch(/on a card$/);
  await moveFigure(page, 0, { arms: ARMS.right });
  await untilArms(page);
  await aimArm(page, (await state(page)).targets[0]);
  await until(page, (s) => s.targets[0].face);
  expect([await onScreen(page, head), await presses()]).toEqual([
    { x: expect.closeTo(before.x, -1), y: expect.closeTo(before.y, -1) },
    [],
  ]);
  expect(before.y).toBeGreaterThan(100);
  expect((await page.locator('video').boundingBox()).width).toBeGreaterThan(2 * 1280);
});

test('in Slice both arms are blades', async () => {
  const page = await withFigures(it, 'game=slice&mode=zen', FAR);
  await moveFigure(page, 0, { arms: [160, 170, 160, 170] }, 500, true);
  await until(page, ({ pointers, scores }) => pointers.filter(({ by }) => by === 'arm').length === 2 && scores[0] > 1);
});
