import { describe, expect, test } from 'vitest';
import { action, state, until, untilScreen } from '../rig/browser';
import { sliceByMouse } from '../rig/stepping';
import { alertText, letRun, saved, suite } from '../rig/suite';

const SMALL = { width: 640, height: 360 };

/** Makes a browser function throw, so many times, when it is called with a `this` and arguments that pass `when`. */
const breaking =
  (owner, name, when = 'true') =>
  (times) => `{
  const real = Object.getOwnPropertyDescriptor(${owner}, '${name}');
  const part = real.value ? 'value' : real.set ? 'set' : 'get';
  window.faultsLeft = ${times};
  Object.defineProperty(${owner}, '${name}', { ...real, [part](...all) {
    if (faultsLeft > 0 && (${when})) throw (faultsLeft--, new Error('Injected'));
    return real[part].apply(this, all);
  } });
}`;
const DRAWING = breaking('CanvasRenderingContext2D.prototype', 'drawImage');
/** In the order of a frame. */
const STAGES = {
  input: (times) => `window.faultsLeft = ${times}; navigator.getGamepads = () =>
    ({ get length() { if (faultsLeft > 0) throw (faultsLeft--, new Error('Injected')); return 0; } })`,
  pauses: breaking('Array.prototype', 'some', "all[0].toString().includes('resume')"),
  rules: breaking('Math', 'ceil', 'all[0] > 20 && all[0] < 90 && all[0] % 1 > 0'),
  screens: breaking('DOMTokenList.prototype', 'toggle', "all[0] === 'is-urgent'"),
  drawing: DRAWING,
  recording: breaking('HTMLCanvasElement.prototype', 'toDataURL'),
};

describe('a fault in a frame', () => {
  const it = suite();
  const scoring = async (query = '') => {
    const page = await it.withMouse(`game=slice&mode=zen&${query}`, { viewport: SMALL });
    await sliceByMouse(page, ({ scores }) => scores[0] > 0);
    return page;
  };

  test.each(Object.keys(STAGES))('in its %s costs nothing once, and only the round if it repeats', async (stage) => {
    const page = await scoring('kiosk');
    await page.evaluate(STAGES[stage](1));
    await page.waitForFunction(() => faultsLeft === 0);
    const before = (await state(page)).scores[0];
    await sliceByMouse(page, ({ scores }) => scores[0] > before);
    expect([(await state(page)).screen, await alertText(page)]).toEqual(['playing', '']);
    await page.evaluate('faultsLeft = 8');
    await untilScreen(page, 'results');
    await page.evaluate('faultsLeft = 0');
    expect(await alertText(page)).toContain('Your score is saved');
    expect((await saved(page)).scores['slice/zen']).toEqual([
      expect.objectContaining({ points: (await state(page)).scores[0] }),
    ]);
    await action(page, 'again').click();
    await untilScreen(page, 'playing');
    await sliceByMouse(page, ({ scores }) => scores[0] > 0);
  });

  test("in a device's own event ends the round too, and one in another program's listener does not", async () => {
    const page = await scoring();
    const wave = async () => {
      for (let move = 0; move < 8; move++) await page.mouse.click(100 + move, 300);
    };
    await page.evaluate(() => {
      window.unsubscribe = wavecade.on('press', () => {
        throw new Error('Theirs');
      });
    });
    await wave();
    await expect.poll(() => page.errors.length).toBe(8);
    expect((await state(page)).screen).toBe('playing');
    page.errors.length = 0;
    await page.evaluate('unsubscribe()');

    await page.evaluate(breaking('PointerEvent.prototype', 'getCoalescedEvents')(8));
    await wave();
    await untilScreen(page, 'results');
    expect(await alertText(page)).toContain('Your score is saved');
  });

  test('that nothing mends is explained, and Try again reloads', async () => {
    const page = await scoring();
    await page.evaluate(STAGES.input(Infinity));
    await expect.poll(() => alertText(page)).toContain('keeps going wrong');
    await Promise.all([page.waitForEvent('load'), action(page, 'retry').click()]);
    await untilScreen(page, 'playing');
  });

  test('that nothing mends reloads a kiosk, but not again at once', async () => {
    const page = await it.open('kiosk&shouldUseCamera=false', { viewport: SMALL, init: STAGES.input(Infinity) });
    await page.waitForEvent('load');
    await page.evaluate('window.isSamePage = true');
    await expect.poll(() => alertText(page)).toContain('keeps going wrong');
    await letRun(page, 8);
    expect(await page.evaluate('window.isSamePage')).toBe(true);
  });
});

describe('after the graphics are lost', () => {
  // With these, 2D canvases live in the GPU process too, as they do on a real machine.
  const it = suite([
    '--ignore-gpu-blocklist',
    '--enable-gpu-rasterization',
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
  ]);
  const loseContext = (page) =>
    page.evaluate(
      "document.querySelector('#canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()",
    );
  const resetGpu = async () => (await it.browser.newBrowserCDPSession()).send('Browser.crashGpuProcess');
  /** Pixels of a canvas that are neither clear nor black, of those in the 60 around the pointer, read in the frame that drew them. */
  const painted = (page, id) =>
    page.evaluate(async (name) => {
      await new Promise(requestAnimationFrame);
      const [canvas, copy] = [
        document.getElementById(name),
        new OffscreenCanvas(640, 360).getContext('2d', { willReadFrequently: true }),
      ];
      copy.drawImage(canvas, 0, 0, 640, 360);
      const { data } = copy.getImageData(290, 10, 60, 60);
      return data.filter((alpha, at) => at % 4 === 3 && alpha > 128 && data[at - 1] > 0).length;
    }, id);

  test.each([
    ['a context that is never restored', 'webgl', loseContext],
    ['a reset of the GPU', 'webgl', resetGpu],
    ['a reset of the GPU', 'canvas', resetGpu],
  ])('%s leaves the sight and the scenery drawn by %s', async (_, renderer, breakIt) => {
    const page = await it.withMouse(`game=ducks&renderer=${renderer}`, { viewport: SMALL });
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    // An untouched scene is the harder case for a lost context, and a painted one for a reset.
    if (breakIt === resetGpu) await page.mouse.move(320, 40);
    await letRun(page, 0.5);
    await breakIt(page);
    await untilScreen(page, 'paused');
    await until(page, (s) => s.screen === 'playing');
    await page.mouse.move(320, 40);
    await expect.poll(() => painted(page, 'canvas')).toBeGreaterThan(500);
    expect([await painted(page, 'world'), errors]).toEqual([3600, []]);
  });
});
