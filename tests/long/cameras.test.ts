import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { action, launch, openPage, TEST_HZ, until, untilCamera, untilHands } from '../rig/browser';
import { installFakeCameras } from '../rig/fake-cameras';
import { showHands } from '../rig/hands';
import { ROOT } from '../rig/pictures';
import { alertText, letRun, saved, storing, suite } from '../rig/suite';

const it = suite();
const HAND = { x: 400, y: 200, length: 200 };
const shelved = (kinds, settings = {}) => ({
  init: `(${installFakeCameras})(${JSON.stringify(kinds)}); ${storing({ settings })}`,
});
const untilPointerAt = (page, at) =>
  until(
    page,
    (s, [x, y]) => s.pointers.some((at) => at.source === 'camera' && Math.hypot(at.x - x, at.y - y) < 25),
    at,
  );

test.each(['busy', 'placeholder', 'black', 'silent'])(
  'past a default camera that is %s, it finds the player and says where',
  async (kind) => {
    const page = await it.open('game=slice&mode=zen', {
      puppet: {},
      ...shelved({ first: kind, second: 'busy', third: 'puppet' }),
    });
    await showHands(page, HAND);
    await untilHands(page);
    expect(await alertText(page)).toBe('Using Camera <third>. Settings can choose a different one.');
    expect(await page.evaluate(() => fakeCameras.tracks.filter((track) => track.readyState === 'live').length)).toBe(1);
  },
);

test("the player's own camera is kept while it works, stood in for while it is gone, and taken back", async () => {
  const page = await it.withHand('', shelved({ other: 'puppet', own: 'placeholder' }, { cameraId: 'own' }));
  await letRun(page, 4);
  expect(await page.evaluate(() => fakeCameras.opened)).toEqual(['own']);
  await page.evaluate(() => (delete fakeCameras.kinds.own, fakeCameras.tracks[0].dispatchEvent(new Event('ended'))));
  await until(page, (s) => s.camera === 'on' && fakeCameras.opened.at(-1) === 'other');
  await page.evaluate(
    () => ((fakeCameras.kinds.own = 'placeholder'), navigator.mediaDevices.dispatchEvent(new Event('devicechange'))),
  );
  await until(page, () => fakeCameras.opened.at(-1) === 'own');
});

test('a closed shutter is named, for as long as it is closed', async () => {
  const page = await it.withHand();
  const caption = () => page.locator('#captions').textContent();
  await page.evaluate(() => puppet.update({ dark: 1, grain: true }));
  await expect.poll(caption).toMatch(/shutter.*cover/);
  await letRun(page, 4.5);
  expect(await caption()).toMatch(/shutter/);
  await page.evaluate(() => puppet.update({ dark: 0 }));
  await expect.poll(caption).toContain('Raise a hand');
});

test('a block by the system, and a browser without WebAssembly, are each named', async () => {
  const init =
    "navigator.mediaDevices.getUserMedia = async () => { throw new DOMException('Permission denied by system', 'NotAllowedError') }";
  const blocked = await it.open('', { init });
  await untilCamera(blocked, 'denied');
  expect(await alertText(blocked)).toMatch(/system blocks.*privacy settings/);
  const bare = await it.open('', { puppet: {}, init: 'delete window.WebAssembly' });
  await untilCamera(bare, 'failed');
  expect([await alertText(bare), await bare.evaluate(() => puppet.requests)]).toEqual([
    expect.stringContaining('needs WebAssembly'),
    [],
  ]);
});

test('a camera that Chromium scales down from 1920 by 1080 keeps one pointer, on the finger', async () => {
  const file = join(ROOT, '.cache/full-hd.y4m');
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const hand = join(ROOT, 'node_modules/@lobehub/fluent-emoji-3d/assets/261d-1f3fc.webp');
  const filter = '-filter_complex [1]scale=400:400[hand];[0][hand]overlay=500:300 -frames:v 2 -pix_fmt yuv420p';
  execFileSync('ffmpeg', [
    ...'-v error -y -f lavfi -i color=0x7890a8:1920x1080:r=30 -i'.split(' '),
    hand,
    ...filter.split(' '),
    file,
  ]);
  const browser = await launch([
    '--use-fake-ui-for-media-stream',
    '--use-fake-device-for-media-stream',
    `--use-file-for-fake-video-capture=${file}`,
  ]);
  try {
    const page = await openPage(browser, `${it.site.url}?game=slice&mode=zen&reach=full`, { hz: TEST_HZ });
    await untilPointerAt(page, [1280 - (500 + 0.71 * 400) / 1.5, (300 + 0.14 * 400) / 1.5]);
    // A busy machine may stall and end a pointer. Frames of a wrong size would end every one.
    await page.evaluate(() => {
      window.seen = [];
      wavecade.on('hands', ({ width }) =>
        seen.push({
          width,
          ids: wavecade
            .state()
            .pointers.map(({ id }) => id)
            .join(),
        }),
      );
    });
    await until(
      page,
      () => seen.length > 30 && seen.slice(-30).every(({ ids }) => /^\d+$/.test(ids) && ids === seen.at(-1).ids),
    );
    expect(await page.evaluate(() => new Set(seen.map(({ width }) => width)).size)).toBe(1);
    expect(await page.locator('video').boundingBox()).toEqual({
      x: expect.closeTo(0),
      y: expect.closeTo(0),
      width: expect.closeTo(1280),
      height: expect.closeTo(720),
    });
  } finally {
    await browser.close();
  }
});

