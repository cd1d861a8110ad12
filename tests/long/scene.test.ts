import { expect, test } from 'vitest';
import { ARMS, FAR, showFigures, untilArms, withFigures } from '../rig/arms';
import { action, state, until, untilHands, untilScreen } from '../rig/browser';
import { hand, showHands } from '../rig/hands';
import { GREEN_ROOM } from '../rig/pictures';
import { letRun, saved, storing, suite } from '../rig/suite';

const it = suite();
const ZEN = 'game=slice&mode=zen&seed=1';

/** Runs in the page. Counts pixels of a colour in a canvas, and watches the video and every shot of the replay. */
function spy() {
  const COLOURS = { room: [0, 255, 0], shirt: [192, 57, 43], onlooker: [241, 196, 15], player: [25, 185, 255] };
  window.count = (canvas, name, within = 22) => {
    if (!canvas.width) return 0;
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let pixels = 0;
    for (let at = 0; at < data.length; at += 4 * 5)
      if (
        data[at + 3] > 240 &&
        (!name || COLOURS[name].every((value, part) => Math.abs(data[at + part] - value) < within))
      )
        pixels += 5;
    return pixels / canvas.width / canvas.height;
  };
  window.seen = { video: 0, shots: [] };
  const { toDataURL } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.toDataURL = function (...format) {
    seen.shots.push({ room: count(this, 'room'), shirt: count(this, 'shirt') });
    return toDataURL.apply(this, format);
  };
  (function watch() {
    const video = document.querySelector('video');
    if (video?.srcObject) seen.video = Math.max(seen.video, +getComputedStyle(video).opacity);
    requestAnimationFrame(watch);
  })();
}
const SPY = `window.__name = (each) => each; (${spy})();`;
const share = (page, colour, layer = 'players') =>
  page.evaluate(([id, name]) => count(document.getElementById(id), name), [layer, colour]);
const untilCutOut = (page, layer) =>
  expect.poll(() => share(page, 'shirt', layer), { timeout: 60_000 }).toBeGreaterThan(0.001);
const video = (page) => page.evaluate(() => document.body.dataset.video);

async function open(query, init, ...figures) {
  const page = await it.open(query, { puppet: { room: GREEN_ROOM }, init: SPY + init });
  await showFigures(page, ...figures);
  return page;
}

test('someone who chose the scene never has their room shown or recorded, whatever the mask does', async () => {
  it.site.intercept = (path, response) => path.includes('body_heatmaps') && response.writeHead(503).end();
  const page = await open(ZEN, storing({ version: 3, settings: { video: 'scene' } }));
  await showHands(page, hand(900, 300));
  await until(page, (s) => s.tracking.arms === 'failed' && s.pointers.length > 0);
  await expect.poll(() => share(page, 'player')).toBeGreaterThan(0.02);

  it.site.intercept = undefined;
  await showHands(page);
  await showFigures(page, { ...FAR, arms: ARMS.both }, { ...FAR, x: 250, shirt: '#f1c40f' });
  await untilCutOut(page);
  const roomInCutOut = () => page.evaluate(() => count(players, 'room') / count(players));
  for (let look = 0; look < 12; look++) {
    expect([await roomInCutOut(), await share(page, 'onlooker')]).toEqual([expect.toSatisfy((room) => room < 0.04), 0]);
    await letRun(page, 0.15);
  }

  await page
    .workers()
    .findLast((worker) => worker.url().includes('body-worker'))
    .evaluate('void setTimeout(close)');
  await expect.poll(() => share(page, 'shirt'), { timeout: 30_000 }).toBe(0);
  const { video: opacity, shots } = await page.evaluate('seen');
  expect([opacity, Math.max(...shots.map(({ room }) => room)) < 0.005]).toEqual([0, true]);
  expect(Math.max(...shots.map(({ shirt }) => shirt))).toBeGreaterThan(0.005);
});

test('the scene is the default by arm and is not stored; a stored choice wins; a finger keeps its video', async () => {
  const page = await open(ZEN, '', { ...FAR, arms: ARMS.right });
  await untilCutOut(page);
  expect([await video(page), (await saved(page)).settings?.video]).toEqual(['scene', undefined]);
  await page.close();

  const chosen = await open(ZEN, storing({ settings: { video: 'show' } }), { ...FAR, arms: ARMS.right });
  await untilArms(chosen);
  await letRun(chosen, 2);
  expect([await video(chosen), await share(chosen)]).toEqual(['show', 0]);
  await expect.poll(() => chosen.evaluate('seen.shots.at(-1)?.room')).toBeGreaterThan(0.05);
  await chosen.close();

  const desk = await withFigures(it, ZEN);
  await showHands(desk, hand(640, 200));
  await untilHands(desk);
  await letRun(desk, 2);
  expect(await video(desk)).toBe('show');
});

test('the pause screen steps through the figure to the scene, and the replay forgets the room', async () => {
  const page = await open(`${ZEN}&video=dim`, '', { ...FAR, arms: ARMS.right });
  await untilArms(page);
  await until(page, (s) => s.replay.bytes > 50_000);
  await page.keyboard.press('Escape');
  await untilScreen(page, 'paused');
  await action(page, 'video').click();
  await expect.poll(() => share(page, 'player')).toBeGreaterThan(0.01);
  expect([await video(page), await share(page, 'shirt')]).toEqual(['hide', 0]);
  await action(page, 'video').click();
  await untilCutOut(page);
  expect([await action(page, 'video').textContent(), (await state(page)).replay.bytes]).toEqual([
    'Video In the scene',
    0,
  ]);
  expect(await saved(page)).toMatchObject({ version: 4, settings: { video: 'scene' } });
});

test('in Snowball the player rides in front of the trees, and is small', async () => {
  const page = await open('game=snowball&seed=1', '', { ...FAR, arms: ARMS.right });
  await untilCutOut(page, 'booths');
  expect([await share(page), (await share(page, undefined, 'booths')) < 0.05]).toEqual([0, true]);
});
