import { expect, test } from 'vitest';
import { action, state, until, untilScreen } from '../rig/browser';
import { sliceByMouse, stepFor, stepped, stepToScreen, stepUntil } from '../rig/stepping';
import { alertText, focused, listen, saved, suite } from '../rig/suite';

const it = suite();

test('Slice is played to a new best without a camera, a model or another origin', async () => {
  it.site.requests.length = 0;
  const page = await it.withMouse('', {
    init: 'navigator.mediaDevices.getUserMedia = () => { throw new Error("asked for the camera") }',
  });
  const results = await listen(page, 'results');
  await action(page, 'play-slice').click();
  await stepUntil(page, (s) => s.targets[0]?.kind === 'practice');
  await stepFor(page, 1);
  const [{ x, y }] = (await state(page)).targets;
  await stepped(page, async () => {
    for (const side of [-1, 1]) await page.mouse.move(x + 90 * side, y).then(() => stepFor(page, 0.05));
  });
  expect((await state(page)).targets, 'one swipe ends the tutorial').toEqual([]);
  await sliceByMouse(page, ({ scores }) => scores[0] >= 2);
  await stepToScreen(page, 'results');
  const { scores, camera } = await state(page);
  expect(await results()).toEqual([{ game: 'slice', mode: 'classic', scores, isNewBest: true }]);
  expect(await page.getByRole('status').textContent()).toContain(`New best! Score: ${scores[0]}`);
  expect([camera, it.site.requests.filter((path) => /tracker|worker/.test(path))]).toEqual(['off', []]);
  expect((await saved(page)).scores['slice/classic']).toMatchObject([{ points: scores[0] }]);
  const otherOrigin = it.site.url.replace('localhost', '127.0.0.1');
  expect(
    await page.evaluate(
      (url) =>
        fetch(url, { mode: 'no-cors' }).then(
          () => 'allowed',
          () => 'refused',
        ),
      otherOrigin,
    ),
  ).toBe('refused');
  await action(page, 'again').click();
  await until(page, (s) => s.screen === 'playing' && s.scores[0] === 0);
});

test('touch taps a card on an upright phone, and the round survives being turned on its side', async () => {
  const page = await it.withMouse('game=pairs', { viewport: { width: 390, height: 844 }, hasTouch: true });
  await stepUntil(page, (s) => s.targets.length === 12 && s.targets.every(({ face }) => !face));
  const [card] = (await state(page)).targets;
  await page.touchscreen.tap(card.x, card.y);
  await until(page, (s) => s.targets[0].face && s.pointers.length === 0);
  await page.setViewportSize({ width: 844, height: 390 });
  await until(
    page,
    (s) =>
      new Set(s.targets.map(({ x }) => x)).size === 4 &&
      s.targets.every(({ y, radius }) => y + radius < 390) &&
      s.targets[0].face,
  );
});

test('keys alone go from title to round to pause to results to home', async () => {
  const page = await it.withMouse();
  expect(await focused(page)).toBe('play-slice');
  for (const [key, name] of [
    ['ArrowRight', 'play-ducks'],
    ['ArrowLeft', 'play-slice'],
    ['ArrowDown', 'mode'],
    ['ArrowDown', 'play-keeper'],
    ['ArrowDown', 'play-dash'],
    ['ArrowDown', 'players'],
    ['ArrowUp', 'play-dash'],
    ['ArrowUp', 'play-keeper'],
    ['ArrowUp', 'mode'],
    ['ArrowUp', 'play-slice'],
  ]) {
    await page.keyboard.press(key);
    expect(await focused(page)).toBe(name);
  }
  await page.keyboard.press('Enter');
  await untilScreen(page, 'playing');
  expect(await focused(page)).toBe('skip');
  await page.keyboard.press('Enter');
  await stepped(page, async () => {
    await page.keyboard.press('ArrowUp');
    for (let now = await state(page); now.scores[0] === 0 && now.screen === 'playing'; now = await state(page)) {
      const key = (now.targets[0]?.x ?? 640) < now.pointers[0]?.x ? 'ArrowLeft' : 'ArrowRight';
      await page.keyboard.down(key);
      await stepFor(page, 0.12);
      await page.keyboard.up(key);
    }
  });
  await page.keyboard.press('p');
  await untilScreen(page, 'paused');
  const { targets } = await state(page);
  await stepFor(page, 0.5);
  expect([(await state(page)).targets, await focused(page)]).toEqual([targets, 'resume']);
  await page.keyboard.press('Enter');
  await stepToScreen(page, 'results');
  await page.keyboard.press('ArrowRight');
  expect(await focused(page)).toBe('home');
  await page.keyboard.press('Enter');
  await untilScreen(page, 'title');
});

test('settings survive a reload, and a device label or a bad option stays text', async () => {
  const markup = '<img src=x id=injected>';
  const init = `navigator.mediaDevices.enumerateDevices = async () => ['a', 'b'].map((deviceId) => ({ kind: 'videoinput', deviceId, label: '${markup}' }))`;
  const page = await it.withMouse(`mode=${markup}`, { init });
  expect(await alertText(page)).toContain(`mode=${markup}`);
  await action(page, 'settings').click();
  for (const name of ['which-camera', 'reach', 'dwell', 'effects', 'music', 'mute', 'motion', 'video'])
    await action(page, name).click();
  const shown = await page.locator('.settings').textContent();
  expect([shown.includes(markup), await page.locator('#injected').count()]).toEqual([true, 0]);
  expect((await saved(page)).settings).toEqual({
    cameraId: 'b',
    reach: 'full',
    dwellMs: 1500,
    effectsVolume: 1,
    musicVolume: 0.75,
    muted: true,
    reducedMotion: true,
    video: 'dim',
  });
  await page.reload();
  await action(page, 'settings').click();
  await expect.poll(() => page.locator('.settings').textContent()).toBe(shown);
});
