import { describe, expect, test } from 'vitest';
import { armFigures } from '../rig/arm-figures';
import { aimArm, ARMS, moveFigure, showFigures, untilArms, withFigures } from '../rig/arms';
import { action, state, until, untilScreen } from '../rig/browser';
import { watchTape, withTape } from '../rig/measure-tape';
import { hasClips } from '../rig/pictures';
import { letRun, sayIfNoFootage, showHands, suite } from '../rig/suite';
import { bodyTape } from '../rig/tapes';

const it = suite();
/** From the camera's left, which is the screen's right: an adult, a child, an adult and someone on the sofa. */
const FAMILY = [
  { x: 160, height: 440, shirt: '#1e8449' },
  { x: 460, height: 330, shirt: '#d4ac0d' },
  { x: 780, height: 470, shirt: '#c0392b' },
  { x: 1080, height: 460, floor: 860, shirt: '#7d3c98' },
];
const raised = (figure) => ({ ...figure, arms: ARMS.right });
const untilSeated = (page, count) => until(page, (s, n) => s.players.length === n, count);
/** Each seat, from the screen's left. */
const order = async (page) => (await state(page)).players.sort((a, b) => a.x - b.x).map(({ seat }) => seat);
sayIfNoFootage();

test('a family joins one by one, an onlooker does not, and those seated can start', async () => {
  const page = await withFigures(it, 'players=4', ...FAMILY);
  await action(page, 'play-snowball').click();
  await untilScreen(page, 'join');
  for (const [count, index] of [3, 1, 0].entries()) {
    await moveFigure(page, index, { arms: ARMS.right });
    await page.locator('.seat-mark:not(.is-seated)').first().waitFor();
    await untilSeated(page, count + 1);
    await moveFigure(page, index, { arms: ARMS.down });
  }
  await letRun(page, 2);
  expect([await order(page), await page.locator('.join-seat.is-taken').count()]).toEqual([[0, 2, 3], 3]);
  await action(page, 'start').click();
  await until(page, (s) => s.screen === 'playing' && s.scores.length === 3);
  expect(await order(page)).toEqual([0, 1, 2]);
  // The child steers the middle ball to its lane's edge.
  await aimArm(page, { x: 520, y: 300 }, { index: 1, side: 1 });
  await until(page, ({ targets }) => Math.abs(targets.filter(({ kind }) => kind === 'ball')[1].x - 520) < 30);
});

test('play starts when the seats are full', async () => {
  const page = await withFigures(it, 'players=3', ...FAMILY.slice(0, 3));
  await action(page, 'play-ducks').click();
  await untilScreen(page, 'join');
  await showFigures(page, ...FAMILY.slice(0, 3).map(raised));
  await until(page, (s) => s.screen === 'playing' && s.scores.length === 3 && s.pointers.length === 3);
  expect((await state(page)).pointers.map(({ seat }) => seat).sort()).toEqual([0, 1, 2]);
});

test('no seat changes hands when two of four change places ten times', async () => {
  const four = FAMILY.map((figure) => raised({ ...figure, floor: 700 }));
  const page = await withFigures(it, 'game=pairs&players=4&reach=full', ...four);
  await untilSeated(page, 4);
  const [a, b, c, d] = await order(page);
  for (let swap = 1; swap <= 10; swap++) {
    const places = swap % 2 ? [780, 460] : [460, 780];
    await page.evaluate((xs) => xs.forEach((x, at) => puppet.figures.move(at + 1, { x }, 1500)), places);
    await letRun(page, 2);
    await until(page, (s) => [780, 460].every((x) => s.players.some((player) => Math.abs(1280 - x - player.x) < 40)));
    expect(await order(page), `swap ${swap}`).toEqual(swap % 2 ? [a, c, b, d] : [a, b, c, d]);
  }
});

test('a seat waits for someone who leaves while the other plays on, and lowered arms are no pause', async () => {
  const [stays, leaves, stranger] = [FAMILY[0], FAMILY[2], { ...FAMILY[2], shirt: '#d4ac0d' }].map(raised);
  const page = await withFigures(it, 'game=slice&mode=zen&players=2&reach=full', stays, leaves);
  await untilSeated(page, 2);
  const seats = await order(page);
  await showFigures(page, { ...stays, arms: ARMS.down });
  await untilSeated(page, 1);
  await showFigures(page, { ...stays, arms: ARMS.down }, stranger);
  await letRun(page, 2);
  expect(await state(page)).toMatchObject({ screen: 'playing', pointers: [] });
  await showFigures(page, stays, { ...leaves, x: 1000 });
  await untilSeated(page, 2);
  expect(await order(page)).toEqual(seats);
  await showFigures(page);
  await untilScreen(page, 'paused');
});

test.each([
  ['beside', 200],
  ['in front of', 860],
])('a finger %s someone who stands idle across the room takes over, and plays the round', async (_, x) => {
  const page = await withFigures(it, 'reach=full', raised({ ...FAMILY[2], x }));
  await untilArms(page);
  await moveFigure(page, 0, { arms: ARMS.down });
  await untilArms(page, 0);
  await showHands(page, { x: 860, y: 260, length: 210 });
  await until(page, (s) => s.pointers[0]?.by === 'finger');
  await letRun(page, 0.5);
  await page.evaluate(() => document.querySelector('[data-action=play-pairs]')?.click());
  await untilScreen(page, 'playing');
  await letRun(page, 2);
  await until(page, (s) => s.screen === 'playing' && s.pointers[0]?.by === 'finger');
});

test('both hands held straight up pause a round', async () => {
  const page = await withFigures(it, 'game=slice&mode=zen', raised(FAMILY[2]));
  await untilArms(page);
  await moveFigure(page, 0, { arms: [160, 172, 160, 172] });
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

describe.skipIf(!hasClips)('on real footage', () => {
  test('three who stand close together keep their seats and their hands', async () => {
    const url = `${it.site.url}?game=slice&mode=zen&reach=full&seed=1&players=3`;
    const tape = bodyTape('close-dancers');
    const { drawn, seated } = await withTape(it.browser, url, tape, async (page) => {
      await untilSeated(page, 3);
      return watchTape(page, tape, 8000);
    });
    const { held } = armFigures(tape, drawn);
    expect([held > 0.7, seated], `held ${held}`).toEqual([true, 3]);
  });
});
