// Paints a puppet camera's scene, on a browser's canvas or on Node's.
import { figureAt, paintFigure } from './figure';
import { paintRoom } from './painted-room';
import { tipAt } from './puppet-path';

const EXPOSURE_MS = 10;
const BLUR_STEPS = 4;

/** `surface` makes a 2D context, and `load` an image from a data: URL. Only grain is left to chance. */
export async function makePainter({ width, height, room, poses, head }, { surface, load }) {
  const [frame, backdrop, grain, blur] = [1, 2, 3, 4].map(() => surface(width, height));
  if (room) backdrop.drawImage(await load(room), 0, 0, width, height);
  else paintRoom(backdrop);
  const specks = grain.createImageData(width, height);
  for (let i = 0; i < specks.data.length; i++) specks.data[i] = i % 4 === 3 ? 14 : Math.random() * 255;
  grain.putImageData(specks, 0, 0);
  const arts = {};
  for (const [name, art] of Object.entries<{ url: string }>(poses)) arts[name] = { ...art, image: await load(art.url) };
  const headPicture = await load(head);
  let painted;

  function paintHand({ pose, length, flipped, tilt }, tip, path) {
    const art = arts[pose ?? Object.keys(arts)[0]];
    const scale = length / art.length;
    const [w, h] = [art.image.width * scale, art.image.height * scale];
    const tipX = flipped ? w - art.tip[0] * scale : art.tip[0] * scale;
    const corners = path.map(([x, y]) => [x - tipX, y - art.tip[1] * scale]);
    const [left, top] = [0, 1].map((axis) => Math.floor(Math.min(...corners.map((corner) => corner[axis]))));
    blur.canvas.width = Math.floor(w + 160);
    blur.canvas.height = Math.floor(h + 160);
    blur.globalCompositeOperation = 'lighter';
    blur.globalAlpha = 1 / BLUR_STEPS;
    for (const [x, y] of corners) {
      blur.setTransform(flipped ? -1 : 1, 0, 0, 1, x - left + (flipped ? w : 0), y - top);
      blur.drawImage(art.image, 0, 0, w, h);
    }
    if (tilt) {
      frame.translate(...tip);
      frame.rotate(tilt);
      frame.translate(-tip[0], -tip[1]);
    }
    frame.drawImage(blur.canvas, left, top);
    frame.resetTransform();
  }

  /** Returns whether the picture has changed. */
  function paint(scene, time) {
    const moments = Array.from({ length: BLUR_STEPS }, (_, i) => time + ((i + 0.5) / BLUR_STEPS - 0.5) * EXPOSURE_MS);
    const figures = scene.figures.map((figure) => figureAt(figure, time));
    const hands = scene.hands.map((hand) => [hand, tipAt(hand, time), moments.map((moment) => tipAt(hand, moment))]);
    const grainAt = scene.grain && [0, 1].map(() => -Math.floor(Math.random() * 40));
    const { view } = scene;
    const turned = view ? (1 - Math.cos(Math.PI * Math.min(1, (time - view.since) / view.ms))) / 2 : 0;
    if (painted === (painted = JSON.stringify([figures, hands, grainAt, scene.dark, turned]))) return false;
    frame.drawImage(backdrop.canvas, 0, 0);
    for (const figure of figures) paintFigure(frame, figure, headPicture);
    for (const hand of hands) paintHand(...hand);
    if (view) {
      const [across, down] = [width, height].map((side) => side * (1 + turned * (view.scale - 1)));
      blur.canvas.width = width;
      blur.canvas.height = height;
      blur.drawImage(frame.canvas, 0, 0);
      // Beyond its edges the room repeats.
      for (const copy of [-1, 0, 1])
        frame.drawImage(blur.canvas, turned * view.x + copy * across, turned * view.y, across, down);
    }
    if (grainAt) frame.drawImage(grain.canvas, ...grainAt);
    frame.fillStyle = `rgba(0, 0, 0, ${scene.dark})`;
    if (scene.dark) frame.fillRect(0, 0, width, height);
    return true;
  }
  return { frame, paint };
}
