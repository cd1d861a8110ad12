import { Lifetime } from '../../src/js/core/lifetime';
import type { Size } from '../../src/js/core/math';
import { Signal } from '../../src/js/core/signal';
import type { TrackedCamera } from '../../src/js/input/camera/camera-rig';
import type { CameraState } from '../../src/js/tracking/page/camera/problem';
import type { ArmState, LoadTracker, TrackerEvents } from '../../src/js/tracking/page/tracker';
import type { WorkerTracker } from '../../src/js/tracking/page/workers/worker-tracker';
import type { CutOut } from '../../src/js/tracking/shared/cut-out';
import type { TrackingResult } from '../../src/js/tracking/shared/result';
import { FIRST_SETTINGS, type TrackerSettings } from '../../src/js/tracking/shared/settings';
import { COSTS } from './machines';
import type { Scheduler } from './scheduler';
import type { VirtualWorkers } from './virtual-workers';

/** What a virtual camera films. */
export interface Film extends Size {
  fps: number;
  format: 'I420' | 'RGBX';
  /** The times that are asked for never go back. */
  frameAt(time: number): Promise<Uint8Array | Uint8ClampedArray>;
}

/** Stands where the webcam does. As in Chromium, the frame worker reads a stream that keeps only the newest frame. */
export class VirtualCamera implements TrackedCamera {
  readonly changed = new Signal();
  readonly tracked = new Signal<TrackingResult>();
  readonly cutOut = new Signal<CutOut>();
  state: CameraState = 'starting';
  arms: ArmState = 'off';
  settings = FIRST_SETTINGS;
  private tracker: WorkerTracker | undefined;
  /** When the frame that waits in the stream was filmed. */
  private newest: number | undefined;
  private onFrame: (() => void) | undefined;

  constructor(
    private readonly film: Film,
    private readonly scheduler: Scheduler,
    private readonly workers: VirtualWorkers,
    loadTracker: LoadTracker<WorkerTracker>,
  ) {
    const thread = scheduler.addThread();
    scheduler.every(1000 / film.fps, (time) =>
      thread.post(() => {
        thread.spend(COSTS.camera);
        thread.afterWork(() => {
          this.newest = time;
          this.onFrame?.();
        });
      }),
    );
    this.start(loadTracker).catch(scheduler.fail);
  }

  configure(settings: TrackerSettings): void {
    this.settings = settings;
    this.tracker?.configure(settings);
  }

  private async start(loadTracker: LoadTracker<WorkerTracker>): Promise<void> {
    const ignore = (): void => undefined;
    const events: TrackerEvents = {
      progress: ignore,
      backend: ignore,
      heartbeat: ignore,
      failure: this.scheduler.fail,
      arms: (state) => void (this.arms = state),
      cutOut: (cutOut) => this.cutOut.emit(cutOut),
      result: (result) => {
        if (this.state !== 'on') this.turnOn();
        this.tracked.emit(result);
      },
    };
    this.tracker = await loadTracker(events, new Lifetime());
    this.tracker.configure(this.settings);
    this.tracker.read(new ReadableStream({ pull: (stream) => this.pull(stream) }, { highWaterMark: 0 }));
  }

  private turnOn(): void {
    this.state = 'on';
    this.changed.emit();
  }

  private pull(stream: ReadableStreamDefaultController<VideoFrame>): void {
    const deliver = async (): Promise<void> => {
      const time = this.newest ?? 0;
      this.newest = undefined;
      stream.enqueue(this.toVideoFrame(await this.film.frameAt(time), time));
    };
    this.onFrame = () => {
      this.onFrame = undefined;
      this.workers.frameThread.post(deliver);
    };
    if (this.newest !== undefined) this.onFrame();
  }

  /** As much of a `VideoFrame` as the frame copier uses. */
  private toVideoFrame(bytes: ArrayLike<number>, time: number): VideoFrame {
    const { width, height, format } = this.film;
    const pixels = width * height;
    const chroma = [1, 1.25].map((start) => ({ offset: start * pixels, stride: width / 2 }));
    return {
      format,
      timestamp: 1000 * time,
      visibleRect: { width, height },
      displayWidth: width,
      displayHeight: height,
      colorSpace: { fullRange: false },
      allocationSize: () => bytes.length,
      close: () => undefined,
      copyTo: async (target: Uint8Array) => {
        this.workers.chargeFrame(pixels / 1e6);
        target.set(bytes);
        return format === 'I420' ? [{ offset: 0, stride: width }, ...chroma] : [{ offset: 0, stride: 4 * width }];
      },
    } as unknown as VideoFrame;
  }
}
