import { expect, test } from 'vitest';
import { hasClips } from '../rig/pictures';
import { measureTape } from '../rig/measure-tape';
import { clipTape } from '../rig/tapes';
import { sayIfNoFootage, suite } from '../rig/suite';

const it = suite();
const zen = () => `${it.site.url}?game=slice&mode=zen&reach=full&seed=1`;
sayIfNoFootage();

test.skipIf(!hasClips).each(['pointing-3', 'arm-circle'])('the pointer keeps to a real finger in %s', async (clip) => {
  const { held, presses } = await measureTape(it.browser, zen(), clipTape(clip), 6000);
  expect([held > 0.9, presses], `held ${held}`).toEqual([true, 0]);
});

test.skipIf(!hasClips).each(['lens-dim', 'lens-bright'])(
  'fingers aimed at the lens in %s do not press',
  async (clip) => {
    expect(await measureTape(it.browser, zen(), clipTape(clip), 4000)).toMatchObject({
      presses: 0,
      pointers: expect.toSatisfy(Boolean),
    });
  },
);
