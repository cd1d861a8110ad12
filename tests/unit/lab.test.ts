// The lab's own arithmetic: its virtual machine, its figures and its comparison of tables.
import { describe, expect, test } from 'vitest';
import { armFigures } from '../../lab/figures/arms';
import { fingerFigures } from '../../lab/figures/fingers';
import { seatFigures } from '../../lab/figures/seats';
import { parseLabels } from '../../lab/footage/labels';
import { VARIATIONS, varyLabels } from '../../lab/footage/variations';
import { Scheduler } from '../../lab/machine/scheduler';
import { reportChanges } from '../../lab/table/changes';
import { range } from './helpers';

test.each([
  [{ threads: 3, slowness: 1 }, [10, 10, 20]],
  [{ threads: 2, slowness: 1 }, [15, 15, 25]],
  [{ threads: 1, slowness: 1 }, [30, 30, 40]],
  [{ threads: 3, slowness: 1.5 }, [15, 15, 30]],
])('on %j, work of 10, 10 and 20 ms ends at %j', async (machine, expected) => {
  const [scheduler, ends] = [new Scheduler(machine), []];
  for (const ms of [10, 10, 20]) {
    const thread = scheduler.addThread();
    thread.post(() => (thread.spend(ms), thread.afterWork(() => ends.push(scheduler.now))));
  }
  await scheduler.run(100);
  expect(ends).toEqual(expected.map((ms) => expect.closeTo(ms)));
});

/** Four seconds of labels, and of frames that were drawn. Both are given by the time in ms. */
const planVideo = (labelsAt) => {
  const labels = parseLabels({
    width: 1280,
    height: 720,
    fps: 25,
    labels: range(101).map((frame) => labelsAt(40 * frame)),
  });
  return { frames: 101, fps: 25, stride: 1, labels };
};
const drawn = (frameAt) => range(401).map((frame) => ({ time: 10 * frame, pointers: [], ...frameAt(10 * frame) }));
const standing = (x, hands = []) => ({
  hands,
  joints: range(13).flatMap((joint) => [x, joint < 7 ? 300 : 440]),
});

describe('the figures', () => {
  const finger = planVideo((ms) => [[100 + ms / 4, 300, 100]]);

  test.each([
    ['on the finger', (ms) => [{ x: 100 + ms / 4, y: 300 }], { held: 1, on: 1, lost: 0 }],
    ['150 ms behind it', (ms) => [{ x: 100 + Math.max(0, ms - 150) / 4, y: 300 }], { held: 1, on: 0 }],
    ['beside its path', (ms) => [{ x: 100 + ms / 4, y: 330 }], { held: 0, on: 0, lost: 0 }],
    ['there half the time', (ms) => (ms < 2000 ? [] : [{ x: 100 + ms / 4, y: 300 }]), { held: 0.5, lost: 0.5 }],
  ])('of a pointer that is %s', (_, pointersAt, expected) => {
    const figures = fingerFigures(
      finger,
      drawn((ms) => ({ pointers: pointersAt(ms) })),
    );
    for (const [name, share] of Object.entries(expected)) expect(figures[name], name).toBeCloseTo(share, 1);
  });

  test('count only raised hands, and a pointer far from every hand is a ghost', () => {
    const plan = planVideo(() => [
      standing(600, [
        [700, 200, 50, 1],
        [500, 450, 50, 0],
      ]),
    ]);
    const frames = drawn((ms) => ({ pointers: [ms < 3000 ? { x: 720, y: 200 } : { x: 100, y: 100 }] }));
    expect(armFigures(plan, frames)).toMatchObject({ held: 0.75, on: 0.75, ghosts: 0.25 });
  });

  test('say when each person was seated, how long they kept a seat and how often it changed', () => {
    const seatAt = (ms) =>
      ms < 1000 || (ms >= 2000 && ms < 2600) ? [] : [{ seat: ms < 2000 ? 0 : 1, x: 310, y: 300 }];
    expect(
      seatFigures(
        planVideo(() => [standing(300), standing(900)]),
        drawn((ms) => ({ players: seatAt(ms) })),
      ),
    ).toEqual([
      { seatedAfter: 1000, kept: 0.8, swaps: 1 },
      { seatedAfter: null, kept: 0, swaps: 0 },
    ]);
  });
});

test('labels move with a picture that is mirrored or further away', () => {
  const { labels } = planVideo(() => [[240, 160, 100]]);
  const handIn = (name) => varyLabels(labels, VARIATIONS[name].fingers).frames[0][0].hands[0];
  expect([handIn('mirrored'), handIn('far')]).toMatchObject([
    { x: 1040, y: 160, length: 100 },
    { x: 440, y: 260, length: 50 },
  ]);
});

test('a table lists what got better and worse, and leaves out what hardly moved', () => {
  const row = (held, ghosts, seatedAfter) => [
    {
      name: 'clip',
      variation: 'dim',
      held,
      on: held / 10,
      ghosts,
      presses: 0,
      people: [{ seatedAfter, kept: 1, swaps: 0 }],
    },
  ];
  const [better, worse] = reportChanges(row(0.8, 0, null), row(0.9, 0.1, 3000)).split('Worse');
  expect(better.match(/\w+(?= from)/g)).toEqual(['held', 'seatedAfter']);
  expect(worse.split('\n')[1]).toMatch(/clip, dim: ghosts from 0.00 to 0.10/);
});
