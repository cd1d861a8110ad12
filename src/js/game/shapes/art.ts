import chicken from 'emoji/1f414.webp';
import gymnast from 'emoji/1f938.webp';
import type { Texture } from 'pixi.js';
import { css } from '../../core/colour';
import { once, paint, renew } from '../../engine/paint';
import { jointsOf, type BodyPoint } from '../../game-kit/rules/posture';
import type { Field } from '../../game-kit/rules/rules';
import type { Hole } from './rules/shapes';

export const ART = { chicken, gymnast };

/** In torsos, from its player's shoulders. */
export const WALL = { half: 2.1, top: -1.7, bottom: 2.3 };
export const BRICK = { width: 0.7, height: 0.4 };
const PIXELS = 120;
const EDGE = '#2a1458';

export const brickTexture = once((colour: number) =>
  paint(BRICK.width * PIXELS, BRICK.height * PIXELS, (context) => {
    context.save();
    context.scale(PIXELS, PIXELS);
    brick(context, 0, 0, colour, 0);
    context.restore();
  }),
);

/** How a wall joins its partner's in a duet. Lengths are in its own player's torsos, from their shoulders. */
export interface Joint {
  partner: Hole;
  /** The partner's shoulders, and their size. */
  at: BodyPoint;
  scale: number;
  middle: BodyPoint;
}

/** Undefined for two who stand too far apart for one wall. */
export function jointOf({ area: { centre, torso } }: Hole, partner: Hole, field: Field): Joint | undefined {
  const { area } = partner;
  const at = {
    x: ((area.centre.x - centre.x) * field.width) / torso,
    y: ((area.centre.y - centre.y) * field.height) / torso,
  };
  const scale = area.torso / torso;
  const middle = { x: at.x / (1 + scale), y: at.y / (1 + scale) };
  return Math.abs(middle.x) < WALL.half ? { partner, at, scale, middle } : undefined;
}

/** Torsos that a wall spans to the left and the right: all of its width, unless a neighbour's begins sooner. */
export function spanOf({ area: { room, torso } }: Hole, joint: Joint | undefined): number[] {
  return room.map((units, side) =>
    joint && side === Number(joint.at.x > 0)
      ? Math.abs(joint.middle.x)
      : Math.min(WALL.half, Math.max(0.8, units / torso + 0.1)),
  );
}

interface Sheet {
  texture: Texture;
  draw?: (context: CanvasRenderingContext2D) => void;
}

/** One picture for each player, painted again for each wall, so that the number of textures stays bounded. */
const sheetOf = once<Sheet, number>(() => {
  const sheet: Omit<Sheet, 'texture'> = {};
  return Object.assign(sheet, {
    texture: paint(2 * WALL.half * PIXELS, (WALL.bottom - WALL.top) * PIXELS, (context) => sheet.draw?.(context)),
  });
});

export function paintWall(hole: Hole, joint: Joint | undefined, colour: number): Texture {
  const sheet = sheetOf(hole.area.player);
  sheet.draw = (context) => {
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context.save();
    context.setTransform(PIXELS, 0, 0, PIXELS, WALL.half * PIXELS, -WALL.top * PIXELS);
    wall(context, hole, joint, colour);
    context.restore();
  };
  const context = (sheet.texture.source.resource as HTMLCanvasElement).getContext('2d');
  if (context) sheet.draw(context);
  renew(sheet.texture.source);
  return sheet.texture;
}

function wall(context: CanvasRenderingContext2D, hole: Hole, joint: Joint | undefined, colour: number): void {
  const [left, right] = spanOf(hole, joint);
  const face = new Path2D();
  face.rect(-left, WALL.top, left + right, WALL.bottom - WALL.top);
  context.clip(face);
  for (let row = 0; row * BRICK.height < WALL.bottom - WALL.top; row++)
    for (let column = 0; column < 7; column++) {
      const x = (column - (row % 2) / 2) * BRICK.width - WALL.half;
      brick(context, x, WALL.top + row * BRICK.height, colour, ((row * 7 + column * 3) % 5) * 0.045);
    }
  const open = joint ? Math.sign(joint.at.x) : 0;
  const frame = new Path2D();
  frame.rect(-left - Number(open < 0), WALL.top, left + right + Math.abs(open), WALL.bottom - WALL.top);
  Object.assign(context, { strokeStyle: EDGE, lineWidth: 0.1, lineCap: 'round', lineJoin: 'round' }).stroke(frame);
  const cut = (margin: number, ink: string): void => {
    silhouette(context, hole, margin, ink);
    if (!joint) return;
    context.save();
    context.transform(joint.scale, 0, 0, joint.scale, joint.at.x, joint.at.y);
    silhouette(context, joint.partner, margin, ink);
    context.restore();
  };
  cut(0.16, EDGE);
  cut(0.07, '#fff3b8');
  context.globalCompositeOperation = 'destination-out';
  cut(0, '#fff');
}

function brick(context: CanvasRenderingContext2D, x: number, y: number, colour: number, paleness: number): void {
  const { width, height } = BRICK;
  for (const [fill, left, top, across, down] of [
    [css(colour), 0, 0, width, height],
    [css(0xffffff, paleness), 0, 0, width, height],
    [css(0xffffff, 0.3), 0, 0, width, 0.04],
    [css(0x2a1458, 0.4), 0, height - 0.04, width, 0.04],
    [css(0x2a1458, 0.4), width - 0.03, 0, 0.03, height - 0.04],
  ] as const)
    Object.assign(context, { fillStyle: fill }).fillRect(x + left, y + top, across, down);
}

/** Legs are not judged, so below the hips it is an open doorway. */
function silhouette(context: CanvasRenderingContext2D, { pose }: Hole, margin: number, colour: string): void {
  const { pelvis, neck, head, sides } = jointsOf(pose);
  const line = (width: number, ...points: BodyPoint[]): void => {
    context.beginPath();
    for (const { x, y } of points) context.lineTo(x, y);
    Object.assign(context, { strokeStyle: colour, lineWidth: width + margin }).stroke();
  };
  line(0.78, head, { x: head.x, y: head.y - 0.03 });
  line(0.92, { x: neck.x, y: neck.y + 0.25 }, pelvis);
  for (const { shoulder, elbow, hand } of sides) {
    line(0.52, neck, shoulder, elbow, hand);
    const out = Math.sign(shoulder.x - neck.x);
    line(
      0.62,
      { x: 0.15 * out, y: pelvis.y },
      { x: (0.24 + 0.5 * pose.crouch) * out, y: 1.8 },
      { x: 0.26 * out, y: WALL.bottom },
    );
  }
}
