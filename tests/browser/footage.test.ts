import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { learnPress, shapeOf, taughtClosure } from '../../src/js/input/hand/taught-press';
import { until } from '../rig/browser';
import { ghostFrames, PHOTO, pointingMisses, showPhoto, sightings, withClip } from '../rig/footage';
import { footage, hasClips, hasFootage, labels } from '../rig/pictures';
import { listen, sayIfNoFootage, suite } from './suite';

const it = suite();
const zen = () => `${it.site.url}?game=slice&mode=zen&reach=full&seed=1`;
sayIfNoFootage();

test.skipIf(!hasClips)('a real finger is followed round its loops, cuts fruit and never presses', async () => {
  await withClip('clips/finger-loops.mp4', zen(), async (page) => {
    const presses = await listen(page, 'press');
    const path = await page.evaluateHandle(() => {
      const points = [];
      wavecade.on('hands', () => points.push(wavecade.state().pointers[0]));
      return points;
    });
    await until(page, (s) => s.scores[0] > 0);
    await sightings(page, 200);
    const points = await path.jsonValue();
    const xs = points.filter(Boolean).map(({ x }) => x);
    expect(xs.length / points.length).toBeGreaterThan(0.7);
    expect(Math.max(...xs) - Math.min(...xs)).toBeGreaterThan(400);
    expect(await presses()).toEqual([]);
  });
});

test.skipIf(!hasFootage)('the raised finger wins in every pointing photo', async () => {
  const misses = Object.entries(await pointingMisses(it.browser, zen()));
  expect(misses).toHaveLength(8);
  expect(misses.filter(([, miss]) => miss > 12)).toEqual([]);
});

test.skipIf(!hasClips)('faces never get a pointer', async () => {
  expect(await ghostFrames(zen())).toBe(0);
});

test.skipIf(!hasClips)('the labelled presses of a real clip are found, and no others', async () => {
  const [[clip, { required, allowed }]] = Object.entries<{ required: number[][]; allowed: number[][] }>(
    labels().presses,
  );
  // Two seconds of black before each loop make the hand's arrival mark the clip's start; the last frame is held a moment.
  const filter = 'tpad=start_duration=2:stop_duration=2:stop_mode=clone';
  const times = await withClip(
    clip,
    `${it.site.url}?game=ducks&reach=full`,
    (page) =>
      page.evaluate(
        () =>
          new Promise((resolve) => {
            const video = document.querySelector('video');
            const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
            const found = [];
            let [wasDark, start] = [false, undefined];
            wavecade.on('press', ({ aimedAt }) => start && found.push((aimedAt - start) / 1000));
            const timer = setInterval(() => {
              probe.drawImage(video, 0, 0, 1, 1);
              const isDark = probe.getImageData(0, 0, 1, 1).data[1] < 10;
              if (wasDark && !isDark) {
                start = performance.now();
                clearInterval(timer);
                setTimeout(() => resolve(found), 22_500);
              }
              wasDark = isDark;
            }, 50);
          }),
      ),
    { filter },
  );
  console.log(`Presses in ${clip}, at seconds: ${times.map((time) => time.toFixed(2))}`);
  // A press is aimed just before the fingers begin to close, and the clip's start is noticed a little late.
  const within =
    (time) =>
    ([from, to]) =>
      time >= from - 0.7 && time <= to;
  expect(required.map((span) => times.filter((time) => within(time)(span)).length)).toEqual([1, 1, 1]);
  expect(times.filter((time) => ![...required, ...allowed].some(within(time)))).toEqual([]);
});

test.skipIf(!hasFootage)(
  'taught from one photo of each of two poses, it gets nine in ten of their other photos right',
  async () => {
    const page = await it.withHand('game=slice&mode=zen', { puppet: PHOTO, viewport: PHOTO });
    const byPose = {};
    for (const folder of ['poses', 'pointing']) {
      for (const file of readdirSync(footage(folder))) {
        const [{ landmarks }] = (await showPhoto(page, `${folder}/${file}`)).hands;
        (byPose[folder === 'poses' ? file.replace(/-\d.jpg/, '') : folder] ??= []).push({
          points: Float32Array.from(landmarks.flatMap(({ x, y, z }) => [x, y, z])),
        });
      }
    }
    const shares = [];
    for (const rests of Object.values<[]>(byPose)) {
      for (const presses of Object.values<[]>(byPose).filter((photos) => photos !== rests)) {
        const verdicts = rests.flatMap((rest) =>
          presses.flatMap((press) => {
            const taught = learnPress(...[rest, press].map((photo) => Array(10).fill(shapeOf(photo))));
            const isRight = (photo, shouldPress) =>
              typeof taught === 'object' && taughtClosure(taught, photo) >= 1 === shouldPress;
            return [
              ...rests.filter((photo) => photo !== rest).map((photo) => isRight(photo, false)),
              ...presses.filter((photo) => photo !== press).map((photo) => isRight(photo, true)),
            ];
          }),
        );
        shares.push(verdicts.filter(Boolean).length / verdicts.length);
      }
    }
    console.log(`Taught presses, ${shares.length} pairs of poses: the worst gets ${Math.min(...shares)} right.`);
    expect(shares).toHaveLength(20);
    expect(Math.min(...shares)).toBeGreaterThanOrEqual(0.9);
  },
);
