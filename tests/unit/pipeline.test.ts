// The trackers are stand-ins that note what they are asked.
import { expect, test, vi } from 'vitest';
import { HandTracks } from '../../src/js/tracking/frame-worker/hands/hand-tracks';
import { Pipeline } from '../../src/js/tracking/frame-worker/pipeline';
import { FIRST_SETTINGS } from '../../src/js/tracking/shared/settings';
import { body, handAt, PICTURE } from './observations';

function pipelineWith(request = {}) {
  const tracks = new HandTracks();
  for (const name of ['clear', 'setPlaying']) vi.spyOn(tracks, name);
  const hands = {
    tracks,
    slowness: 1,
    readMs: 15,
    hintedAt: 0,
    run: vi.fn(async () => [handAt(7, 700, 200, 52)]),
  };
  const bodies = {
    tracks: [],
    workers: 1,
    jobs: 2,
    run: vi.fn(() => []),
    report: () => [body(4, 640)],
    setPeople: vi.fn(),
  };
  const timer = { sleep: vi.fn(async () => undefined) };
  const pipeline = Object.assign(new Pipeline(hands, { setOrder: vi.fn(), noteHands: vi.fn() }, timer), { bodies });
  const settings = { ...FIRST_SETTINGS, request: { ...FIRST_SETTINGS.request, sense: 'auto', ...request } };
  pipeline.configure(settings);
  vi.spyOn(pipeline.room, 'observe').mockReturnValue(undefined);
  vi.spyOn(pipeline.room, 'hasChanged').mockReturnValue(true);
  /** Each answer that a frame gives. */
  async function analyse(picture = PICTURE, time = 0) {
    const answers = [];
    await pipeline.analyse({ picture, time }, (answer) => answers.push(answer));
    return answers;
  }
  return { pipeline, hands, bodies, settings, timer, analyse };
}

test("both trackers hear the roster's answer", async () => {
  const { hands, bodies, analyse } = pipelineWith();
  const [{ limbs }] = await analyse();
  expect(limbs).toMatchObject([{ seat: 0, bodyId: 4, hand: { id: 7 } }]);
  expect([hands.tracks.setPlaying.mock.calls, bodies.setPeople.mock.calls]).toMatchObject([
    [[[7]]],
    [[[{ id: 4, seat: 0 }]]],
  ]);
});

test('with sense=arm no hand is read, and a reading that never comes does not hold up the frame', async () => {
  const { hands, bodies, analyse } = pipelineWith({ sense: 'arm' });
  bodies.run.mockReturnValue([new Promise(() => undefined)]);
  const [{ limbs }] = await analyse();
  expect([limbs, hands.run.mock.calls]).toMatchObject([[{ hand: undefined }], []]);
});

test('the first reading of an arm does not wait for the second', async () => {
  const { bodies, timer, analyse } = pipelineWith({ sense: 'arm' });
  timer.sleep.mockReturnValue(new Promise(() => undefined));
  const second = new Promise((resolve) => bodies.setPeople.mockImplementation(resolve));
  bodies.run.mockReturnValue([Promise.resolve(), second]);
  expect(await analyse()).toHaveLength(2);
});

test.each([
  ['stays as it is', PICTURE, 0, true],
  ['changes its size', { width: 640, height: 360 }, 0, false],
  ['is turned over', PICTURE, 2, false],
])('when the picture %s, places are kept or forgotten', async (_, picture, turns, isKept) => {
  const { pipeline, hands, bodies, settings, analyse } = pipelineWith();
  await analyse();
  hands.tracks.clear.mockClear();
  bodies.tracks.push({});
  pipeline.configure({ ...settings, turns });
  await analyse(picture, 33);
  expect([hands.tracks.clear.mock.calls.length === 0, bodies.tracks.length === 1]).toEqual([isKept, isKept]);
});
