import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { rigScript, TEST_HZ } from '../rig/browser';
import { firefox, reportFromFirefox } from '../rig/firefox';
import { inject } from '../rig/injection';
import { EMOJI_POSES } from '../rig/pictures';
import { serveSite } from '../rig/site';

if (!firefox) console.warn('Firefox is not installed, so its rounds are skipped. FIREFOX_PATH can name it.');

/** Runs in the page. The camera is a canvas on which a hand waves; it leaves, and the mouse stops, at the third point. */
function playAlone(handUrl, pieces) {
  const decode = async (url) =>
    new OfflineAudioContext(2, 1, 32_000).decodeAudioData(await (await fetch(url)).arrayBuffer());
  const sources = new Set();
  const isByHand = !location.search.includes('shouldUseCamera');
  const hand = Object.assign(new Image(), { src: handUrl });
  const room = Object.assign(document.createElement('canvas'), { width: 640, height: 360 }).getContext('2d');
  navigator.mediaDevices.getUserMedia = async () => room.canvas.captureStream();
  let [tracker, isListening] = [undefined, false];
  // With a camera the clock cannot be stepped.
  if (!isByHand) clock.stop();
  setInterval(
    () => {
      if (!isByHand) clock.step();
      const across = Math.sin(performance.now() / 300);
      const now = window.wavecade?.state();
      const isPlaying = !(now?.scores[0] >= 3);
      room.fillStyle = '#7890a8';
      room.fillRect(0, 0, 640, 360);
      room.drawImage(hand, ...(isPlaying ? [210 + 200 * across, 110] : [420, 10]), 150, 150);
      if (!now) return;
      if (!isByHand && isPlaying)
        dispatchEvent(
          new PointerEvent('pointermove', { clientX: innerWidth * (0.5 + 0.4 * across), clientY: 0.4 * innerHeight }),
        );
      for (const { source } of now.pointers) sources.add(source);
      if (isListening) return;
      isListening = true;
      wavecade.on('hands', (detail) => (tracker = detail.tracker));
      wavecade.on('results', async ({ scores }) => {
        const music = (await Promise.all(pieces.map(decode))).map(({ duration }) => Math.round(duration));
        fetch(
          `report/${encodeURIComponent(JSON.stringify({ scores, tracker, sources: [...sources], errors, music }))}`,
        );
      });
    },
    isByHand ? 50 : 0,
  );
}

test.skipIf(!firefox).each([
  ['mouse', 'shouldUseCamera=false', { sources: ['mouse'] }],
  ['hand', 'reach=full', { sources: ['camera'], tracker: 'worker' }],
])('in Firefox a round is played to its results by %s, and the music decodes', async (_, query, expected) => {
  const site = await serveSite();
  onTestFinished(site.close);
  const pieces = readdirSync(join(site.folder, 'music')).map((name) => `music/${name}`);
  inject(site, `${rigScript({ hz: TEST_HZ })}; (${playAlone})(...${JSON.stringify([EMOJI_POSES.point.url, pieces])})`);
  expect(await reportFromFirefox(site, `?game=slice&seed=1&${query}`)).toEqual({
    scores: [expect.toSatisfy((score) => score > 0)],
    errors: [],
    music: pieces.map((path) => (/sunny|glitter|comet|disco|island|robot|hoedown/.test(path) ? 94 : 66)),
    ...expected,
  });
});
