// What the scene shows of a player, and of their room.
import { describe, expect, test } from 'vitest';
import { measureCutOuts } from '../../lab/cut-outs/measure';
import { openClip, withFilm } from '../../lab/footage/clip';
import { Session } from '../../lab/session';
import { median } from '../../src/js/core/math';
import { ARMS, FAR } from '../rig/arms';
import { puppetSession, until } from '../rig/lab';
import { footage, GREEN_ROOM, hasClips } from '../rig/pictures';
import { sayIfNoFootage } from '../rig/suite';

sayIfNoFootage();
const IN_SCENE = { options: { video: 'scene', reach: 'full' } };
const OPAQUE = 240;

/** What `look` makes of each cut-out, for so long after the first. It gets their opaque pixels, placed in the picture. */
async function watchCutOuts(session, ms, look) {
  const seen = [];
  session.rig.webcam.cutOut.on(({ image: { data, width, height }, region }) => {
    const [pixels, side] = [[], region.width / width];
    for (let at = 0; at < width * height; at++) {
      if (data[4 * at + 3] <= OPAQUE) continue;
      const [x, y] = [region.x + side * (at % width), region.y + side * Math.floor(at / width)];
      pixels.push({ x, y, area: side * side, red: data[4 * at], green: data[4 * at + 1], blue: data[4 * at + 2] });
    }
    seen.push(look(pixels));
  });
  await until(session, () => seen.length > 0);
  await session.play(ms);
  return seen;
}

test('a cut-out shows next to nothing of the room, and nothing of an onlooker', async () => {
  const session = await puppetSession(IN_SCENE, { room: GREEN_ROOM });
  const { figures } = session.puppet;
  figures.show({ ...FAR, arms: ARMS.both }, { ...FAR, x: 250, shirt: '#f1c40f' });
  await until(session, ({ players }) => players.length === 1);
  figures.move(0, { arms: [40, 60, 150, 175] }, 350, true);
  const seen = await watchCutOuts(session, 3000, (pixels) => ({
    room: pixels.filter(({ red, green, blue }) => green > 233 && red < 22 && blue < 22).length / pixels.length,
    left: Math.min(...pixels.map(({ x }) => x)),
  }));
  // The mask is too coarse for the narrowest gaps, as between an arm and the head.
  expect(Math.max(...seen.map(({ room }) => room))).toBeLessThan(0.02);
  expect(Math.min(...seen.map(({ left }) => left))).toBeGreaterThan(400);
});

describe.skipIf(!hasClips)('on real footage', () => {
  function inScene(name, variation, ms, look) {
    const clip = { ...openClip(footage(`${name}.mp4`), variation), firstFrame: 0 };
    return withFilm(clip, Infinity, (film) => {
      const session = new Session(film, IN_SCENE);
      return watchCutOuts(session, ms, (pixels) => look(pixels, session, clip));
    });
  }

  test.each([
    ['dancer', 'plain', 0.02, 0.09],
    ['standing-two-hands', 'dim', 0.08, 0.25],
  ])('%s, %s, is cut out whole and without the room', async (name, variation, least, most) => {
    const shares = await inScene(`bodies/${name}`, variation, 4000, (pixels, _, { width, height }) =>
      pixels.reduce((share, { area }) => share + area / width / height, 0),
    );
    expect(shares.length).toBeGreaterThan(40);
    expect(shares.filter((share) => share <= least || share >= most)).toEqual([]);
  });

  test.each(['dancer', 'squats'])(
    'over a marker colour, %s has under 1% of room and under 3% missing',
    async (name) => {
      const { room, missing, cutOuts } = await measureCutOuts(name, true, { ms: 4000 });
      expect([room < 0.01, missing < 0.03, cutOuts > 30], `${room}, ${missing}`).toEqual([true, true, true]);
    },
  );

  test.each(['children', 'squats'])('a hat stays on the head of the cut-out in %s', (name) =>
    withFilm({ ...openClip(footage(`bodies/${name}.mp4`)), firstFrame: 0 }, Infinity, async (film) => {
      const [session, depths] = [new Session(film, IN_SCENE), []];
      const shown = () => session.rig.avatars.shown.find(({ cutOut }) => cutOut);
      while (depths.length < 100) {
        await session.play(33);
        await until(session, shown);
        const { anchors, region, position, cutOut } = shown();
        const { data, width, height } = cutOut.image;
        const [side, column] = [region.width / width, Math.round((width * (anchors.head.x - region.x)) / region.width)];
        let top = 0;
        while (top < height && data[4 * (top * width + column) + 3] <= OPAQUE) top++;
        depths.push((anchors.head.y - region.y - top * side) / position.torso);
      }
      // In torsos below the top of their hair, which differs with the hair. Half a face is about 0.2.
      const usual = median(depths);
      expect(usual).toSatisfy((depth) => depth > 0.2 && depth < 0.55);
      expect(depths.filter((depth) => Math.abs(depth - usual) < 0.2).length).toBeGreaterThan(85);
    }),
  );

  test('a finger at a desk stays in its cut-out', async () => {
    const covered = await inScene('clips/pointing-2', 'plain', 9000, (pixels, { pointers: [pointer], rig }) => {
      const at = { x: 0, y: 0 };
      // The pointer is ahead of the picture, so a little around it counts.
      const isNear = ({ x, y }) => Math.abs(x - pointer?.x) < 12 && Math.abs(y - pointer?.y) < 12;
      return pixels.some((pixel) => isNear(rig.framing.toScreen(pixel, at)));
    });
    expect(covered.filter(Boolean).length / covered.length).toBeGreaterThan(0.75);
  });
});
