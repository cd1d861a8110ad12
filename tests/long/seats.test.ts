import { expect, test } from 'vitest';
import { aimArm, ARMS, FAMILY, moveFigure, raised, showFigures, untilArms, withFigures } from '../rig/arms';
import { action, skipTutorial, state, until, untilScreen } from '../rig/browser';
import { letRun, suite } from '../rig/suite';

const it = suite();
const untilSeated = (page, count) => until(page, (s, n) => s.players.length === n, count);
/** Each seat, from the screen's left. */
const order = async (page) => (await state(page)).players.sort((a, b) => a.x - b.x).map(({ seat }) => seat);

test('a family joins one by one, an onlooker does not, and those seated can start', async () => {
  const page = await withFigures(it, 'players=4', ...FAMILY);
  await action(page, 'play-snowball').click();
  await untilScreen(page, 'join');
  for (const [count, index] of [3, 1, 0].entries()) {
    await moveFigure(page, index, { arms: ARMS.right });
    await untilSeated(page, count + 1);
    await expect.poll(() => page.locator('.seat-mark.is-head:visible').count()).toBe(count + 1);
    await moveFigure(page, index, { arms: ARMS.down });
  }
  await letRun(page, 2);
  const shown = () =>
    Promise.all(['.join-seat.is-taken', '.seat-mark.is-guest:visible'].map((each) => page.locator(each).count()));
  await expect
    .poll(async () => [await order(page), await shown()])
    .toEqual([
      [0, 2, 3],
      [3, 1],
    ]);
  await action(page, 'start').click();
  await skipTutorial(page);
  await until(page, (s) => s.screen === 'playing' && s.scores.length === 3);
  await expect.poll(() => order(page)).toEqual([0, 1, 2]);
  // The child steers the middle ball to its lane's edge.
  await aimArm(page, { x: 520, y: 300 }, { index: 1, side: 1 });
  await until(page, ({ targets }) => Math.abs(targets.filter(({ kind }) => kind === 'ball')[1].x - 520) < 30);
});

test('three who raise a hand at the title are the players, and one of them picks the game', async () => {
  const page = await withFigures(it, '', ...FAMILY.slice(0, 3));
  await moveFigure(page, 2, { arms: ARMS.right });
  await untilArms(page);
  for (const index of [0, 1]) await moveFigure(page, index, { arms: ARMS.right });
  await untilSeated(page, 3);
  await expect.poll(() => action(page, 'players').innerText()).toContain('3');
  // There is no pointer for a moment as it passes from one hand to another.
  await expect.poll(async () => [await order(page), (await state(page)).pointers.length]).toEqual([[0, 1, 2], 1]);
  await action(page, 'play-ducks').click();
  await until(page, (s) => s.screen === 'playing' && s.scores.length === 3 && s.pointers.length === 3);
});

test('play starts when the seats are full', async () => {
  const page = await withFigures(it, 'players=3', ...FAMILY.slice(0, 3));
  await action(page, 'play-ducks').click();
  await untilScreen(page, 'join');
  await showFigures(page, ...FAMILY.slice(0, 3).map(raised));
  await until(page, (s) => s.screen === 'playing' && s.scores.length === 3 && s.pointers.length === 3);
  await expect.poll(async () => (await state(page)).pointers.map(({ seat }) => seat).sort()).toEqual([0, 1, 2]);
});

test('lowered arms are no pause, nor is one player leaving, but an empty room is', async () => {
  const [stays, leaves] = [FAMILY[0], FAMILY[2]].map(raised);
  const page = await withFigures(it, 'game=slice&mode=zen&players=2', stays, leaves);
  await untilArms(page, 2);
  await showFigures(page, { ...stays, arms: ARMS.down });
  await until(page, (s) => s.players.length === 1 && s.pointers.length === 0);
  await letRun(page, 2);
  expect((await state(page)).screen).toBe('playing');
  await showFigures(page);
  await untilScreen(page, 'paused');
});

test('both hands held up do not pause a round, but a hand on the sign that they bring up does', async () => {
  const page = await withFigures(it, 'game=slice&mode=zen', raised(FAMILY[2]));
  await untilArms(page);
  await moveFigure(page, 0, { arms: [160, 172, 160, 172] });
  await page.locator('.seat-mark.is-pause').waitFor();
  await letRun(page, 2);
  expect((await state(page)).screen).toBe('playing');
  await moveFigure(page, 0, { arms: [35, 140, 12, 8] });
  await untilScreen(page, 'paused');
});

test('a machine with more cores reads its players in more workers', async () => {
  const init = "Object.defineProperty(navigator, 'hardwareConcurrency', { value: 8 })";
  const page = await it.open('game=pairs&players=2', { puppet: {}, init });
  await showFigures(page, raised(FAMILY[0]), raised(FAMILY[2]));
  await untilArms(page, 2);
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('body-worker')).length).toBe(2);
  await letRun(page, 3);
  expect(await state(page)).toMatchObject({ tracking: { arms: 'on' }, players: [{ seat: 0 }, { seat: 1 }] });
});
