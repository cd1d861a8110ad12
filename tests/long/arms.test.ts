import { describe, expect, test } from 'vitest';
import { aimArm, ARMS, FAR, moveFigure, onScreen, showFigures, untilArms, withFigures } from '../rig/arms';
import { sleep, state, until, untilHands } from '../rig/browser';
import { measureArms, withTape } from '../rig/measure-tape';
import { hasClips } from '../rig/pictures';
import { alertText, hand, letRun, sayIfNoFootage, showHands, suite } from '../rig/suite';
import { bodyTape, clipTape } from '../rig/tapes';

const it = suite();
const handOf = (page, side, index = 0) =>
  page.evaluate(([who, arm]) => puppet.figures.joints(who).sides[arm].hand, [index, side]);
const untilOn = async (page, point) =>
  until(
    page,
    ({ pointers }, to) => pointers.length === 1 && Math.hypot(pointers[0].x - to.x, pointers[0].y - to.y) < 45,
    await onScreen(page, point),
  );
/** The most pointers that show at once in so many seconds. */
const mostPointers = (page, seconds) =>
  page.evaluate(async (ms) => {
    let most = 0;
    for (const end = performance.now() + ms; performance.now() < end; await new Promise(requestAnimationFrame))
      most = Math.max(most, wavecade.state().pointers.length);
    return most;
  }, 1000 * seconds);
sayIfNoFootage();

test('a pointer keeps its id and its place from arm to finger and back', async () => {
  const page = await withFigures(it, 'game=snowball&reach=full', { height: 900, floor: 1080, arms: ARMS.right });
  await untilArms(page);
  await letRun(page, 1);
  const [{ id }] = (await state(page)).pointers;
  const [x, y] = await handOf(page, 1);
  await page.evaluate(() => {
    window.longestStep = 0;
    let [last] = wavecade.state().pointers;
    setInterval(() => {
      const [now] = wavecade.state().pointers;
      longestStep = Math.max(longestStep, Math.hypot(now.x - last.x, now.y - last.y));
      last = now;
    }, 10);
  });
  await showHands(page, { x: x + 10, y: y - 60, length: 115 });
  await until(page, (s) => s.pointers[0].by === 'finger');
  await untilOn(page, [x + 10, y - 60]);
  await showHands(page);
  await untilArms(page);
  expect([(await state(page)).pointers[0].id, await page.evaluate('longestStep')]).toEqual([
    id,
    expect.toSatisfy((step) => step < 45),
  ]);
});

test('a child reaches every corner', async () => {
  const page = await withFigures(it, 'game=snowball', { height: 320, floor: 640, arms: ARMS.right });
  await untilArms(page);
  for (const corner of [
    { x: 20, y: 20 },
    { x: 1260, y: 20 },
    { x: 1260, y: 700 },
    { x: 20, y: 700 },
  ]) {
    await aimArm(page, corner);
    await until(page, ({ pointers: [at] }, to) => at && Math.hypot(at.x - to.x, at.y - to.y) < 50, corner);
  }
});

test('someone seated, with no legs in view, steers the snowball and pops a duck', async () => {
  const seated = { height: 620, floor: 990, arms: ARMS.right };
  let page = await withFigures(it, 'game=snowball', seated);
  await aimArm(page, { x: 400, y: 300 });
  await until(page, ({ targets: [ball] }) => Math.abs(ball?.x - 400) < 30);
  await page.close();
  page = await withFigures(it, 'game=ducks', seated);
  await until(page, ({ targets: [duck], scores }) => {
    const box = document.querySelector('video').getBoundingClientRect();
    const zoom = box.width / 1280;
    if (duck) puppet.figures.reach(0, 1, [(box.right - duck.x) / zoom, (duck.y - box.top) / zoom], 30);
    return scores[0] >= 500;
  });
});

test('a swing picks no button', async () => {
  const page = await withFigures(it, '', { ...FAR, arms: [12, 8, 60, 70] });
  await page.evaluate(() => addEventListener('click', () => (window.hasPicked = true), true));
  await moveFigure(page, 0, { arms: [12, 8, 150, 170] }, 600, true);
  await untilArms(page);
  await letRun(page, 6);
  expect(await page.evaluate('window.hasPicked')).toBeUndefined();
});

test('a smaller person is found beside a larger, and their pointer goes with them and not to the neighbour', async () => {
  const adult = { x: 520, height: 640, floor: 715, shirt: '#1e8449' };
  const page = await withFigures(it, 'game=slice&mode=zen&reach=full', adult, {
    x: 790,
    height: 330,
    arms: ARMS.right,
  });
  await untilOn(page, await handOf(page, 1, 1));
  await showFigures(page, adult);
  await untilArms(page, 0);
  expect(await mostPointers(page, 3)).toBe(0);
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

test.each([
  ['hidden', { ...FAR, arms: ARMS.right, hiddenArm: 0 }],
  ['out of the picture', { ...FAR, x: 70, arms: [90, 90, 70, 165] }],
])('a hand that is %s gets no blade', async (_, figure) => {
  const page = await withFigures(it, 'game=slice&mode=zen&reach=full', figure);
  await untilOn(page, await handOf(page, 1));
  expect(await mostPointers(page, 3)).toBe(1);
});

test('sense=finger and a mouse fetch no body model, and sense=arm leaves a finger unread', async () => {
  it.site.requests.length = 0;
  await letRun(await it.withMouse(), 1);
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
  await untilHands(page);
  const [{ id }] = (await state(page)).pointers;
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

describe.skipIf(!hasClips)('on real footage', () => {
  const zen = () => `${it.site.url}?game=slice&mode=zen&reach=full&seed=1`;

  test.each([
    ['dancer', 'plain'],
    ['standing-two-hands', 'dim'],
  ])('the blades keep to the raised hands of %s, %s', async (clip, version) => {
    const { held, ghosts, armPresses } = await measureArms(it.browser, zen(), bodyTape(clip, version), 7000);
    expect([held > 0.9, ghosts < 0.05, armPresses], `held ${held}, ghosts ${ghosts}`).toEqual([true, true, 0]);
  });

  test.each(['onlookers', 'passers-by'])('%s get no pointer and pick nothing', (clip) =>
    withTape(it.browser, `${it.site.url}?seed=1`, bodyTape(clip), async (page) => {
      await until(page, (s) => s.tracking.arms === 'on');
      expect([await mostPointers(page, clip === 'onlookers' ? 8 : 22), (await state(page)).screen]).toEqual([
        0,
        'title',
      ]);
    }),
  );

  test('the view of someone who stands at two metres has their head in it', () => {
    const tape = clipTape('standing-book');
    async function check(page) {
      await until(page, (s) => s.tracking.arms === 'on' && s.pointers.length > 0);
      await sleep(6000);
      const { y, height } = await page.locator('video').boundingBox();
      // The top of their hair is a seventh of the way down the picture.
      expect(y + height / 7).toBeGreaterThan(0);
    }
    return withTape(it.browser, `${it.site.url}?game=slice&mode=zen`, tape, check, {
      viewport: { width: 1280, height: 720 },
    });
  });
});
