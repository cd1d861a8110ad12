import { Signal } from '../core/signal';
import { publicResult } from '../tracking/shared/result';
import { CameraSession } from './camera-session';
import type { CommonOptions, ProblemEvents } from './common-types';
import { PageControl, pointerIdOf } from './page/control';
import type { HandPointer, Hands, HandsEvents, HandsOptions } from './types';

type Settings = Required<Pick<HandsOptions, 'cursor' | 'events' | 'dwellMs'>> & CommonOptions;

/** One run of the library, from `startHands` to `stop`. */
export class HandSession extends CameraSession<Omit<HandsEvents, keyof ProblemEvents>> implements Hands {
  pointers: HandPointer[] = [];
  private readonly control: PageControl | undefined;

  constructor(private readonly settings: Settings) {
    super('hands', settings, { pointers: new Signal(), press: new Signal(), landmarks: new Signal() });
    const { viewport, cursors, signals } = this;
    this.control = settings.events ? new PageControl(cursors, viewport, settings.dwellMs) : undefined;
    this.tracking.webcam.tracked.on((result) => signals.landmarks.emit(publicResult(result)));
    cursors.pressed.on(({ cursor, aim: { x, y, time } }) =>
      signals.press.emit({ id: pointerIdOf(cursor), x, y, aimedAt: time }),
    );
  }

  protected end(): void {
    this.control?.stop();
    this.pointers = [];
  }

  protected frame(now: number, elapsedMs: number): void {
    const live = this.cursors.all.filter(({ hasEnded }) => !hasEnded);
    if (live.length > 0 || this.pointers.length > 0) {
      this.pointers = live.map((cursor) => ({
        id: pointerIdOf(cursor),
        x: cursor.x,
        y: cursor.y,
        pressed: cursor.pressed,
        by: cursor.by ?? 'finger',
      }));
      this.signals.pointers.emit(this.pointers);
    }
    // A listener may have stopped it.
    if (this.life.ended) return;
    this.control?.update(elapsedMs);
    const marks = live.map((at) => this.control?.markOf(at) ?? { at, isPressed: at.pressed, progress: 0 });
    if (!this.life.ended) this.overlay.draw(this.settings.cursor ? marks : [], now);
  }
}
