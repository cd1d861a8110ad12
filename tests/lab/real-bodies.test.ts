import { describe, expect, test } from 'vitest';
import { MENU, playFootage } from '../rig/lab';
import { hasClips } from '../rig/pictures';
import { sayIfNoFootage } from '../rig/suite';

sayIfNoFootage();

describe.skipIf(!hasClips)('on real footage', () => {
  test.each([
    ['dancer', 'plain'],
    ['standing-two-hands', 'dim'],
  ])('the blades keep to the raised hands of %s, %s', async (clip, variation) => {
    const { held, ghosts, trace } = await playFootage(`bodies/${clip}`, 14, { variation });
    expect(held).toBeGreaterThan(0.9);
    expect(ghosts).toBeLessThan(0.05);
    expect(trace.presses.filter(({ by }) => by === 'arm')).toEqual([]);
  });

  test.each([
    ['onlookers', 10],
    ['passers-by', 24],
  ])('%s get no pointer in a menu', async (clip, seconds) => {
    const setup = { situation: MENU, options: { reach: 'auto' } };
    const { pointers, trace } = await playFootage(`bodies/${clip}`, seconds, setup);
    expect([pointers, trace.frames.some(({ result }) => result?.roster.people.length > 0)]).toEqual([0, true]);
  });

  test('passers-by who swing their arms as they leave get no pointer in a round either', async () => {
    expect((await playFootage('bodies/passers-by', 21)).pointers).toBe(0);
  });

  test.each([
    ['aerobics', 0.7],
    ['street-dance', 0.7],
    ['pair-of-jacks', 0.95],
  ])('everyone at the front of %s is seated within five seconds, and followed', async (clip, least) => {
    const { people, held } = await playFootage(`bodies/${clip}`, 10);
    expect(people.map(({ seatedAfter }) => seatedAfter ?? Infinity).filter((ms) => ms > 5000)).toEqual([]);
    expect(held).toBeGreaterThan(least);
  });

  test('two keep their seats when the light turns dim and orange, and back again', async () => {
    const filter = "colorchannelmixer=rr=0.6:gg=0.35:bb=0.15:enable='gt(t,4.5)'";
    const { people } = await playFootage('bodies/pair-of-jacks', 10, { filter });
    expect(people).toMatchObject([1, 2].map(() => ({ kept: 1, swaps: 0 })));
  });

  test('a still of a man who waves, with grain and a lamp that dims, is nobody', async () => {
    const filter = "trim=start=2,loop=250:1,setpts=N/30/TB,noise=alls=6:allf=t,eq=brightness=-0.12:enable='gt(t,3)'";
    const { seatsTakenAt, trace } = await playFootage('bodies/waver', 5, { filter, situation: MENU });
    const [limbs, last] = [trace.frames.flatMap(({ result }) => result?.roster.limbs ?? []), trace.frames.at(-1)];
    expect([seatsTakenAt, limbs.filter(({ mayBePicture }) => !mayBePicture)]).toEqual([[], []]);
    const late = trace.frames.filter(({ time, pointers }) => time > 3000 && pointers.length > 0);
    expect([late, last.result.roster.people.length]).toEqual([[], 1]);
  });

  test('three who stand close together keep their seats and their hands', async () => {
    const { held, seatsTakenAt, trace } = await playFootage('bodies/close-dancers', 15);
    const since = trace.frames.filter(({ time }) => time >= seatsTakenAt[2]);
    expect(held).toBeGreaterThan(0.7);
    expect(new Set(since.map(({ players }) => players.length))).toEqual(new Set([3]));
  });
});
