import { Signal } from '../../src/js/core/signal';
import { FrameServer } from '../../src/js/tracking/frame-worker/frame-server';
import type { Listener, Send, Workers } from '../../src/js/tracking/page/workers/workers';
import type { Job, JobPort, JobResult, ModelFamily, ToPage } from '../../src/js/tracking/shared/protocol';
import type { Pixels } from '../../src/js/tracking/shared/resample';
import type { Backend } from '../../src/js/tracking/shared/settings';
import { COSTS } from './machines';
import { loadModels } from './models';
import type { Scheduler } from './scheduler';
import type { Thread } from './thread';

/** One run of a model. */
export interface Run extends Pick<Job, 'model' | 'crop'>, Pick<JobResult, 'outputs'> {
  /** Of the frame that a hand model was shown. */
  frameTime: number | undefined;
}

/** The tracker's workers on virtual threads. Their code and the models are real, and each step is charged its cost. */
export class VirtualWorkers implements Workers {
  readonly cores: number;
  readonly savesData = false;
  readonly frameThread: Thread;
  readonly ran = new Signal<Run>();
  private server: FrameServer | undefined;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly page: Thread,
  ) {
    this.cores = scheduler.machine.threads;
    this.frameThread = scheduler.addThread();
  }

  async hasGpu(): Promise<boolean> {
    return false;
  }

  async startFrameWorker({ hear, failure }: Listener): Promise<Send> {
    const { page, frameThread } = this;
    const post = (message: ToPage): void => {
      // The pipeline reuses its hands for the next frame.
      const copy = message.type === 'analysis' ? structuredClone(message) : message;
      frameThread.send(page, () => {
        if (copy.type === 'error' || copy.type === 'bodiesFailed') return failure(new Error(copy.message));
        if (copy.type === 'analysis') page.spend(COSTS.page.perResult);
        if (copy.type === 'cutOut') page.spend(COSTS.page.perCutOut);
        hear?.(copy);
      });
    };
    const server = (this.server = new FrameServer(post, frameThread.timer, async (pixels) => {
      frameThread.spend(COSTS.frameWorker.perCutOut);
      // A real bitmap is a copy too: the next cut-out is drawn into the same bytes.
      return { ...pixels, data: pixels.data.slice(), close: () => undefined } satisfies ImageBitmap & Partial<Pixels>;
    }));
    return (message) => page.send(frameThread, () => void server.take(message).catch(failure));
  }

  startModelWorker(family: ModelFamily, backend: Backend): Promise<JobPort> {
    const thread = this.scheduler.addThread();
    return new Promise((resolve) =>
      thread.post(async () => {
        const models = await loadModels(family, backend);
        // The lab's clock starts when the camera is on, and by then the hand models have loaded.
        if (this.scheduler.now > 0) thread.spend(COSTS.modelWorkerStart);
        thread.send(this.page, () => resolve(this.portTo(thread, backend, (job) => models.run(job))));
      }),
    );
  }

  /** Copying a frame, and matching each known hand and body in it. */
  chargeFrame(megapixels: number): void {
    const { frame, perMegapixel, perHand, perBody } = COSTS.frameWorker;
    const hands = this.server?.pipeline.hands.tracks.all.length ?? 0;
    const bodies = this.server?.pipeline.bodies?.tracks.length ?? 0;
    this.frameThread.spend(frame + perMegapixel * megapixels + perHand * hands + perBody * bodies);
  }

  private portTo(thread: Thread, backend: Backend, run: (job: Job) => Promise<JobResult>): JobPort {
    const { frameThread } = this;
    const port: JobPort = {
      onmessage: null,
      postMessage: (job, transfer) => {
        const { model, crop } = job;
        const pixels = transfer.length > 0 ? job.pixels : job.pixels.slice();
        const frameTime = this.server?.pipeline.hands.frameInUse?.time;
        frameThread.spend(COSTS.frameWorker.perCrop);
        frameThread.send(thread, async () => {
          const data = await run({ model, pixels });
          thread.spend(model === 'landmarks' && backend.model === 'full' ? COSTS.fullLandmarks : COSTS.models[model]);
          thread.send(frameThread, () => {
            this.ran.emit({ model, crop, frameTime, outputs: data.outputs });
            port.onmessage?.(new MessageEvent('message', { data }));
          });
        });
      },
    };
    return port;
  }
}
