import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, sleep, TEST_HZ } from '../rig/browser';
import { hand, pose, showHands } from '../rig/hands';
import { ROOT } from '../rig/pictures';
import { suite } from '../rig/suite';

const it = suite();
const CURSOR = '[data-wavecade-hands] > div > div';
const box = (left, top, height = 200) =>
  `position: fixed; left: ${left}px; top: ${top}px; width: 300px; height: ${height}px`;
const PAGE = `<!doctype html>
  <button id="button" style="${box(100, 60)}">Button</button>
  <div id="handle" style="${box(500, 60)}" onpointerdown="this.setPointerCapture(event.pointerId)"></div>
  <div id="list" style="${box(900, 60, 400)}; overflow: auto"><div style="height: 3000px"></div></div>
  <div id="scene" style="${box(100, 300)}"></div>
  <script>
    window.log = [];
    for (const type of ['pointerover', 'pointerdown', 'pointerup', 'pointerout', 'pointercancel', 'click'])
      addEventListener(type, ({ target }) => target.id && log.push(type + ' ' + target.id));
  </script>`;

async function openHost(options = {}, puppet = {}) {
  it.site.intercept = (path, response) =>
    path === '/host.html' && response.writeHead(200, { 'Content-Type': 'text/html' }).end(PAGE);
  const page = it.adopt(await openPage(it.browser, `${it.site.url}host.html`, { puppet, hz: TEST_HZ }));
  await page.evaluate(`import('./hands/index.mjs').then(async ({ startHands }) => {
    window.before = Object.keys(window).length + 1;
    window.hands = await startHands({ reach: 'full', dwellMs: 700, ...${JSON.stringify(options)} });
  })`);
  return page;
}

async function moveTo(page, x, y) {
  await page.evaluate((to) => puppet.moveTo(1280 - to.x, to.y, 400), { x, y });
  await page.waitForFunction((to) => hands.pointers.some((at) => Math.hypot(at.x - to.x, at.y - to.y) < 40), { x, y });
}
async function grip(page, isPressed) {
  await sleep(300);
  await pose(page, isPressed ? 'fist' : 'point');
  await page.waitForFunction((wanted) => hands.pointers[0]?.pressed === wanted, isPressed);
}
const logOf = (page, id) =>
  page.evaluate((name) => log.filter((line) => line.endsWith(name)).map((line) => line.split(' ')[0]), id);

test('a finger clicks by resting, drags, scrolls and works a Pixi scene; and stop leaves nothing behind', async () => {
  const page = await openHost();
  await showHands(page, hand(250, 150));
  await expect.poll(() => logOf(page, 'button')).toContain('click');
  expect(await page.locator(CURSOR).isVisible()).toBe(true);
  await sleep(1200);
  await moveTo(page, 650, 150);
  expect(await logOf(page, 'button')).toEqual(['pointerover', 'pointerdown', 'pointerup', 'click', 'pointerout']);

  await grip(page, true);
  await moveTo(page, 650, 380);
  await grip(page, false);
  await expect
    .poll(() => logOf(page, 'handle'))
    .toEqual(['pointerover', 'pointerdown', 'pointerup', 'click', 'pointerout']);

  await moveTo(page, 1050, 380);
  await grip(page, true);
  await moveTo(page, 1050, 130);
  await grip(page, false);
  expect(await page.evaluate('list.scrollTop')).toBeGreaterThan(180);
  expect(await page.evaluate('Object.keys(window).length - before')).toBe(1);

  await page.addScriptTag({ path: join(ROOT, 'node_modules/pixi.js/dist/pixi.min.js') });
  await page.evaluate(async () => {
    const app = new PIXI.Application();
    await app.init({ width: 300, height: 200, preference: 'canvas' });
    scene.append(app.canvas);
    const sprite = new PIXI.Sprite({
      texture: PIXI.Texture.WHITE,
      width: 300,
      height: 200,
      eventMode: 'static',
      cursor: 'pointer',
    });
    app.stage.addChild(sprite).on('pointertap', () => log.push('tap sprite'));
  });
  await moveTo(page, 250, 400);
  await expect.poll(() => logOf(page, 'sprite')).toEqual(['tap']);

  await page.evaluate('hands.stop()');
  await expect.poll(() => page.workers().length).toBe(1);
  expect(
    await page.evaluate(() => [
      puppet.liveTracks(),
      document.querySelector('[data-wavecade-hands], [data-hand-hover]'),
      log.at(-1),
    ]),
  ).toEqual([0, null, 'tap sprite']);
});

test('a problem has a code and a message, and mends itself; with cursor and events off it only reports', async () => {
  const page = await openHost({ cursor: false, events: false, files: 'tracker' }, { refusal: 'NotFoundError' });
  await page.evaluate(() => {
    window.heard = {};
    for (const name of ['problem', 'mended', 'pointers', 'press', 'landmarks'])
      hands.on(name, (detail) => (heard[name] = detail ?? true));
    puppet.giveBack();
  });
  await showHands(page, hand(250, 150));
  await page.waitForFunction(() => heard.pointers);
  await grip(page, true);
  const near = { x: expect.closeTo(250, -1.7), y: expect.closeTo(150, -1.7) };
  expect(await page.evaluate('heard')).toMatchObject({
    problem: { code: 'missing', message: 'No camera was found. Plug in a webcam. It will be picked up by itself.' },
    mended: true,
    pointers: [{ pressed: true }],
    press: near,
    landmarks: { width: 1280, hands: [{ landmarks: expect.objectContaining({ length: 21 }) }] },
  });
  expect([await page.evaluate('log'), await page.locator(CURSOR).count()]).toEqual([[], 0]);
});

test('the example is under 60 lines, and a finger picks a planet', async () => {
  expect(readFileSync(join(it.site.folder, 'example/index.html'), 'utf8').split('\n').length).toBeLessThan(60);
  const page = it.adopt(await openPage(it.browser, `${it.site.url}example/`, { puppet: {}, hz: TEST_HZ }));
  await showHands(page, hand(690, 330, { length: 240 }));
  await expect.poll(() => page.locator('h1').textContent()).toMatch(/^Off to \w+!$/);
});
