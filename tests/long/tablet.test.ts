// What Safari and tablets do to a page, played out in Chromium.
import { expect, test } from 'vitest';
import { action, state, until, untilCamera, untilHands, untilScreen } from '../rig/browser';
import { installFakeCameras } from '../rig/fake-cameras';
import { showHands, WAVE } from '../rig/hands';
import { sliceByMouse } from '../rig/stepping';
import { alertText, letRun, suite } from '../rig/suite';

const it = suite(['--autoplay-policy=no-user-gesture-required']);
const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const safari = (version) =>
  `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Version/${version} Safari/605.1.15`;
const IN_APP = `Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) ${WEBKIT} Mobile/15E148`;
const ZEN = 'game=slice&mode=zen&sense=finger';
const KEEP_AUDIO =
  'window.AudioContext = class extends AudioContext { constructor() { super(); window.audio = this; } }';
const shelved = (kinds, isListed = false) =>
  `(${installFakeCameras})(${JSON.stringify(kinds)}, { front: 'user', Rückkamera: 'environment' }, ${isListed})`;
const untilPausedWith = (page, words) =>
  until(page, (s, said) => s.screen === 'paused' && document.querySelector('#menus').innerText.includes(said), words);

test('what the system pauses holds the round, is explained, and goes on with the same camera', async () => {
  const page = await it.withHand(ZEN, { init: `${shelved({ front: 'puppet', Rückkamera: 'street' })}; ${KEEP_AUDIO}` });
  await showHands(page, WAVE);
  await until(page, (s) => s.scores[0] > 0);

  await page.evaluate(() => puppet.setMuted(true));
  await untilPausedWith(page, 'The camera is paused');
  await letRun(page, 8);
  expect(await state(page)).toMatchObject({ screen: 'paused', camera: 'lost' });
  await page.evaluate(() => puppet.setMuted(false));
  await untilScreen(page, 'playing');

  await page.evaluate(() => video.pause());
  await page.waitForFunction(() => !video.paused);
  await page.evaluate(() => {
    const { play } = video;
    video.play = () =>
      window.event?.isTrusted ? play.call(video) : Promise.reject(new DOMException('', 'NotAllowedError'));
    video.pause();
  });
  await untilPausedWith(page, 'Tap the screen');
  await page.mouse.click(5, 5);
  await untilScreen(page, 'playing');

  await page.evaluate(() => (delete video.play, audio.suspend()));
  await page.waitForFunction(() => audio.state === 'running');
  await page.evaluate(() => ((audio.resume = () => new Promise(() => undefined)), audio.suspend()));
  await untilPausedWith(page, 'The sound was stopped');
  await page.evaluate(() => delete audio.resume);
  await untilScreen(page, 'playing');
  expect(await page.evaluate(() => [fakeCameras.opened, puppet.liveTracks(), audio.state])).toEqual([
    ['front'],
    1,
    'running',
  ]);

  // The system unmutes the track, but no frames follow.
  await page.evaluate(() => puppet.setMuted(true));
  await untilPausedWith(page, 'The camera is paused');
  await page.evaluate(() => (puppet.setMuted(false), puppet.update({ frozen: true })));
  await until(page, () => fakeCameras.opened.length > 1);
  await page.evaluate(() => puppet.update({ frozen: false }));
  await untilScreen(page, 'playing');
  expect(await page.evaluate(() => fakeCameras.opened)).toEqual(['front', 'front']);
});

test('a round can be resumed without its sound', async () => {
  const page = await it.withMouse(ZEN, { init: KEEP_AUDIO });
  await page.waitForFunction(() => audio.currentTime > 0.5);
  await page.evaluate(() => ((audio.resume = () => new Promise(() => undefined)), audio.suspend()));
  await untilPausedWith(page, 'The sound was stopped');
  await action(page, 'resume').click();
  await untilScreen(page, 'playing');
  await letRun(page, 2);
  expect([(await state(page)).screen, await page.locator('#sound-note').isVisible()]).toEqual(['playing', true]);
});