test('the pointer is on the finger after the picture changes its size and shape in mid-round', async () => {
  const page = await it.withHand('game=slice&mode=zen&reach=full');
  for (const [width, height] of [
    [641, 481],
    [480, 640],
    [1600, 500],
  ]) {
    const scale = Math.max(1280 / width, 720 / height);
    await page.evaluate((size) => puppet.restage(size), { width, height });
    await showHands(page, { x: width / 2 - 60, y: height / 2 - 60, length: 170 });
    await untilPointerAt(page, [640 + 60 * scale, 360 - 60 * scale]);
  }
});

test.each([
  ['worker', 90],
  ['worker', 180],
  ['classic', 270],
])(
  'the %s tracker plays through a camera that needs turning by %i degrees, and mirrors by itself',
  async (tracker, rotation) => {
    const page = await it.withHand(`tracker=${tracker}&reach=full`);
    await action(page, 'settings').click();
    for (const name of ['mirror', ...Array(rotation / 90).fill('rotate'), 'home', 'play-ducks'])
      await action(page, name).click();
    expect(await saved(page)).toMatchObject({ version: 4, settings: { mirror: false, rotation } });
    // The fingertip is 80 pixels right of the upright picture's middle, and 100 above it.
    const tilt = (-rotation * Math.PI) / 180;
    const [dx, dy] = [80 * Math.cos(tilt) + 100 * Math.sin(tilt), 80 * Math.sin(tilt) - 100 * Math.cos(tilt)];
    await showHands(page, { x: 640 + dx, y: 360 + dy, length: 240, tilt });
    const scale = rotation === 180 ? 1 : 1280 / 720;
    await untilPointerAt(page, [640 + 80 * scale, 360 - 100 * scale]);
    const shown = await page.evaluate(
      (offset) => {
        const { x, y } = new DOMMatrix(getComputedStyle(document.querySelector('video')).transform).transformPoint(
          offset,
        );
        return [640 + x, 360 + y];
      },
      { x: dx, y: dy },
    );
    expect(shown).toEqual([expect.closeTo(640 + 80 * scale), expect.closeTo(360 - 100 * scale)]);
  },
);

test('sound starts with the camera, without a click, and the note shows only while it is really held back', async () => {
  const browser = await launch([
    '--use-fake-ui-for-media-stream',
    '--use-fake-device-for-media-stream',
    '--autoplay-policy=document-user-activation-required',
  ]);
  // Anything that the test evaluates in the page would count as a gesture, so the page reports by itself.
  const init = `window.AudioContext = class extends AudioContext { constructor() { super(); window.audio = this; } };
    setInterval(() => console.log([window.audio?.state, getComputedStyle(document.querySelector('#sound-note')).display, navigator.userActivation.hasBeenActive].join()), 300)`;
  try {
    for (const [query, expected] of [
      ['', 'running,none,false'],
      ['shouldUseCamera=false', 'suspended,block,false'],
    ]) {
      const page = await openPage(browser, `${it.site.url}?${query}`, { init });
      let said;
      page.on('console', (message) => (said = message.text()));
      await expect.poll(() => said).toBe(expected);
      await page.close();
    }
  } finally {
    await browser.close();
  }
});

test("on an iPhone the silent switch is overridden, the wake lock waits for a tap, and full screen's advice fits", async () => {
  const init = `navigator.audioSession = {}; window.locks = 0;
    navigator.wakeLock.request = async () => { if (!window.event?.isTrusted || event.type !== 'click') throw new Error('no gesture'); locks++; return { released: false }; };
    delete Element.prototype.requestFullscreen; delete Element.prototype.webkitRequestFullscreen`;
  const page = await it.withHand('', { init });
  await showHands(page, { x: 1200, y: 40, length: 150 });
  await untilHands(page);
  for (const name of ['settings', 'fullscreen']) await action(page, name).click();
  expect(await page.evaluate(() => [navigator.audioSession.type, locks])).toEqual(['playback', 1]);
  expect(await alertText(page)).toContain('Add to Home Screen');
});
