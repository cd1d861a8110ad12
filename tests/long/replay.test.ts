import { expect, test } from 'vitest';
import { action, pickGame, skipTutorial, state, until, untilScreen } from '../rig/browser';
import { hand, pointAt, restOn, showHands, WAVE } from '../rig/hands';
import { stepFor, stepToScreen, stepUntil } from '../rig/stepping';
import { letRun, PLAYED_SLICE, storing, suite } from '../rig/suite';

const it = suite();
const position = async (page) => (await state(page)).replay.position;
const picture = (page) => page.locator('.replay-picture canvas').evaluate((canvas) => canvas.toDataURL());
/** Whether the still has the puppet's grey-blue room in its middle, or the stage's purple dusk. */
const showsRoom = (page) =>
  page.locator('.replay-still img').evaluate(async (still) => {
    await still.decode();
    const context = new OffscreenCanvas(8, 8).getContext('2d');
    context.imageSmoothingQuality = 'high';
    context.drawImage(still, 0.3 * still.naturalWidth, 0, 0.4 * still.naturalWidth, still.naturalHeight, 0, 0, 8, 8);
    const { data } = context.getImageData(0, 0, 8, 8);
    return data.filter((red, at) => at % 4 === 0 && data[at + 1] > red).length > 32;
  });

/** Waits for the timeline to come to rest, and its picture with it. */
async function settled(page) {
  await expect.poll(async () => (await position(page)) - (await stepFor(page, 0.3), await position(page))).toBe(0);
  return position(page);
}

async function playByHand(settings = {}, query = '') {
  const page = await it.withHand(query, { init: storing({ settings }) });
  await action(page, 'play-slice').dispatchEvent('click');
  await skipTutorial(page);
  await showHands(page, WAVE);
  await until(page, (s) => s.scores[0] > 0);
  await showHands(page, hand(640, 30));
  await untilScreen(page, 'results');
  return page;
}

test('a finger opens the replay, in which the player is, and winds it both ways; leaving drops the pictures', async () => {
  const page = await playByHand();
  expect(await showsRoom(page)).toBe(true);
  await restOn(page, 'replay');
  await until(page, (s) => s.screen === 'replay' && s.replay.position > 0.1);
  await pointAt(page, { x: 1100, y: 200 });
  await letRun(page, 0.5);
  const later = await position(page);
  await pointAt(page, { x: 700, y: 200 });
  await until(page, (s, from) => s.replay.position < from - 0.3, later);
  await page.keyboard.press('Escape');
  expect((await state(page)).replay.bytes).toSatisfy((bytes) => bytes > 1e5 && bytes < 40e6);
  await page.keyboard.press('Escape');
  expect([
    (await state(page)).replay.bytes,
    await page.evaluate(() => JSON.stringify(localStorage).length < 500),
  ]).toEqual([0, true]);
});

test('with the video hidden the player is not in it, and a kiosk offers no saving', async () => {
  const page = await playByHand({ video: 'hide' }, 'kiosk');
  expect(await showsRoom(page)).toBe(false);
  await action(page, 'replay').click();
  expect([await action(page, 'back').count(), await action(page, 'save-replay').count()]).toEqual([1, 0]);
});

test('the setting turns the recording off', async () => {
  const page = await it.withMouse('', { init: PLAYED_SLICE });
  for (const name of ['settings', 'record', 'home']) await action(page, name).click();
  await pickGame(page, 'slice');
  await page.mouse.move(5, 5);
  await stepToScreen(page, 'results');
  expect([await action(page, 'replay').count(), (await state(page)).replay.bytes]).toEqual([0, 0]);
});

test('after Snowball the wheel, the arrows, a flung drag and the bar scrub the replay', async () => {
  const page = await it.withMouse('game=snowball');
  await stepUntil(page, ({ screen, targets: [ball, ...trees] }) => {
    const tree = trees.find(({ y }) => y > ball?.y + 60);
    if (tree) dispatchEvent(new PointerEvent('pointermove', { clientX: tree.x, clientY: 600 }));
    return screen === 'results';
  });
  await action(page, 'replay').click();
  await page.mouse.move(640, 200);
  // The browser delivers a wheel's event some time after it is sent.
  async function turnWheel(pixels) {
    await page.evaluate("void (window.turned = new Promise((resolve) => addEventListener('wheel', () => resolve())))");
    await page.mouse.wheel(0, pixels);
    await page.evaluate('turned');
    return settled(page);
  }
  const wheelTo = async (pixels) => (await turnWheel(-9000), turnWheel(pixels));
  expect(await wheelTo(1200)).toBe(0.5);
  const middle = await picture(page);
  await page.keyboard.down('ArrowRight');
  await stepFor(page, 0.15);
  await page.keyboard.up('ArrowRight');
  expect(await settled(page)).toBeGreaterThan(0.51);
  expect(await picture(page)).not.toBe(middle);
  await wheelTo(1200);
  expect((await picture(page)) === middle).toBe(true);

  await page.evaluate(() => {
    clock.stop();
    const send = (type, clientX) =>
      dispatchEvent(new PointerEvent(type, { clientX, clientY: 200, pointerId: 9, pointerType: 'touch' }));
    for (let frame = 0; frame <= 10; frame++) {
      clock.step(1000 / 60);
      send(frame === 0 ? 'pointerdown' : 'pointermove', 800 - 12 * frame);
    }
    send('pointerup', 680);
    clock.resume();
  });
  expect(await settled(page)).toBeLessThan(0.5 - 120 / 1024 - 0.02);

  const bar = await page.locator('.replay-bar').boundingBox();
  await page.mouse.move(bar.x + 0.8 * bar.width, bar.y);
  await page.mouse.down();
  await stepFor(page, 0.01);
  expect(await position(page)).toBeCloseTo(0.8);
  await page.mouse.move(bar.x + 0.3 * bar.width, bar.y);
  await stepFor(page, 0.01);
  expect(await position(page)).toBeCloseTo(0.3);
});
