// The lab in tests: real footage, photos and the puppet camera's scenes, on virtual time.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { openClip } from '../../lab/footage/clip';
import { figuresOf, playClip, playersIn, spanOf } from '../../lab/measure';
import { Session } from '../../lab/session';
import { EMOJI_HEAD, EMOJI_POSES, footage } from './pictures';
import { makePainter } from './puppet-painter';
import { directScene } from './puppet-scene';

const CANVAS = { load: loadImage, surface: (width, height) => createCanvas(width, height).getContext('2d') };
const PATIENCE_MS = 15_000;

/** Where the arcade can be, besides a round of Slice. */
export const MENU = { screen: 'title', game: undefined };
export const PAIRS = { game: { needs: 'pointer' } };
export const SNOWBALL = { game: { needs: 'pointer', hasLanes: true } };

/** A session whose webcam is the puppet camera. `stage` may set its `room`, `width` and `height`, and `figures` that are there from the start. */
export async function puppetSession(setup = {}, stage = {}) {
  const own = { width: 1280, height: 720, poses: EMOJI_POSES, head: EMOJI_HEAD, ...stage };
  const { width, height } = own;
  let [painter, pixels] = [await makePainter(own, CANVAS), undefined];
  const puppet = {
    ...directScene(
      () => session.now,
      () => undefined,
    ),
    showRoom: async (room) => void (painter = await makePainter({ ...own, room }, CANVAS)),
  };
  if (stage.figures) puppet.figures.show(...stage.figures);
  async function frameAt(time) {
    if (painter.paint(puppet.scene, time)) pixels = painter.frame.canvas.data();
    return pixels;
  }
  const session = new Session({ width, height, fps: 30, format: 'RGBX', frameAt }, setup);
  // Whoever is shown steps into a room that was empty. What has always been there and never moves is a poster.
  if (!stage.figures) await session.play(50);
  return Object.assign(session, { puppet });
}

export async function until(session, holds, ms = PATIENCE_MS) {
  await session.play(ms, () => holds(session));
  const { pointers, players } = session;
  if (!holds(session)) throw new Error(`Never held: ${holds}, with ${JSON.stringify({ pointers, players })}`);
}

export const untilPointers = (session, count, by = undefined) =>
  until(session, ({ pointers }) => pointers.length === count && pointers.every((at) => at.by === (by ?? at.by)));

/** What `look` returns at each drawn frame, for so long. */
export async function watch(session, ms, look) {
  const seen = [];
  const stop = session.drawn.on(() => seen.push(look(session)));
  await session.play(ms);
  stop();
  return seen;
}

export const mostPointers = async (session, ms) => Math.max(...(await watch(session, ms, (s) => s.pointers.length)));

/** Where a point of the camera's picture shows. */
export const onScreen = (session, [x, y]) => session.rig.framing.toScreen({ x, y }, { x: 0, y: 0 });

/** The trace and the figures of the first seconds of a clip of the shared footage. */
export async function playFootage(name, seconds, { variation = 'plain', filter = undefined, ...setup } = {}) {
  const clip = { ...openClip(footage(`${name}.mp4`), variation), firstFrame: 0, ...(filter && { filter }) };
  const [span, players] = [spanOf(clip, seconds), playersIn(clip)];
  const trace = await playClip(clip, span.until, { ...setup, options: { players, ...setup.options } });
  return { trace, ...figuresOf(clip, trace, span, players) };
}
