import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { learnPress, shapeOf, taughtClosure } from '../../src/js/input/press/taught-press';
import { PHOTO } from '../rig/footage';
import { puppetSession, until, untilPointers } from '../rig/lab';
import { dataUrl, footage, hasFootage, labels } from '../rig/pictures';
import { sayIfNoFootage } from '../rig/suite';

sayIfNoFootage();
const openSession = () => puppetSession({ window: PHOTO, options: { reach: 'full' } }, PHOTO);

/** Shows a photo after an empty room, lets the tracker find a hand and settle on it, and returns that hand. */
async function showPhoto(session, path) {
  await session.puppet.showRoom(undefined);
  await session.play(1000);
  await untilPointers(session, 0);
  await session.puppet.showRoom(dataUrl(footage(path)));
  let hand;
  const stop = session.rig.webcam.tracked.on(({ roster }) => ([hand] = roster.hands));
  await until(session, () => hand !== undefined);
  await session.play(1200);
  stop();
  return hand;
}

describe.skipIf(!hasFootage)('in real photos', () => {
  test('the raised finger wins', async () => {
    const [session, fingertips] = [await openSession(), Object.entries<number[]>(labels().fingertips)];
    expect(fingertips).toHaveLength(8);
    for (const [path, [x, y]] of fingertips) {
      await showPhoto(session, path);
      const [pointer] = session.pointers;
      expect(Math.hypot(PHOTO.width - pointer?.x - x, pointer?.y - y), path).toBeLessThanOrEqual(12);
    }
  });

  test('taught from one photo of each of two poses, it gets nine in ten of their other photos right', async () => {
    const [session, byPose] = [await openSession(), {}];
    for (const folder of ['poses', 'pointing'])
      for (const file of readdirSync(footage(folder))) {
        const { points } = await showPhoto(session, `${folder}/${file}`);
        (byPose[folder === 'poses' ? file.replace(/-\d.jpg/, '') : folder] ??= []).push({ points });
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
    expect(shares).toHaveLength(20);
    expect(Math.min(...shares)).toBeGreaterThanOrEqual(0.9);
  });
});
