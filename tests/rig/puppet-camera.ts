// A scriptable webcam. It replaces getUserMedia, so the real tracker sees real pixels
// while the test knows the true fingertip.
import { openFeed } from './feed';
import { armsReaching, figureAt, jointsOf, STANDING } from './figure';
import { epochNow, tipAt, type PuppetHand } from './puppet-path';

export interface PuppetOptions {
  /** A data: URL; without one, a painted room. */
  room?: string;
  /** A data: URL of the head that figures have. */
  head: string;
  poses: Record<string, { url: string; tip: [number, number]; length: number }>;
  /** The name of the error that getUserMedia fails with. */
  refusal?: string;
}

export function installPuppetCamera(workerSource: string, options: PuppetOptions) {
  if (!navigator.mediaDevices) return undefined;
  const worker = new Worker(URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' })));
  const stage = { width: 1280, height: 720, ...options };
  const scene = { hands: [] as PuppetHand[], figures: [], frozen: false, grain: false, dark: 0 };
  const tracks = [];
  const requests = [];
  let refusal = options.refusal;
  worker.postMessage({ fps: 30, stage });

  navigator.mediaDevices.getUserMedia = async (constraints) => {
    requests.push({ time: performance.now(), constraints });
    if (refusal) throw new DOMException('Refused by the puppet camera', refusal);
    const track = openFeed(worker);
    tracks.push(track);
    return new MediaStream([track]);
  };

  const update = (change) => worker.postMessage({ scene: Object.assign(scene, change) });
  const figure = (index) => figureAt(scene.figures[index], epochNow());
  /** Drawn people, who stand behind the hands. The last is in front. */
  const figures = {
    show: (...list) => update({ figures: list.map((each) => ({ ...STANDING, ...each })) }),
    move(index, change, ms, swings = false) {
      const from = figure(index);
      scene.figures[index] = { ...from, ...change, from, ms, swings, since: epochNow() };
      update({});
    },
    reach: (index, side, point, ms) => figures.move(index, { arms: armsReaching(figure(index), side, point) }, ms),
    joints: (index = 0) => jointsOf(figure(index)),
  };
  return {
    requests,
    figures,
    /** Sets `frozen`, `grain` or `dark`. */
    update,
    /** Sets `room`, `width` or `height`. */
    restage: (change) => worker.postMessage({ stage: Object.assign(stage, change) }),
    show: (...hands: PuppetHand[]) => update({ hands: hands.map((hand) => ({ ...hand, since: epochNow() })) }),
    add: (hand: PuppetHand) => update({ hands: [...scene.hands, { ...hand, since: epochNow() }] }),
    moveTo(toX, toY, ms, index = 0) {
      const hand = scene.hands[index];
      const [x, y] = tipAt(hand, epochNow());
      scene.hands[index] = { ...hand, x, y, wave: undefined, loops: false, route: [[toX, toY, ms]], since: epochNow() };
      update({});
    },
    pose(pose, index = 0) {
      scene.hands[index].pose = pose;
      update({});
    },
    tipAt: (pageTime, index = 0) => tipAt(scene.hands[index], performance.timeOrigin + pageTime),
    liveTracks: () => tracks.filter((track) => track.readyState === 'live').length,
    /** As a call does: the track stays live, and sends nothing. */
    setMuted(isMuted) {
      update({ frozen: isMuted });
      for (const track of tracks) {
        Object.defineProperty(track, 'muted', { value: isMuted, configurable: true });
        track.dispatchEvent(new Event(isMuted ? 'mute' : 'unmute'));
      }
    },
    /** Ends the stream, and refuses new ones with this error. */
    takeAway(error = 'NotFoundError') {
      refusal = error;
      for (const track of tracks.splice(0)) {
        track.stop();
        track.dispatchEvent(new Event('ended'));
      }
      if (error === 'NotFoundError') navigator.mediaDevices.dispatchEvent(new Event('devicechange'));
    },
    giveBack() {
      if (refusal === 'NotFoundError')
        setTimeout(() => navigator.mediaDevices.dispatchEvent(new Event('devicechange')));
      refusal = undefined;
    },
  };
}
