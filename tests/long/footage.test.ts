import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { learnPress, shapeOf, taughtClosure } from '../../src/js/input/press/taught-press';
import { DEPTH_SCALE } from '../../src/js/tracking/hands/landmarks';
import { until } from '../rig/browser';
import { ghostFrames, PHOTO, pointingMisses, showPhoto, sightings, withClip } from '../rig/footage';
import { footage, hasClips, hasFootage } from '../rig/pictures';
import { labelledPresses, PRESS_TAPES } from '../rig/labelled-presses';
import { listen, sayIfNoFootage, suite } from '../rig/suite';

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

test.skipIf(!hasClips).each(PRESS_TAPES)(
  'the presses of %s land where they were aimed, and there are no others',
  async (name) => {
    const { found, strays } = await labelledPresses(it.browser, `${it.site.url}?game=ducks&reach=full`, name);
    expect([strays, ...found.map((press) => press?.miss < 0.2)], JSON.stringify(found)).toEqual([
      0,
      ...found.map(() => true),
    ]);
  },
);

test.skipIf(!hasFootage)(
  'taught from one photo of each of two poses, it gets nine in ten of their other photos right',
  async () => {
    const page = await it.withHand('game=slice&mode=zen', { puppet: PHOTO, viewport: PHOTO });
    const byPose = {};
    for (const folder of ['poses', 'pointing']) {
      for (const file of readdirSync(footage(folder))) {
        const [{ landmarks }] = (await showPhoto(page, `${folder}/${file}`)).hands;
        (byPose[folder === 'poses' ? file.replace(/-\d.jpg/, '') : folder] ??= []).push({
          points: Float32Array.from(landmarks.flatMap(({ x, y, z }) => [x, y, z * DEPTH_SCALE])),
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
