import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ffmpeg, loudnessOf } from '../../scripts/music/loudness';
import { action, until } from '../rig/browser';
import { sliceByMouse, stepToScreen } from '../rig/stepping';
import { alertText, letRun, storing, suite } from '../rig/suite';

const it = suite(['--autoplay-policy=no-user-gesture-required']);
const HIDE =
  "Object.defineProperty(document, 'hidden', { value: true }); document.dispatchEvent(new Event('visibilitychange')); requestAnimationFrame = () => 0";

async function openReplay(init = '') {
  const page = await it.withMouse('game=slice', { init });
  await sliceByMouse(page, ({ scores }) => scores[0] >= 3);
  await page.mouse.move(5, 5);
  await stepToScreen(page, 'results');
  await action(page, 'replay').click();
  return page;
}

async function save(page, meanwhile = undefined) {
  const download = page.waitForEvent('download');
  await action(page, 'save-replay').click();
  await meanwhile?.();
  return { name: (await download).suggestedFilename(), file: await (await download).path() };
}

function probe(file) {
  const options = '-v error -count_frames -show_format -show_streams -of json'.split(' ');
  const { format, streams } = JSON.parse(String(execFileSync('ffprobe', [...options, file])));
  return { format, ...Object.fromEntries(streams.map((stream) => [stream.codec_type, stream])) };
}

/** By way of RGB, since a video and a PNG weigh colours differently. */
const GREY = '-an -vf format=rgb24,scale=64:36 -pix_fmt gray -f rawvideo -'.split(' ');
/** Tiny grey frames. */
const framesOf = (file, ...before) => ffmpeg([...before, '-i', file, ...GREY]).stdout;
const gap = (a, b) => a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;
const frame = (frames, index) => frames.subarray(64 * 36 * index, 64 * 36 * (index + 1));

/** Winds the replay, and returns what it then shows as a frame like those. */
async function windTo(page, pixels, position) {
  await page.mouse.wheel(0, pixels);
  await until(page, (s, wanted) => s.replay.position === wanted, position);
  await letRun(page, 0.3);
  const url = await page.locator('.replay-picture canvas').evaluate((canvas) => canvas.toDataURL());
  return ffmpeg(['-i', '-', ...GREY], Buffer.from(url.split(',')[1], 'base64')).stdout;
}

test('the video has sound and its true length, can be sought, and starts on its first frame, even in a hidden tab', async () => {
  it.site.requests.length = 0;
  const page = await openReplay(storing({ settings: { muted: true } }));
  const hasEncoder = () => it.site.requests.some((path) => path.includes('/js/video'));
  expect(hasEncoder()).toBe(false);
  await page.mouse.move(640, 200);
  const start = await windTo(page, -9000, 0);
  const middle = await windTo(page, 1200, 0.5);
  const { name, file } = await save(page, () => page.evaluate(HIDE));
  const { format, video, audio } = probe(file);
  const seconds = video.nb_read_frames / 30;
  expect([name, hasEncoder(), seconds > 6.5, audio.channels]).toEqual([
    expect.stringMatching(/^wavecade-replay\.(mp4|webm)$/),
    true,
    true,
    2,
  ]);
  expect([Number(format.duration), readFileSync(file).includes('moof')]).toEqual([expect.closeTo(seconds, 0.7), false]);
  expect(loudnessOf(['-i', file])).toEqual({
    lufs: expect.toSatisfy((lufs) => lufs > -26),
    peak: expect.toSatisfy((peak) => peak < -1),
  });
  const frames = framesOf(file);
  expect(gap(frame(framesOf(file, '-ss', '4'), 0), frame(frames, 120))).toBeLessThan(0.5);
  expect(gap(frame(frames, 0), start)).toBeLessThan(Math.min(3, gap(frame(frames, 0), middle)));
  expect(await alertText(page)).toContain('Your video is ready');
});

test('without WebCodecs there is still a video with sound, and without that a picture', async () => {
  const page = await openReplay(
    'delete window.VideoEncoder; window.Recorder = MediaRecorder; delete window.MediaRecorder',
  );
  expect((await save(page)).name).toBe('wavecade-replay.jpg');
  await page.evaluate('void (window.MediaRecorder = Recorder)');
  const { file } = await save(page);
  expect([probe(file).video.nb_read_frames > 30, loudnessOf(['-i', file]).lufs > -30]).toEqual([true, true]);
});

test('a share sheet gets the video, and what a hand alone cannot do is said', async () => {
  const page = await openReplay(`window.shared = []; window.isClicked = false; navigator.canShare = () => true;
    Object.defineProperty(navigator.userActivation, 'isActive', { get: () => isClicked });
    navigator.share = async ({ files }) => { if (!isClicked) throw new DOMException('', 'NotAllowedError'); shared.push(files[0].type) }`);
  await action(page, 'share-replay').click();
  await expect.poll(() => alertText(page), { timeout: 90_000 }).toContain('click or tap Share');
  await save(page);
  await expect.poll(() => alertText(page)).toContain('Look for it in your downloads');
  await save(page);
  await expect.poll(() => alertText(page)).toContain('may hold it back');
  await page.evaluate('isClicked = true');
  await action(page, 'share-replay').click();
  await expect.poll(() => page.evaluate('shared')).toEqual([expect.stringMatching(/^video\/\w+$/)]);
});
