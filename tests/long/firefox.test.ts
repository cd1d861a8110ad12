// Playwright drives only a Firefox of its own making, so here the page plays by itself and reports back.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findFirefox } from '../../scripts/find-firefox.mjs';
import { EMOJI_POSES } from '../rig/pictures';
import { serveSite } from '../rig/site';

const firefox = findFirefox();
if (!firefox) console.warn('Firefox is not installed, so its rounds are skipped. FIREFOX_PATH can name it.');
/** Keeps Firefox from calling home. */
const PREFERENCES = {
  'network.proxy.type': 0,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.aboutwelcome.enabled': false,
  'termsofuse.bypassNotification': true,
};

/** Runs in the page. The camera is a canvas on which a hand waves; it leaves, and the mouse stops, at the third point. */
function playAlone(handUrl, pieces) {
  const decode = async (url) =>
    new OfflineAudioContext(2, 1, 32_000).decodeAudioData(await (await fetch(url)).arrayBuffer());
  const errors = [];
  const sources = new Set();
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  const isByHand = !location.search.includes('shouldUseCamera');
  const hand = Object.assign(new Image(), { src: handUrl });
  const room = Object.assign(document.createElement('canvas'), { width: 640, height: 360 }).getContext('2d');
  navigator.mediaDevices.getUserMedia = async () => room.canvas.captureStream();
  let [tracker, isListening] = [undefined, false];
  setInterval(() => {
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
      fetch(`report/${encodeURIComponent(JSON.stringify({ scores, tracker, sources: [...sources], errors, music }))}`);
    });
  }, 33);
}

test.skipIf(!firefox).each([
  ['mouse', 'shouldUseCamera=false', { sources: ['mouse'] }],
  ['hand', 'reach=full', { sources: ['camera'], tracker: 'worker' }],
])('in Firefox a round is played to its results by %s, and the music decodes', async (_, query, expected) => {
  const site = await serveSite();
  const profile = mkdtempSync(join(tmpdir(), 'wavecade-'));
  const preferences = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(profile, 'user.js'), preferences.join('\n'));
  const page = readFileSync(join(site.folder, 'index.html'), 'utf8').replace(
    '<title>',
    '<script src="play.js"></script><title>',
  );
  const pieces = readdirSync(join(site.folder, 'music')).map((name) => `music/${name}`);
  const script = `(${playAlone})(...${JSON.stringify([EMOJI_POSES.point.url, pieces])})`;
  let report;
  site.intercept = (path, response) => {
    if (path.startsWith('/report/')) report = JSON.parse(decodeURIComponent(path.slice('/report/'.length)));
    if (path === '/play.js') return response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(script);
    return path === '/' && response.writeHead(200, { 'Content-Type': 'text/html' }).end(page);
  };
  const url = `${site.url.replace('localhost', '127.0.0.1')}?game=slice&seed=1&${query}`;
  const browser = spawn(firefox, ['--headless', '--no-remote', '--profile', profile, url], { stdio: 'ignore' });
  onTestFinished(async () => {
    if (browser.kill()) await once(browser, 'exit');
    site.close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });
  await expect
    .poll(() => report, { timeout: 180_000 })
    .toEqual({
      scores: [expect.toSatisfy((score) => score > 0)],
      errors: [],
      music: pieces.map((path) => (/sunny|glitter|comet/.test(path) ? 94 : 66)),
      ...expected,
    });
});
