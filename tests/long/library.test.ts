// The library on the pages that people build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasWebKit } from '../../scripts/find-webkit.mjs';
import { launch, openPage, rigScript, sleep } from '../rig/browser';
import { firefox, reportFromFirefox } from '../rig/firefox';
import { inject } from '../rig/injection';
import { ROOT } from '../rig/pictures';
import { suite } from '../rig/suite';
import { openWebKit } from '../rig/webkit';

// Events are compared with those of a real mouse, in the whole browser.
const it = suite([], launch);
const BLANK = '<!doctype html><title>A page</title><body>';
const SCRIPTED = buildSync({
  entryPoints: [join(ROOT, 'tests/rig/library/in-page.ts')],
  bundle: true,
  write: false,
  define: {
    'process.env.NODE_ENV': '"production"',
    LEAFLET_CSS: JSON.stringify(readFileSync(join(ROOT, 'node_modules/leaflet/dist/leaflet.css'), 'utf8')),
  },
}).outputFiles[0].text;
const START = "import(new URL('hands/index.mjs', location.href)).then(({ startHands }) => startHands)";

async function open(html, options = {}, script = SCRIPTED) {
  inject(it.site, script, BLANK + html);
  return it.open('', { hz: undefined, ...options });
}

describe('every trial, and then a click by the real tracker, works', () => {
  const script = `${rigScript({ puppet: {} })}; ${SCRIPTED}; async function runAll() {
    const { actual, expected } = await runTrials();
    document.body.innerHTML = '<button style="width: 100%; height: 90vh"></button>';
    const clicked = new Promise((resolve) => (document.querySelector('button').onclick = resolve));
    await (await ${START})({ reach: 'full' });
    puppet.show({ x: 640, y: 240, length: 220 });
    await clicked;
    return { actual, expected, errors };
  }`;
  const check = ({ actual, expected, errors }) => expect({ ...actual, errors }).toEqual({ ...expected, errors: [] });

  test('in Chromium', async () => check(await (await open('', {}, script)).evaluate('runAll()')));

  test.skipIf(!firefox)('in Firefox', async () => {
    inject(
      it.site,
      `${script}; onload = async () => fetch('report/' + encodeURIComponent(JSON.stringify(await runAll())))`,
      BLANK,
    );
    check(await reportFromFirefox(it.site, ''));
  });

  test.skipIf(!hasWebKit())('in WebKit', async () => {
    const page = await openWebKit();
    onTestFinished(page.close);
    inject(it.site, script, BLANK);
    await page.setViewportSize({ width: 800, height: 600 });
    await page.goto(it.site.url);
    check(await page.evaluate('runAll()'));
  });
});

/** Runs in the page: writes down every event, with its target and fields. */
function record() {
  const crossings = ['over', 'enter', 'move', 'down', 'up', 'out', 'leave'].flatMap((kind) => [
    `pointer${kind}`,
    `mouse${kind}`,
  ]);
  const drags = ['dragstart', 'dragenter', 'dragleave', 'drop', 'dragend', 'pointercancel'];
  const fields =
    'button buttons detail clientX clientY bubbles cancelable composed pointerType isPrimary pressure width'.split(' ');
  window.log = [];
  for (const type of [
    ...crossings,
    ...drags,
    'gotpointercapture',
    'lostpointercapture',
    'click',
    'dblclick',
    'focusin',
    'focusout',
  ])
    document.addEventListener(
      type,
      (event) => {
        const details = drags.includes(type) ? [] : fields.map((name) => `${name}=${event[name]}`);
        log.push(
          [
            type,
            event.constructor.name,
            event.target.id || event.target.nodeName,
            event.relatedTarget?.id,
            ...details,
          ].join(' '),
        );
      },
      true,
    );
}
const at = (left) => `position: absolute; left: ${left}px; top: 100px; width: 200px; height: 200px; user-select: none`;
const PAIR = (
  first,
) => `<div id="outer" tabindex="-1"><${first} id="a" style="${at(100)}"></${first.split(' ')[0]}></div>
  <div id="b" style="${at(400)}" ondragover="return false"></div>`;
