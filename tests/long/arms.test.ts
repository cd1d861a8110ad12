import { expect, test } from 'vitest';
import { aimArm, ARMS, FAR, moveFigure, showFigures, untilArms, withFigures } from '../rig/arms';
import { state, until } from '../rig/browser';
import { hand, showHands } from '../rig/hands';
import { alertText, letRun, suite } from '../rig/suite';

const it = suite();
/** The most pointers that show at once in so many seconds. */
const mostPointers = (page, seconds) =>
  page.evaluate(async (ms) => {
    let most = 0;
    for (const end = performance.now() + ms; performance.now() < end; await new Promise(requestAnimationFrame))
      most = Math.max(most, wavecade.state().pointers.length);
    return most;
  }, 1000 * seconds);

test('someone seated, with no legs in view, steers the snowball and pops a duck', async () => {
  const seated = { height: 620, floor: 990, arms: ARMS.right };
  let page = await withFigures(it, 'game=snowball', seated);
  await aimArm(page, { x: 400, y: 300 });
  await until(page, ({ targets: [ball] }) => Math.abs(ball?.x - 400) < 30);
  await page.close();
  page = await withFigures(it, 'game=ducks', seated);
  // A sight that follows late never settles on a duck, so the player aims ahead of it, by what the sight has been missing.
  await page.evaluate(() => {
    const ahead = { x: 0, y: 0 };
    setInterval(() => {
      const {
        targets: [duck],
        pointers: [sight],
      } = wavecade.state();
      if (!duck) return;
      for (const axis of sight ? ['x', 'y'] : [])
        ahead[axis] = 0.95 * ahead[axis] + 0.15 * Math.max(-120, Math.min(120, duck[axis] - sight[axis]));
      const box = document.querySelector('video').getBoundingClientRect();
      const zoom = box.width / 1280;
      puppet.figures.reach(0, 1, [(box.right - duck.x - ahead.x) / zoom, (duck.y + ahead.y - box.top) / zoom], 60);
    }, 100);
  });
  await until(page, (s) => s.scores[0] >= 500, undefined, 300_000);
});

test('a swing picks no button', async () => {
  const page = await withFigures(it, '', { ...FAR, arms: [12, 8, 60, 70] });
  await page.evaluate(() => addEventListener('click', () => (window.hasPicked = true), true));
  await moveFigure(page, 0, { arms: [12, 8, 150, 170] }, 600, true);
  await untilArms(page);
  await letRun(page, 6);
  expect(await page.evaluate('window.hasPicked')).toBeUndefined();
});

test('the debug skeleton shows a person, and goes when they do', async () => {
  const page = await withFigures(it, 'extraDebug', FAR);
  const isDrawn = () =>
    page.evaluate(() => {
      const canvas = document.querySelector('.debug-landmarks');
      return canvas.getContext('2d').getImageData(0, 0, 1280, 720).data.some(Boolean);
    });
  await expect.poll(isDrawn).toBe(true);
  await showFigures(page);
  await expect.poll(isDrawn).toBe(false);
});

test('sense=finger and a mouse fetch no body model, and sense=arm leaves a finger unread', async () => {
  it.site.requests.length = 0;
  const mouse = await it.withMouse();
  await letRun(mouse, 1);
  await mouse.close();
  const finger = await it.withHand('sense=finger');
  await letRun(finger, 3);
  await finger.close();
  expect(it.site.requests.filter((path) => path.includes('body'))).toEqual([]);
  const page = await withFigures(it, 'sense=arm');
  await showHands(page, hand(640, 200));
  expect(await mostPointers(page, 3)).toBe(0);
});

test('fingers play while the body models are missing or dead, and arms come back by themselves', async () => {
  it.site.intercept = (path, response) => path.includes('body_heatmaps') && response.writeHead(503).end();
  const page = await it.withHand('game=slice&mode=zen');
  await showHands(page, hand(640, 200));
  await until(page, (s) => s.screen === 'playing' && (window.firstId = s.pointers[0]?.id) !== undefined);
  const id = await page.evaluate('firstId');
  await expect.poll(() => alertText(page)).toContain('point with a finger');
  it.site.intercept = undefined;
  await until(page, (s) => s.tracking.arms === 'on');
  await page
    .workers()
    .findLast((worker) => worker.url().includes('body-worker'))
    .evaluate('void setTimeout(close)');
  await until(page, (s) => s.tracking.arms === 'failed');
  await until(page, (s) => s.tracking.arms === 'on');
  expect(await state(page)).toMatchObject({ screen: 'playing', pointers: [{ id, by: 'finger' }] });
});