test.each([
  ['its track', false, ['Rückkamera', 'front']],
  ['its listing', true, ['front']],
])(
  'a rear camera that is the default and sees movement is known by %s, and the front one waits for the player',
  async (_, isListed, opened) => {
    const page = await it.withHand('sense=finger', {
      init: shelved({ Rückkamera: 'street', front: 'puppet' }, isListed),
    });
    await page.evaluate(() => puppet.update({ grain: true }));
    await letRun(page, 8);
    await until(page, (_state, count) => fakeCameras.opened.length >= count, opened.length);
    await showHands(page, WAVE);
    await untilHands(page);
    expect(await page.evaluate(() => fakeCameras.opened)).toEqual(opened);
  },
);

test('WebGL that keeps being lost gives way to the 2D canvas, and the round goes on', async () => {
  const init = `const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...args) {
      const context = getContext.apply(this, args);
      setTimeout(() => context?.getExtension?.('WEBGL_lose_context')?.loseContext(), 1000);
      return context;
    }`;
  const page = await it.open(`shouldUseCamera=false&renderer=webgl&${ZEN}`, { init });
  await until(page, (s) => s.renderer === 'canvas' && s.screen === 'playing');
  await sliceByMouse(page, ({ scores }) => scores[0] > 0);
  expect(await alertText(page)).toBe('');
});

test('after a turn the game has the size of the page, whatever was announced', async () => {
  const init = `addEventListener('resize', (event) => event.stopImmediatePropagation());
    Object.defineProperties(window, { innerWidth: { value: 1280 }, innerHeight: { value: 720 } })`;
  const page = await it.withMouse(ZEN, { init });
  await page.setViewportSize({ width: 600, height: 900 });
  await page.waitForFunction(() => Math.abs(canvas.width / canvas.height - 2 / 3) < 0.01);
  await sliceByMouse(page, ({ scores }) => scores[0] > 0);
});

test('Safari is asked for one real tap and for lasting storage, and its video is mirrored in two dimensions', async () => {
  const init = 'window.asked = 0; navigator.storage.persist = async () => (asked++, false)';
  const page = await it.withHand('sense=finger', { userAgent: safari('18.1'), init });
  const note = page.locator('#tap-note');
  await page.evaluate(() => dispatchEvent(new PointerEvent('pointerup')));
  expect(await note.isVisible()).toBe(true);
  expect(await page.evaluate(() => getComputedStyle(video).transform)).toMatch(/^matrix\(-/);
  await page.mouse.click(5, 5);
  await expect.poll(() => alertText(page)).toContain('Home Screen');
  expect([await note.isVisible(), await page.evaluate('asked')]).toEqual([false, 2]);
});

test.each([
  ['Chromium', {}, /icon beside the address bar/, false],
  ['Safari', { userAgent: safari('18.1') }, /website’s settings/, true],
  ['the Home Screen', { userAgent: IN_APP, init: 'navigator.standalone = true' }, /Close this app/, false],
  ['another app', { userAgent: IN_APP }, /open this page in Safari/, true],
])('in %s, the advice for a blocked camera can be followed', async (_, options, advice, needsTap) => {
  const page = await it.open('', { puppet: { refusal: 'NotAllowedError' }, ...options });
  await untilCamera(page, 'denied');
  expect(await alertText(page)).toMatch(advice);
  expect(await page.locator('#tap-note').isVisible()).toBe(needsTap);
});

test('Safari 16.4 follows a finger without SIMD', async () => {
  it.site.requests.length = 0;
  const page = await it.withHand('', { userAgent: safari('16.4') });
  await showHands(page, { x: 640, y: 240, length: 170 });
  await untilHands(page);
  const runtimes = it.site.requests.filter((path) => path.endsWith('.wasm')).map((path) => path.split('/').pop());
  expect([...new Set(runtimes)]).toEqual(['hands_solution_wasm_bin.wasm']);
});