const [A, NEAR_A, B] = [200, 270, 500].map((x) => ({ x, y: 200 }));

test.each([
  ['a click, and one elsewhere', 'button', [A, 'down', 'up', B, 'down', 'up']],
  ['a press that is let go elsewhere', 'button', [A, 'down', B, 'up', A]],
  ['a prevented pointerdown', 'button onpointerdown="return false"', [A, 'down', NEAR_A, 'up', B]],
  ['a prevented mousedown', 'button onmousedown="return false"', [A, 'down', 'up']],
  ['a disabled button', 'button disabled', [A, 'down', 'up', B]],
  ['a capture', 'div onpointerdown="this.setPointerCapture(event.pointerId)"', [A, 'down', B, 'up']],
])("%s brings a real mouse's events, in its order and with its fields", async (_, element, steps) => {
  const [real, ours] = [await open(PAIR(element)), await open(PAIR(element))];
  for (const page of [real, ours]) await page.evaluate(record);
  await real.bringToFront();
  for (const step of steps) await (step.x ? real.mouse.move(step.x, step.y) : real.mouse[step]());
  await real.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await ours.evaluate(async ([first, ...rest]) => {
    const hands = scriptHands();
    const hand = hands.raise(first);
    await hands.wait(1);
    for (const step of rest) await (step.x ? hand.move(step) : step === 'down' ? hand.close() : hand.open());
    await hands.wait(1);
  }, steps);
  const expected = await real.evaluate('log');
  expect(expected.length).toBeGreaterThan(12);
  expect(await ours.evaluate('log')).toEqual(expected);
});

test('the cursor shows in forced colours, over a modal dialog that opens later', async () => {
  const page = await open('<dialog style="width: 90vw; height: 90vh"></dialog>', { forcedColors: 'active' });
  const picture = () => page.screenshot({ clip: { x: 290, y: 290, width: 20, height: 20 } });
  await page.evaluate(
    () => ((window.hands = scriptHands()), (window.hand = hands.raise({ x: 300, y: 300 })), hands.wait(4)),
  );
  const alone = await picture();
  await page.evaluate(() => (document.querySelector('dialog').showModal(), hands.wait(4)));
  const over = await picture();
  await page.evaluate(() => hand.lower());
  const without = await picture();
  expect([alone.equals(without), over.equals(without)]).toEqual([false, false]);
});

test("started twice on one video and stopped once, as in React's strict mode, it has one camera and keeps its picture", async () => {
  const browser = await launch(['--use-fake-ui-for-media-stream', '--use-fake-device-for-media-stream']);
  onTestFinished(() => browser.close());
  inject(it.site, '', `${BLANK}<video></video>`);
  const page = await openPage(browser, it.site.url);
  await page.evaluate(`(async () => {
    const [startHands, { mediaDevices }, video] = [await ${START}, navigator, document.querySelector('video')];
    const [open, tracks] = [mediaDevices.getUserMedia.bind(mediaDevices), []];
    mediaDevices.getUserMedia = (wish) => open(wish).then((stream) => (tracks.push(...stream.getTracks()), stream));
    window.look = () => [tracks.filter((track) => track.readyState === 'live').length, video.srcObject?.active && !video.paused, video.style.transform];
    startHands({ video }).then((hands) => hands.stop());
    const first = await startHands({ video });
    window.liveAtFirst = look()[0];
    window.second = await startHands({ video });
    await first.stop();
  })()`);
  await sleep(3000);
  expect(await page.evaluate('[liveAtFirst, ...look(), second.problem]')).toEqual([
    1,
    1,
    true,
    'scaleX(-1)',
    undefined,
  ]);
  await page.evaluate('second.stop()');
  expect([await page.evaluate('look()'), page.errors]).toEqual([[0, undefined, ''], []]);
});
