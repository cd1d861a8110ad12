import type * as DrawingUtils from '@mediapipe/drawing_utils';
import { Lifetime } from '../../core/lifetime';
import type { CameraPoint, ScreenPoint } from '../../core/math';
import type { Person } from '../roster/state';
import { KNUCKLES, LANDMARK_COUNT, readPoint, WRIST } from '../shared/landmarks';
import type { TrackingResult } from '../shared/result';
import { download, runScript } from './files/download';
import type { FileSource } from './files/file-source';

const globals = globalThis as unknown as Partial<typeof DrawingUtils>;
const BONES: [number, number][] = [1, ...KNUCKLES].flatMap((base): [number, number][] => [
  [WRIST, base],
  [base, base + 1],
  [base + 1, base + 2],
  [base + 2, base + 3],
]);
const READOUT_MS = 1000;
/** A joint that the model is less sure of is left out of a skeleton. */
const SEEN = 0.3;

interface DebugSources {
  files: FileSource;
  toScreen(point: CameraPoint, out: ScreenPoint): ScreenPoint;
  frames(): number;
  details(): string;
}

/** `extraDebug`: the hands and skeletons as the tracker gave them, and the three figures that say how well it runs. */
export class DebugOverlay {
  private readonly canvas = Object.assign(document.createElement('canvas'), { className: 'debug-landmarks' });
  private readonly readout = Object.assign(document.createElement('pre'), { className: 'debug-readout' });
  private loading: Promise<void> | undefined;
  private lags: number[] = [];

  constructor(
    parent: HTMLElement,
    private readonly sources: DebugSources,
  ) {
    parent.append(this.canvas, this.readout);
    let [frames, since] = [0, performance.now()];
    setInterval(() => {
      const perSecond = (count: number): string => ((count * 1000) / (performance.now() - since)).toFixed(0);
      const lag = this.lags.sort((a, b) => a - b)[this.lags.length >> 1];
      this.readout.textContent = [
        `game ${perSecond(sources.frames() - frames)} fps`,
        `tracker ${perSecond(this.lags.length)} Hz`,
        `lag ${lag?.toFixed(0) ?? '–'} ms`,
        sources.details(),
      ].join('\n');
      if (this.lags.length === 0) this.canvas.width = 0;
      [frames, since, this.lags] = [sources.frames(), performance.now(), []];
    }, READOUT_MS);
  }

  show({ roster: { hands, people }, capturedAt }: TrackingResult): void {
    this.lags.push(performance.now() - capturedAt);
    this.loading ??= download(this.sources.files, ['drawing_utils.js'], () => undefined, new Lifetime())[0]
      .then(() => runScript(this.sources.files.files['drawing_utils.js']))
      .catch((error: unknown) => console.warn('Landmarks cannot be drawn. Reload to try again.', error));
    const context = Object.assign(this.canvas, { width: innerWidth, height: innerHeight }).getContext('2d');
    if (!context) return;
    for (const person of people) this.drawSkeleton(context, person);
    for (const { points } of hands) {
      const marks = Array.from({ length: LANDMARK_COUNT }, (_, index) => {
        const { x, y } = this.sources.toScreen(readPoint(points, index, { x: 0, y: 0 }), { x: 0, y: 0 });
        return { x: x / innerWidth, y: y / innerHeight };
      });
      globals.drawConnectors?.(context, marks, BONES, { color: '#5dffb0', lineWidth: 3 });
      globals.drawLandmarks?.(context, marks, { color: '#ffffff', fillColor: '#ff4f9a', lineWidth: 1, radius: 4 });
    }
  }

  private drawSkeleton(context: CanvasRenderingContext2D, { head, shoulders, elbows, arms, isPlaying }: Person): void {
    const colour = isPlaying ? '#ffd53d' : '#b0a8d8';
    Object.assign(context, { strokeStyle: colour, lineWidth: 4, lineCap: 'round' });
    const join = (...points: CameraPoint[]): void => {
      context.beginPath();
      for (const { x, y } of points.map((point) => this.sources.toScreen(point, { x: 0, y: 0 }))) context.lineTo(x, y);
      context.stroke();
    };
    join(shoulders[0], head, shoulders[1], shoulders[0]);
    shoulders.forEach((shoulder, side) => {
      if (arms[side].isSeen) join(shoulder, ...(elbows[side].confidence > SEEN ? [elbows[side]] : []), arms[side]);
    });
  }
}
