// The friendly figure that stands in for a player's own picture. Lengths are in torsos, from the middle of the shoulders.
import { css } from '../../core/colour';
import { clamp, norm, TAU, type Point } from '../../core/math';
import { disc } from '../../engine/paint';
import type { Avatar } from '../../input/camera/avatar';

const INK = '#150d3a';
const OUTLINE = 0.03;
const ARM = { shoulder: { x: 0.24, y: 0.12 }, length: 1.1, width: 0.17, glove: 0.125 };
const HEAD = 0.34;

export function drawFigure(
  context: CanvasRenderingContext2D,
  { neck, head, hands, position }: Avatar,
  colour: number,
): void {
  const own = ({ x, y }: Point): Point => ({ x: (x - neck.x) / position.torso, y: (y - neck.y) / position.torso });
  const limb = (path: string, width: number): void => {
    for (const [strokeStyle, lineWidth] of [
      [INK, width + 2 * OUTLINE],
      [css(colour), width],
    ])
      Object.assign(context, { strokeStyle, lineWidth }).stroke(new Path2D(path));
  };
  const ball = ({ x, y }: Point, radius: number, fill: string): void => {
    disc(context, x, y, radius + OUTLINE, INK);
    disc(context, x, y, radius, fill);
  };
  context.transform(position.torso, 0, 0, position.torso, neck.x, neck.y);
  Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
  // The legs are not followed, and simply stand.
  limb('M-.17 1V2.3h-.12M.17 1V2.3h.12', 0.24);
  limb('M0 .3V.85', 0.68);
  context.fillStyle = css(0xffffff, 0.3);
  context.beginPath();
  context.ellipse(0, 0.68, 0.2, 0.3, 0, 0, TAU);
  context.fill();
  ball(own(head), HEAD, css(colour));
  face(context, own(head));
  hands.map(own).forEach((hand, side) => {
    const shoulder = { x: (2 * side - 1) * ARM.shoulder.x, y: ARM.shoulder.y };
    const elbow = bend(shoulder, hand);
    limb(`M${shoulder.x} ${shoulder.y}Q${elbow.x} ${elbow.y} ${hand.x} ${hand.y}`, ARM.width);
    disc(context, shoulder.x * 0.9, shoulder.y + 0.03, 0.115, css(colour));
    ball(hand, ARM.glove, '#fff');
  });
}

/** The nearer the hand, the more the arm bends: outwards and down. */
function bend(shoulder: Point, hand: Point): Point {
  const [dx, dy] = [hand.x - shoulder.x, hand.y - shoulder.y];
  const length = norm(dx, dy) || 1;
  const slack = Math.sqrt(Math.max(0.03, ARM.length ** 2 - length ** 2)) / 2;
  const turn = clamp((3 * (dx - Math.sign(shoulder.x) * dy)) / length, -1, 1) * (slack / length);
  return { x: shoulder.x + dx / 2 - dy * turn, y: shoulder.y + dy / 2 + dx * turn };
}

/** It looks the way that the head leans. */
function face(context: CanvasRenderingContext2D, { x, y }: Point): void {
  const middle = x + clamp(x / 3, -0.05, 0.05);
  context.fillStyle = '#fff6ea';
  context.beginPath();
  context.ellipse(middle, y + 0.035, 0.265, 0.225, 0, 0, TAU);
  context.fill();
  for (const side of [-1, 1]) {
    disc(context, middle + side * 0.17, y + 0.09, 0.045, '#ffb9b0');
    disc(context, middle + side * 0.1, y - 0.01, 0.042, INK);
    disc(context, middle + side * 0.1 + 0.012, y - 0.025, 0.014, '#fff');
  }
  context.fillStyle = INK;
  context.fill(new Path2D(`M${middle - 0.085} ${y + 0.085}q.085 .025 .17 0a.086 .09 0 0 1 -.17 0`));
}
