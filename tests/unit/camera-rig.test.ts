// From the roster's answers to cursors, and from the arcade's settings to the tracker's. The camera is a stand-in.
import { expect, test, vi } from 'vitest';
import { handleFaults } from '../../src/js/core/faults';
import { Signal } from '../../src/js/core/signal';
import { Viewport } from '../../src/js/core/viewport';
import { CameraRig, PLAIN_CAMERA } from '../../src/js/input/camera/camera-rig';
import { listPlayers } from '../../src/js/input/camera/listing';
import { Cursors } from '../../src/js/input/cursors';
import { range } from './helpers';
import { body, hand, PICTURE, RED, rosterFor } from './observations';

function rigWith(settings = {}) {
  const page = { now: 0, isHidden: false };
  const [viewport, sent, roster] = [new Viewport(1280, 720), [], rosterFor()];
  const signals = { changed: new Signal(), tracked: new Signal(), cutOut: new Signal() };
  const camera = { state: 'on', ...signals, configure: (each) => (sent.push(each), roster.ask(each.request)) };
  const cursors = new Cursors(viewport);
  const timer = { now: () => page.now, isHidden: () => page.isHidden };
  const rig = new CameraRig({ timer, openCamera: () => camera }, viewport, cursors);
  const configure = (change) =>
    rig.configure({ ...PLAIN_CAMERA, sense: 'auto', reach: 'full', ...settings, ...change });
  const pointers = () => cursors.all.filter(({ hasEnded }) => !hasEnded);
  /** Shows the same thing for half a second, and returns the pointers. */
  function see(...seen) {
    for (let frame = 0; frame < 5; frame++) {
      page.now += 100;
      camera.tracked.emit({ roster: roster.see(100, ...seen), capturedAt: page.now, ...PICTURE });
      rig.update(page.now, 100);
      cursors.step(page.now, 100);
    }
    return pointers();
  }
  configure();
  return { rig, camera, page, sent, configure, see, pointers };
}

test.each([
  [
    { players: 3, rotation: 270, mayIdle: true },
    { request: { players: 3 }, turns: 3, mayIdle: true },
  ],
  [{ handsEach: 2, seating: 'round' }, { request: { handsEach: 2, seating: 'round' } }],
  [{ avatarStyle: 'figures' }, { cutOutDetail: undefined }],
  [
    { sense: 'finger', avatarStyle: 'cut-outs' },
    { request: { sense: 'finger' }, cutOutDetail: 0 },
  ],
])('the settings %j reach the tracker as %j', (settings, expected) => {
  expect(rigWith(settings).sent.at(-1)).toMatchObject(expected);
});

test('an arm gets a pointer, and the tracker is told nothing for it', () => {
  const { rig, sent, configure, see } = rigWith({ seating: 'round' });
  see();
  configure();
  expect(rig.isAnyoneInView).toBe(false);
  expect(see(body(5, 640))).toMatchObject([
    { by: 'arm', player: 0, x: expect.closeTo(1280 - 700), y: expect.closeTo(200) },
  ]);
  expect(sent).toHaveLength(1);
});

test('someone seated across the room is still in view with their arms down', () => {
  const { rig, see } = rigWith();
  see(body(5, 640));
  expect([see(body(5, 640, RED, 'down')), rig.isAnyoneInView]).toEqual([[], true]);
});

test('a hidden page takes in nothing', () => {
  const { page, see } = rigWith();
  page.isHidden = true;
  expect(see(hand(1))).toEqual([]);
  page.isHidden = false;
  expect(see(hand(1))).toHaveLength(1);
});

test('a change of mirror gives a new pointer on the other side, and a lost camera ends it', () => {
  const { camera, configure, see, pointers } = rigWith();
  const [{ id, x }] = see(hand(1, { x: 300 }));
  configure({ isMirrored: false });
  expect(see(hand(1, { x: 300 }))).toMatchObject([{ id: id + 1, x: expect.closeTo(1280 - x) }]);
  camera.state = 'lost';
  camera.changed.emit();
  expect(pointers()).toEqual([]);
});

test('the tracker keeps to what the machine has room for', () => {
  const { rig, sent } = rigWith({ avatarStyle: 'cut-outs' });
  rig.setQuality({ cutOuts: 3, allowsFullModel: false });
  expect(sent.at(-1)).toMatchObject({ allowsFullModel: false, cutOutDetail: 3 });
});

test.each([
  ['off', 0],
  ['lost', 4000],
])('nobody is listed once the camera is %s for %i ms', (state, ms) => {
  const { rig, camera, page, see } = rigWith();
  see(body(5, 640));
  expect(listPlayers(rig)).toHaveLength(1);
  camera.state = state;
  camera.changed.emit();
  range(ms / 100).forEach(() => rig.update((page.now += 100), 100));
  expect(listPlayers(rig)).toEqual([]);
});

test("a fault while a tracker's result is taken in is reported like one in a frame", async () => {
  const onFault = vi.fn();
  handleFaults(onFault);
  rigWith().camera.tracked.emit({ ...PICTURE, roster: {} });
  await expect.poll(() => onFault.mock.calls).toEqual([[expect.any(TypeError)]]);
});
