import { expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { state, until, untilCamera, untilScreen } from '../rig/browser';
import { hand, showHands, WAVE } from '../rig/hands';
import { atEachSize, faults, LAPTOP, misfits, PHONE, PHONE_ON_ITS_SIDE, TV_4K } from '../rig/layout';
import { stepped, stepToScreen, stepUntil } from '../rig/stepping';
import { letRun, suite } from '../rig/suite';
import { tour, tourMenus } from '../rig/tour';

const it = suite();

test('at no size does a screen overlap, spill or trouble axe-core', async () => {
  const page = await it.withMouse('', { reducedMotion: 'reduce' });
  // A 4K TV's browser lays out at 1920 by 1080 or at its full size; only the latter differs from the laptop's in pixels.
  await tour(page, async (name) => {
    await atEachSize(page, [PHONE, LAPTOP, TV_4K], async (size) =>
      expect(await faults(page), `${name} ${size}`).toEqual([]),
    );
    await atEachSize(page, [PHONE_ON_ITS_SIDE], async (size) =>
      expect(await misfits(page, { mayScroll: true }), `${name} ${size}`).toEqual([]),
    );
  });
});

test("the browser's zoom enlarges the text, the menus then scroll, and a notice covers nothing", async () => {
  const init = 'Object.defineProperties(window, { outerWidth: { value: 1920 }, outerHeight: { value: 1160 } })';
  const page = await it.withMouse('', { init, viewport: { width: 1920, height: 1080 }, reducedMotion: 'reduce' });
  const rem = () => page.evaluate(() => parseFloat(getComputedStyle(document.documentElement).fontSize));
  const unzoomed = await rem();
  await page.setViewportSize({ width: 960, height: 540 });
  await page.goto(`${page.url()}&players=9`);
  await untilScreen(page, 'title');
  expect([await rem(), await page.locator('.notice').count()]).toEqual([expect.closeTo(unzoomed, 0), 1]);
  await tourMenus(page, async (name) => expect(await misfits(page, { mayScroll: true }), name).toEqual([]));
});

test('nor do the first screen, a problem or the attract screen', async () => {
  const page = await it.open('', {
    init: 'navigator.mediaDevices.getUserMedia = () => new Promise(() => {})',
    reducedMotion: 'reduce',
  });
  await untilCamera(page, 'starting');
  expect(await faults(page)).toEqual([]);
  await page.close();
  const refused = await it.open('kiosk', { puppet: { refusal: 'NotAllowedError' }, reducedMotion: 'reduce' });
  await untilScreen(refused, 'title');
  for (const screen of ['title', 'attract']) {
    await stepToScreen(refused, screen);
    await stepUntil(refused, (s) => s.screen === 'title' || s.targets.length > 0);
    await stepped(refused, async () => expect(await faults(refused), screen).toEqual([]));
  }
});

test.each([
  ['reduce', 'none'],
  ['no-preference', 'block'],
])('with prefers-reduced-motion: %s, a flash has display %s', async (reducedMotion, display) => {
  const page = await it.withMouse('game=slice', { reducedMotion });
  expect(
    await page.locator('.flash').evaluate((flash) => ((flash.dataset.playing = 'a'), getComputedStyle(flash).display)),
  ).toBe(display);
});

test.each([1, 2])('monkey %i finds no exception, and no screen without a way out', async (seed) => {
  const random = new Random(seed);
  const page = await it.withHand();
  const spot = () => [random.next() * page.viewportSize().width, random.next() * page.viewportSize().height];
  const moves = [
    () => page.mouse.move(...spot()),
    () => page.mouse.click(...spot()),
    () => page.mouse.click(...spot()),
    () =>
      page.keyboard.press(
        random.pick([
          'ArrowLeft',
          'ArrowRight',
          'ArrowUp',
          'ArrowDown',
          'Enter',
          'Enter',
          'Escape',
          'Backspace',
          'p',
          ' ',
          'Tab',
        ]),
      ),
    () =>
      page.evaluate((share) => {
        const buttons = document.querySelectorAll('button:not([data-action=fullscreen])');
        buttons[Math.floor(share * buttons.length)]?.click();
      }, random.next()),
    () =>
      random.chance(0.3) &&
      page.setViewportSize({
        width: Math.round(random.between(200, 1400)),
        height: Math.round(random.between(200, 900)),
      }),
    () => random.chance(0.2) && page.evaluate(() => (wavecade.shouldUseCamera = !wavecade.shouldUseCamera)),
    () => showHands(page, ...(random.chance(0.7) ? [{ ...WAVE, pose: random.pick(['point', 'fist', 'open']) }] : [])),
  ];
  await page.evaluate(
    'document.documentElement.requestFullscreen = () => Promise.reject(new Error("not in this test"))',
  );
  const seen = new Set();
  for (let move = 1; move <= 240; move++) {
    await random.pick(moves)();
    seen.add((await state(page)).screen);
    if (move % 40 > 0) continue;
    await until(page, ({ screen }) => {
      const home = document.querySelector('[data-action=home]');
      if (home) home.click();
      else dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
      return screen === 'title';
    });
  }
  expect([...seen]).toEqual(expect.arrayContaining(['title', 'playing', 'paused']));
});

test('someone who has only a gamepad gets sound', async () => {
  // As in a browser, sound may start only once a button has been pressed.
  const init = `window.isDown = false;
    navigator.getGamepads = () => [{ id: 'pad', mapping: 'standard', axes: [0, 0], buttons: [{ pressed: isDown }] }];
    window.AudioContext = class extends AudioContext {
      constructor() { super(); window.audio = this; this.suspend(); }
      resume() { return isDown ? super.resume() : Promise.resolve(); }
    }`;
  const page = await it.withMouse('', { init });
  await letRun(page, 0.5);
  expect(await page.evaluate('audio.state')).toBe('suspended');
  await page.evaluate('isDown = true');
  await expect.poll(() => page.evaluate('audio.state')).toBe('running');
});

test("with forced colours, the focus and the hand's ring still show", async () => {
  const page = await it.withHand('', { forcedColors: 'active' });
  await untilScreen(page, 'title');
  // Found and read in one step, since a screen may be laid out anew in between.
  const style = (...all) =>
    page.evaluate(([selector, name]) => getComputedStyle(document.querySelector(selector))[name], all);
  expect(await style('button:focus', 'outlineStyle')).toBe('solid');
  await showHands(page, hand(640, 300));
  // A pointer is listed a frame before its ring is first drawn, and only then does the ring have a colour.
  await page.locator('.hand-cursor').first().waitFor();
  expect([
    await style('.hand-cursor', 'backgroundImage'),
    await style('.hand-cursor .ring', 'backgroundImage'),
  ]).toEqual([expect.stringContaining('radial-gradient'), expect.stringContaining('conic-gradient')]);
});
