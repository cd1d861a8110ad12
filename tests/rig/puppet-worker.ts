// Paints the puppet camera's frames, off the page's thread, so that a busy page cannot slow the camera down.
import { writerOf } from './feed';
import { figureAt, paintFigure } from './figure';
import { paintRoom } from './painted-room';
import { epochNow, tipAt } from './puppet-path';

const EXPOSURE_MS = 10;
const BLUR_STEPS = 4;
const load = async (url) => createImageBitmap(await (await fetch(url)).blob());
const surface = (width, height) => new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
const blur = surface(1, 1);
let scene = { hands: [], figures: [], frozen: false, grain: false, dark: 0 };
let stage;
let writer;

async function setStage({ width, height, room, poses, head }) {
  const backdrop = surface(width, height);
  if (room) backdrop.drawImage(await load(room), 0, 0, width, height);
  else paintRoom(backdrop);
  const grain = surface(width, height);
  const specks = grain.createImageData(width, height);
  for (let i = 0; i < specks.data.length; i++) specks.data[i] = i % 4 === 3 ? 14 : Math.random() * 255;
  grain.putImageData(specks, 0, 0);
  const arts = {};
  for (const [name, art] of Object.entries<{ url: string }>(poses)) arts[name] = { ...art, image: await load(art.url) };
  stage = { frame: surface(width, height), backdrop, grain, arts, head: await load(head) };
}

function paintHand(hand, time) {
  const art = stage.arts[hand.pose ?? Object.keys(stage.arts)[0]];
  const scale = hand.length / art.length;
  const [w, h] = [art.image.width * scale, art.image.height * scale];
  const tipX = hand.flipped ? w - art.tip[0] * scale : art.tip[0] * scale;
  const corners = Array.from({ length: BLUR_STEPS }, (_, i) => {
    const [x, y] = tipAt(hand, time + ((i + 0.5) / BLUR_STEPS - 0.5) * EXPOSURE_MS);
    return [x - tipX, y - art.tip[1] * scale];
  });
  const [left, top] = [0, 1].map((axis) => Math.floor(Math.min(...corners.map((corner) => corner[axis]))));
  blur.canvas.width = w + 160;
  blur.canvas.height = h + 160;
  blur.globalCompositeOperation = 'lighter';
  blur.globalAlpha = 1 / BLUR_STEPS;
  for (const [x, y] of corners) {
    blur.setTransform(hand.flipped ? -1 : 1, 0, 0, 1, x - left + (hand.flipped ? w : 0), y - top);
    blur.drawImage(art.image, 0, 0, w, h);
  }
  const [x, y] = tipAt(hand, time);
  if (hand.tilt)
    stage.frame.setTransform(
      new DOMMatrix()
        .translate(x, y)
        .rotate((hand.tilt * 180) / Math.PI)
        .translate(-x, -y),
    );
  stage.frame.drawImage(blur.canvas, left, top);
  stage.frame.resetTransform();
}

async function run(fps) {
  for (let due = epochNow(); ;) {
    due = Math.max(due + 1000 / fps, epochNow());
    await new Promise((resolve) => setTimeout(resolve, due - epochNow()));
    if (!writer || !stage || scene.frozen) continue;
    const { frame, backdrop, grain } = stage;
    const time = epochNow();
    frame.drawImage(backdrop.canvas, 0, 0);
    for (const figure of scene.figures) paintFigure(frame, figureAt(figure, time), stage.head);
    for (const hand of scene.hands) paintHand(hand, time);
    if (scene.grain) frame.drawImage(grain.canvas, -Math.floor(Math.random() * 40), -Math.floor(Math.random() * 40));
    frame.fillStyle = `rgba(0, 0, 0, ${scene.dark})`;
    if (scene.dark) frame.fillRect(0, 0, frame.canvas.width, frame.canvas.height);
    const picture = new VideoFrame(frame.canvas, { timestamp: performance.now() * 1000, alpha: 'discard' });
    // A write fails once the page has stopped the track; the next getUserMedia brings a new writer.
    writer.write(picture).catch(() => picture.close());
  }
}

onmessage = ({ data }) => {
  if (data.fps) run(data.fps);
  if (data.stage) setStage(data.stage);
  if (data.feed) writer = writerOf(data.feed);
  if (data.scene) scene = data.scene;
};
