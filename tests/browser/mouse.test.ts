import { expect, test } from 'vitest';
import { action, sleep, state, until, untilScreen } from '../rig/browser';
import { alertText, focused, letRun, listen, saved, sliceByMouse, suite } from './suite';

const it = suite();

test('Slice is played to a new best without a camera, a model or another origin', async () => {
  it.site.requests.length = 0;
  const page = await it.withMouse('', {
    init: 'navigator.mediaDevices.getUserMedia = () => { throw new Error("asked for the camera") }',
  });
  const results = await listen(page, 'results');
  await action(page, 'play-slice').click();
  await sliceByMouse(page, ({ scores }) => scores[0] >= 2);
  await untilScreen(page, 'results');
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

test('Ducks is played to its end by mouse', async () => {
  const page = await it.withMouse('game=ducks');
  await page.mouse.click(5, 300);
  for (let now = await state(page); now.screen === 'playing'; now = await state(page)) {
    const [duck] = now.targets;
    if (duck && now.scores[0] < 1500) await page.mouse.click(duck.x, duck.y);
    else if (duck) await page.mouse.click(5, 715);
    await sleep(100);
  }
  expect(await state(page)).toMatchObject({ screen: 'results', scores: [expect.toBeOneOf([1500, 2000])] });
});

test('Pairs is played to its end by mouse, and hidden faces are nowhere in the page', async () => {
  const page = await it.withMouse('game=pairs');
  for (const size of [12, 16, 24]) {
    await until(page, (s, count) => s.targets.filter(({ face }) => face).length === count, size);
    const cards = (await state(page)).targets.sort((a, b) => a.face.localeCompare(b.face));
    await until(page, (s) => s.targets.every(({ face }) => !face));
    await expect
      .poll(() => page.locator('.table').innerHTML())
      .not.toMatch(new RegExp(`<img|${cards.map(({ face }) => `\\b${face}\\b`).join('|')}`));
    expect(await page.getByRole('button', { name: /face down/ }).count()).toBe(size);
    for (const { x, y } of cards) await page.mouse.click(x, y, { delay: 20 });
  }
  await untilScreen(page, 'results');
  expect((await state(page)).scores).toEqual([6625]);
});

test('touch taps a card on an upright phone, and the round survives being turned on its side', async () => {
  const page = await it.withMouse('game=pairs', { viewport: { width: 390, height: 844 }, hasTouch: true });
  await until(page, (s) => s.targets.length === 12 && s.targets.every(({ face }) => !face));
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
    ['ArrowDown', 'scores'],
    ['ArrowUp', 'play-ducks'],
    ['ArrowLeft', 'play-slice'],
  ]) {
    await page.keyboard.press(key);
    expect(await focused(page)).toBe(name);
  }
  await page.keyboard.press('Enter');
  await untilScreen(page, 'playing');
  await page.keyboard.press('ArrowUp');
  for (let now = await state(page); now.scores[0] === 0; now = await state(page)) {
    const isLeft = (now.targets[0]?.x ?? 640) < now.pointers[0]?.x;
    await page.keyboard.press(isLeft ? 'ArrowLeft' : 'ArrowRight', { delay: 120 });
  }
  await page.keyboard.press('p');
  await untilScreen(page, 'paused');
  const { targets } = await state(page);
  await letRun(page, 0.5);
  expect([(await state(page)).targets, await focused(page)]).toEqual([targets, 'resume']);
  await page.keyboard.press('Enter');
  await untilScreen(page, 'results');
  await page.keyboard.press('ArrowRight');
  expect(await focused(page)).toBe('home');
  await page.keyboard.press('Enter');
  await untilScreen(page, 'title');
});

test("every TV's Back pauses, and so does a hidden tab, in silence", async () => {
  const init = 'window.AudioContext = class extends AudioContext { constructor() { super(); window.audio = this; } }';
  const page = await it.withMouse('game=slice&mode=zen', { init });
  const backs = [10009, 461, 4].map(
    (keyCode) => `dispatchEvent(new KeyboardEvent('keydown', { keyCode: ${keyCode} }))`,
  );
  const hide =
    "Object.defineProperty(document, 'hidden', { value: true }); document.dispatchEvent(new Event('visibilitychange'))";
  await page.mouse.click(5, 300);
  for (const back of [...backs, 'history.back()', hide]) {
    await expect.poll(() => page.evaluate('audio.state')).toBe('running');
    await page.evaluate(back);
    await untilScreen(page, 'paused');
    await expect.poll(() => page.evaluate('audio.state')).toBe('suspended');
    await action(page, 'resume').click();
  }
});

test('a gamepad picks a game, steers and shoots; arrows and OK turn a card', async () => {
  const init =
    'window.pad = { axes: [0, 0], buttons: Array.from({ length: 16 }, () => ({})) }; navigator.getGamepads = () => [pad]';
  const page = await it.withMouse('', { init });
  async function push(index) {
    for (const pressed of [true, false]) {
      await page.evaluate(`pad.buttons[${index}].pressed = ${pressed}`);
      await letRun(page, 0.1);
    }
  }
  await push(15);
  await push(0);
  await until(page, (s) => s.targets.some(({ kind }) => kind === 'duck'));
  await push(12);
  await until(page, ({ pointers: [sight], targets: [duck], scores }) => {
    pad.axes = duck ? [duck.x - sight.x, duck.y - sight.y].map((off) => Math.max(-1, Math.min(1, off / 60))) : [0, 0];
    pad.buttons[0].pressed = duck && Math.hypot(duck.x - sight.x, duck.y - sight.y) < duck.radius;
    return scores[0] >= 500;
  });

  const pairs = await it.withMouse('game=pairs');
  await until(pairs, (s) => s.targets.length === 12 && s.targets.every(({ face }) => !face));
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter']) await pairs.keyboard.press(key);
  await until(pairs, (s) => s.targets.map(({ face }) => Number(Boolean(face))).join('') === '000001000000');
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

test('blocked storage is explained, and stops nothing', async () => {
  const page = await it.withMouse('game=slice', {
    init: "Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked') } })",
  });
  expect(await alertText(page)).toContain('Storage is blocked');
  await sliceByMouse(page, ({ scores }) => scores[0] >= 2);
});
