import { expect, test } from 'vitest';
import { pickGame, state, until } from '../rig/browser';
import { showHands, WAVE } from '../rig/hands';
import { sliceByMouse, STOPPED_CLOCK } from '../rig/stepping';
import { alertText, suite } from '../rig/suite';

const it = suite();
const NO_WEBGL = `const real = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (type, ...rest) { return type.includes('webgl') ? null : real.call(this, type, ...rest); }`;
const TV = { width: 1920, height: 1080 };
const KEEP_FIRST = "addEventListener('DOMContentLoaded', () => (window.firstRenderer = wavecade.state().renderer))";
/** So that two pages show the very same moment. */
const STEPPED = `${STOPPED_CLOCK}; Math.random = () => 0.5`;

/** The canvas just after a stroke that cuts a fruit and turns back on itself. */
async function picture(renderer) {
  const viewport = { width: 640, height: 360 };
  const page = await it.withMouse(`renderer=${renderer}&game=slice&mode=zen`, { init: STEPPED, hz: 60, viewport });
  expect((await state(page)).renderer).toBe(renderer);
  return page.evaluate(() => {
    const fruit = () => wavecade.state().targets.find(({ y }) => y < 200);
    while (!fruit()) clock.step();
    const { x, y } = fruit();
    for (let frame = 0; frame < 14; frame++) {
      const [clientX, clientY] = [x + 150 - 30 * Math.abs(frame - 9), y - 15 + 2 * frame];
      dispatchEvent(new PointerEvent('pointermove', { clientX, clientY }));
      clock.step();
    }
    const copy = new OffscreenCanvas(160, 90).getContext('2d');
    copy.imageSmoothingQuality = 'high';
    copy.fillRect(0, 0, 160, 90);
    copy.drawImage(document.querySelector('#canvas'), 0, 0, 160, 90);
    return { score: wavecade.state().scores[0], bytes: [...copy.getImageData(0, 0, 160, 90).data] };
  });
}

test('both renderers draw the same blade, halves, juice and sparks', async () => {
  const [webgl, canvas] = [await picture('webgl'), await picture('canvas')];
  const drawn = webgl.bytes.filter((value, at) => at % 4 < 3 && value > 40).length;
  const different = webgl.bytes.filter((value, at) => Math.abs(value - canvas.bytes[at]) > 40).length;
  expect([webgl.score > 0, canvas.score, drawn > 1000]).toEqual([true, webgl.score, true]);
  expect(different / drawn).toBeLessThan(0.05);
});

test('where WebGL runs in software, the 2D canvas draws, whatever the software calls itself', async () => {
  const init = `const { getParameter } = WebGLRenderingContext.prototype;
    WebGLRenderingContext.prototype.getParameter = function (name) { return name === 0x9246 ? window.gpu : getParameter.call(this, name); }; window.gpu = `;
  for (const [gpu, renderer] of Object.entries({
    llvmpipe: 'canvas',
    'Apple GPU': 'canvas',
    'Radeon RX 580': 'webgl',
  })) {
    // The software is found out by its late frames, so the screen keeps its own rate.
    const options = { init: `${init}${JSON.stringify(gpu)}; ${KEEP_FIRST}`, viewport: TV, hz: 60 };
    const page = await it.withMouse('mode=zen', options);
    expect(await page.evaluate('firstRenderer')).toBe(renderer);
    await pickGame(page, 'slice');
    await until(page, (s) => s.renderer === 'canvas');
    await sliceByMouse(page, ({ scores }) => scores[0] > 0);
    await page.close();
  }
});

/** In a task of the page's own, since the test's calls are exempt from its policy. */
const mayEval = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) =>
        setTimeout(() =>
          resolve(
            Promise.resolve()
              .then(() => eval('true'))
              .catch(() => false),
          ),
        ),
      ),
  );

test('WebGL draws under the policy, which forbids eval', async () => {
  const page = await it.withMouse('game=slice&mode=zen&renderer=webgl');
  await sliceByMouse(page, ({ scores }) => scores[0] > 0);
  expect([await mayEval(page), (await state(page)).renderer]).toEqual([false, 'webgl']);
});

test('only an old browser, which needs that for WebAssembly, may use eval', async () => {
  expect(await mayEval(await it.withMouse('', { init: 'delete Array.prototype.findLast' }))).toBe(true);
});

test('without WebGL a hand still cuts fruit, even if the link asks for WebGL', async () => {
  const page = await it.withHand('game=slice&mode=zen&renderer=webgl', { init: NO_WEBGL });
  await showHands(page, WAVE);
  await until(page, (s) => s.scores[0] > 0 && s.renderer === 'canvas' && s.tracking.readings > 0);
  expect(await alertText(page)).toBe('');
});
