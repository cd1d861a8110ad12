// The marks that `--draw` puts on one frame.
import { join } from 'node:path';
import { GlobalFonts, type Canvas, type SKRSContext2D } from '@napi-rs/canvas';
import type { CameraPoint } from '../../src/js/core/math';
import { colourOf } from '../../src/js/core/players';
import { LANDMARK_COUNT, readPoint } from '../../src/js/tracking/shared/landmarks';
import { cropToCamera } from '../../src/js/tracking/shared/crop';
import type { TrackingResult } from '../../src/js/tracking/shared/result';
import type { Verdict } from '../figures/causes';
import type { LabelledPerson } from '../footage/labels';
import { ROOT } from '../paths';
import { secondsText } from '../report';
import type { TracedFrame, TracedRun } from '../trace';

const FONT = 'node_modules/@fontsource-variable/fredoka/files/fredoka-latin-wght-normal.woff2';
const KEY = { search: '#a0a0a0', reading: '#ffe14d', joints: '#4dff88', label: '#ffffff', miss: '#ff4d4d' };
const SQUARE = [0, 1, 3, 2, 0].map((corner) => ({ x: corner % 2, y: corner >> 1 }));

export interface Moment {
  time: number;
  frame: TracedFrame | undefined;
  runs: TracedRun[];
  people: LabelledPerson[];
  verdicts: Verdict[];
}

/** Places are the camera's pixels, and sizes are the canvas's. */
export class Overlay {
  private readonly context: SKRSContext2D;

  constructor(
    private readonly canvas: Canvas,
    private readonly scale: number,
  ) {
    GlobalFonts.registerFromPath(join(ROOT, FONT), 'Fredoka');
    this.context = Object.assign(canvas.getContext('2d'), { font: '20px Fredoka', lineJoin: 'round' });
  }

  /** Returns RGBA. */
  draw(picture: Canvas, { time, frame, runs, people, verdicts }: Moment): Buffer {
    const { canvas, context, scale } = this;
    context.drawImage(picture, 0, 0, canvas.width, canvas.height);
    for (const { model, crop } of runs) {
      const corners = SQUARE.map((corner) => cropToCamera(crop, corner, { x: 0, y: 0 }));
      this.line(corners, /alms|people/.test(model) ? KEY.search : KEY.reading, 1.5);
    }
    if (frame?.result) this.joints(frame.result);
    for (const joint of people.flatMap(({ joints }) => joints)) this.ring(joint, 2, KEY.label, 2);
    for (const hand of people.flatMap(({ hands }) => hands)) this.ring(hand, hand.isRaised ? 18 : 6, KEY.label, 2);
    for (const player of frame?.players ?? []) {
      this.ring(player, 14, cssOf(player.seat), 4);
      this.write(`Seat ${player.seat + 1}`, player, cssOf(player.seat));
    }
    for (const pointer of frame?.pointers ?? []) this.ring(pointer, pointer.pressed ? 12 : 5, cssOf(pointer.seat), 10);
    for (const { hand, held, cause } of verdicts) {
      if (held || !cause) continue;
      this.ring(hand, 18, KEY.miss, 4);
      this.write(cause, hand, KEY.miss);
    }
    const legend = [[secondsText(time), KEY.label], ...Object.entries(KEY)];
    legend.forEach(([text, colour], index) =>
      this.write(text, { x: (50 + 84 * index) / scale, y: 54 / scale }, colour),
    );
    return Buffer.from(canvas.data());
  }

  private joints({ roster: { hands, people } }: TrackingResult): void {
    for (const { points } of hands)
      for (let index = 0; index < LANDMARK_COUNT; index++)
        this.ring(readPoint(points, index, { x: 0, y: 0 }), 1.5, KEY.joints, 3);
    for (const body of people) {
      this.line([body.head, body], KEY.joints, 3);
      body.arms.forEach((arm, side) => {
        this.line([body, body.shoulders[side], body.elbows[side], ...(arm.isSeen ? [arm] : [])], KEY.joints, 3);
      });
    }
  }

  private line(points: CameraPoint[], strokeStyle: string, lineWidth: number): void {
    const { context, scale } = this;
    context.beginPath();
    for (const { x, y } of points) context.lineTo(scale * x, scale * y);
    Object.assign(context, { strokeStyle, lineWidth }).stroke();
  }

  private ring({ x, y }: CameraPoint, radius: number, strokeStyle: string, lineWidth: number): void {
    const { context, scale } = this;
    context.beginPath();
    context.arc(scale * x, scale * y, radius, 0, 2 * Math.PI);
    Object.assign(context, { strokeStyle, lineWidth }).stroke();
  }

  /** Above a place. */
  private write(text: string, { x, y }: CameraPoint, fillStyle: string): void {
    const { context, scale } = this;
    Object.assign(context, { fillStyle, strokeStyle: '#000', lineWidth: 5, textAlign: 'center' });
    context.strokeText(text, scale * x, scale * y - 26);
    context.fillText(text, scale * x, scale * y - 26);
  }
}

function cssOf(seat: number): string {
  return `#${colourOf(seat).toString(16).padStart(6, '0')}`;
}
