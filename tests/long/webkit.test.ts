// Safari's engine. It composites in software here, so the window is small and only function is judged.
import { execFileSync } from 'node:child_process';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { showFigures } from '../rig/arms';
import { hasWebKit } from '../../scripts/find-webkit.mjs';
import { rigScript, state, TEST_HZ, until, untilHands, untilScreen } from '../rig/browser';
import { showHands } from '../rig/hands';
import { inject } from '../rig/injection';
import { untilWhole } from '../rig/offline';
import { serveSite } from '../rig/site';
import { sliceByMouse, stepToScreen } from '../rig/stepping';
import { openWebKit } from '../rig/webkit';

if (!hasWebKit()) console.warn('WebKitGTK is not installed, so its rounds are skipped.');

/** Runs in the page: notes the music that is started, and keeps a download. */
function spy() {
  const seen = (window.seen = { music: [] });
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...args) {
    if (this.buffer.duration > 30 && this.context instanceof AudioContext)
      seen.music.push(Math.round(this.buffer.duration));
    start.apply(this, args);
  };
  HTMLAnchorElement.prototype.click = async function () {
    const reader = new FileReader();
    reader.onload = () => (seen.download = { name: this.download, base64: reader.result.split('base64,')[1] });
    reader.readAsDataURL(await (await fetch(this.href)).blob());
  };
}

describe.skipIf(!hasWebKit())('in WebKit', () => {
  let [page, site] = [];
  beforeEach(async () => {
    [page, site] = await Promise.all([openWebKit(), serveSite()]);
    await page.setViewportSize({ width: 640, height: 360 });
    inject(site, `${rigScript({ puppet: {}, hz: TEST_HZ })}; (${spy})()`);
  });
  afterEach(async () => {
    site.close();
    expect(await page.evaluate('window.errors ?? []').finally(page.close)).toEqual([]);
  });
  const pick = (name) => page.click(`[data-action="${name}"]`);

  test('a round by mouse has music, its video is saved with sound, and its score is there after a reload offline', async () => {
    await page.goto(`${site.url}?shouldUseCamera=false&seed=1`);
    await pick('play-slice');
    await until(page, (s) => s.screen === 'playing');
    await pick('skip');
    await sliceByMouse(page, ({ scores, screen }) => scores[0] >= 3 || screen === 'results');
    await page.mouse.move(5, 5);
    await stepToScreen(page, 'results');
    const { scores, renderer } = await state(page);
    expect([scores[0] > 0, renderer, await page.evaluate('seen.music')]).toEqual([
      true,
      'canvas',
      expect.arrayContaining([66]),
    ]);

    for (const name of ['replay', 'save-replay']) await pick(name);
    await page.waitForFunction('seen.download');
    const { name, base64 } = await page.evaluate('seen.download');
    const options = '-v error -count_frames -show_streams -of json -'.split(' ');
    const { streams } = JSON.parse(String(execFileSync('ffprobe', options, { input: Buffer.from(base64, 'base64') })));
    expect(name).toBe('wavecade-replay.mov');
    expect(streams.map(({ codec_type, nb_read_frames }) => [codec_type, nb_read_frames > 30])).toEqual([
      ['video', true],
      ['audio', true],
    ]);

    await untilWhole(page);
    site.close();
    await page.reload();
    await pick('play-ducks');
    await until(page, (s) => s.targets.length > 0);
    expect(await page.evaluate("JSON.parse(localStorage.wavecade).scores['slice/classic'][0].points")).toBe(scores[0]);
  });

  test('a finger plays a round to its results', async () => {
    await page.goto(`${site.url}?game=slice&seed=1&reach=full&sense=finger`);
    await showHands(page, { x: 640, y: 240, length: 220, wave: { dx: 420, dy: 70, hz: 0.3 } });
    await until(page, (s) => s.scores[0] > 0 && s.pointers[0]?.by === 'finger');
    await showHands(page, { x: 1100, y: 60, length: 220 });
    await untilScreen(page, 'results', 120_000);
    expect((await state(page)).scores[0]).toBeGreaterThan(0);
  });

  test('an arm scores from across the room, cut out into the scene', async () => {
    await page.goto(`${site.url}?game=slice&mode=zen&seed=1&sense=arm&video=scene&reach=full`);
    await showFigures(page, { x: 640, height: 560, arms: [12, 8, 80, 110] });
    await untilHands(page);
    await page.evaluate(() => puppet.figures.move(0, { arms: [12, 8, 165, 190] }, 900, true));
    await until(page, (s) => s.scores[0] > 0 && s.pointers[0]?.by === 'arm', undefined, 120_000);
    const covered = () =>
      page.evaluate(() => {
        const copy = new OffscreenCanvas(64, 36).getContext('2d');
        copy.drawImage(document.querySelector('#players'), 0, 0, 64, 36);
        return (
          copy.getImageData(0, 0, 64, 36).data.filter((value, at) => at % 4 === 3 && value > 200).length / (64 * 36)
        );
      });
    await expect.poll(covered).toSatisfy((share) => share > 0.02 && share < 0.4);
  });
});
