// One drawn person across the room, whose true joints are known.
import { expect, test } from 'vitest';
import { distance } from '../../src/js/core/math';
import { ARMS, FAR, steerArm } from '../rig/arms';
import { MENU, mostPointers, onScreen, puppetSession, SNOWBALL, until, untilPointers, watch } from '../rig/lab';

const FULL = { reach: 'full' };
const handOf = ({ puppet }, side, index = 0) => puppet.figures.joints(index).sides[side].hand;
const untilOn = (session, point) =>
  until(session, ({ pointers }) => pointers.length === 1 && distance(pointers[0], onScreen(session, point)) < 45);

test('a pointer keeps its id and its place from arm to finger and back', async () => {
  const session = await puppetSession({ options: FULL, situation: SNOWBALL });
  session.puppet.figures.show({ height: 900, floor: 1080, arms: ARMS.right });
  await untilPointers(session, 1, 'arm');
  await session.play(1000);
  const [[x, y], path] = [handOf(session, 1), [session.pointers[0]]];
  session.drawn.on(() => path.push(session.pointers[0]));
  session.puppet.show({ x: x + 10, y: y - 60, length: 115 });
  await untilPointers(session, 1, 'finger');
  await untilOn(session, [x + 10, y - 60]);
  session.puppet.show();
  await untilPointers(session, 1, 'arm');
  await session.play(500);
  expect(new Set(path.map((pointer) => pointer?.id)).size).toBe(1);
  expect(Math.max(...path.slice(1).map((pointer, before) => distance(pointer, path[before])))).toBeLessThan(45);
});

test('a child reaches every corner', async () => {
  const session = await puppetSession({ situation: SNOWBALL });
  session.puppet.figures.show({ height: 320, floor: 640, arms: ARMS.right });
  await untilPointers(session, 1, 'arm');
  for (const corner of [
    { x: 20, y: 20 },
    { x: 1260, y: 20 },
    { x: 1260, y: 700 },
    { x: 20, y: 700 },
  ]) {
    const steer = steerArm(session.puppet.figures, corner, 0, corner.x > 640 ? 0 : 1);
    const gap = () => Math.min(...session.pointers.map((pointer) => distance(pointer, corner)));
    for (let turn = 0; turn < 150 && gap() >= 50; turn++) {
      await session.play(100);
      steer(session.pointers, session.rig.framing.zoom);
    }
    expect(gap(), JSON.stringify(corner)).toBeLessThan(50);
  }
});

test("a child's hand that is held out at belly height gets a pointer and keeps it, down by the title's last row", async () => {
  const session = await puppetSession({ situation: MENU });
  session.puppet.figures.show({ height: 320, floor: 640 });
  await session.play(2000);
  session.puppet.figures.move(0, { arms: [12, 8, 35, 75] }, 1500);
  await untilPointers(session, 1, 'arm');
  await session.play(1500);
  const heights = await watch(session, 8000, ({ pointers: [pointer] }) => pointer?.y ?? 0);
  expect(Math.min(...heights)).toBeGreaterThan(0.76 * 720);
});

test('in Slice both arms are blades, which last through jumping jacks', async () => {
  const session = await puppetSession();
  session.puppet.figures.show(FAR);
  await session.play(1500);
  session.puppet.figures.move(0, { arms: [160, 170, 160, 170] }, 500, true);
  await untilPointers(session, 2, 'arm');
  const ids = await watch(session, 5000, ({ pointers }) => pointers.map(({ id }) => id).join());
  expect(new Set(ids).size).toBe(1);
  session.puppet.figures.move(0, { arms: ARMS.down }, 400);
  await untilPointers(session, 0);
});

test('a smaller person is found beside a larger, and their pointer goes with them and not to the neighbour', async () => {
  const session = await puppetSession({ options: FULL });
  const adult = { x: 520, height: 640, floor: 715, shirt: '#1e8449' };
  session.puppet.figures.show(adult, { x: 790, height: 330, arms: ARMS.right });
  await untilOn(session, handOf(session, 1, 1));
  session.puppet.figures.show(adult);
  await untilPointers(session, 0);
  expect(await mostPointers(session, 3000)).toBe(0);
});

test.each([
  ['hidden', { ...FAR, arms: ARMS.right, hiddenArm: 0 }],
  ['out of the picture', { ...FAR, x: 70, arms: [90, 90, 70, 165] }],
])('a hand that is %s gets no blade', async (_, figure) => {
  const session = await puppetSession({ options: FULL });
  session.puppet.figures.show(figure);
  await untilOn(session, handOf(session, 1));
  expect(await mostPointers(session, 3000)).toBe(1);
});

test.each([
  ['zooms and pans', { x: -260, y: -90, scale: 1.25 }],
  ['pans', { x: 170, y: 0, scale: 1 }],
])('while the camera %s by itself, a still hand keeps its pointer in place', async (_, view) => {
  const session = await puppetSession({ situation: SNOWBALL });
  session.puppet.figures.show({ ...FAR, arms: ARMS.right });
  await untilPointers(session, 1, 'arm');
  await session.play(3000);
  const [before] = session.pointers;
  session.puppet.update({ view: { ...view, since: session.now, ms: 2000 } });
  const drifts = await watch(session, 4000, ({ pointers: [pointer] }) => distance(pointer, before));
  expect(Math.max(...drifts)).toBeLessThan(0.05 * 1280);
  session.puppet.figures.move(0, { arms: [12, 8, 130, 175] }, 300, true);
  await session.play(1500);
  session.puppet.figures.move(0, { arms: ARMS.right }, 300);
  await session.play(1000);
  const [{ point, seat }] = session.rig.input.tips;
  expect(distance(session.pointers[0], session.rig.mapping.place(point, { x: 0, y: 0 }, seat))).toBeLessThan(25);
});
