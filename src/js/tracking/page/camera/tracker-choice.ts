import { Lifetime } from '../../../core/lifetime';
import { wasmFeatures } from '../files/wasm-features';
import type { LoadTracker, Tracker, TrackerEvents, TrackerKind, TrackerOptions } from '../tracker';
import { canRunWorker } from '../workers/worker-tracker';
import { CameraError, type CameraProblem } from './problem';

/** Failures before a first result that show that the worker cannot run here, though it loads. */
const WORKER_CHANCES = 2;

export interface Fallback {
  canRun(): boolean;
  load: LoadTracker;
}

/** Picks the worker tracker where it runs, and the classic one, if there is one, where it does not. */
export class TrackerChoice {
  kind: TrackerKind = 'worker';
  private hasWorkerWorked = false;
  private workerFailures = 0;

  constructor(
    private readonly loadWorker: LoadTracker,
    private readonly options: TrackerOptions,
    private readonly classic?: Fallback,
  ) {}

  /** Why no tracker can run in this browser, if so. */
  obstacle(): CameraProblem | undefined {
    if (!wasmFeatures().basic) return 'noWasm';
    return canRunWorker() || this.classic?.canRun() ? undefined : 'incapable';
  }

  async load(events: TrackerEvents, life: Lifetime): Promise<Tracker> {
    const { options, classic, hasWorkerWorked } = this;
    const hasFailed = options.tracker === 'auto' && !hasWorkerWorked && this.workerFailures >= WORKER_CHANCES;
    if (canRunWorker() && !((options.tracker === 'classic' || hasFailed) && classic?.canRun())) {
      this.kind = 'worker';
      const attempt = new Lifetime();
      life.onEnd(() => attempt.end());
      try {
        return await this.loadWorker(events, attempt);
      } catch (error) {
        attempt.end();
        if (error instanceof CameraError || life.ended || hasWorkerWorked) throw error;
        if (!classic?.canRun() && this.workerFailures < WORKER_CHANCES) throw error;
        console.warn('The worker tracker cannot run here.', error);
      }
    }
    if (!classic?.canRun()) throw new CameraError('incapable');
    this.kind = 'classic';
    return classic.load(events, life);
  }

  noteResult(): void {
    this.hasWorkerWorked ||= this.kind === 'worker';
  }

  noteFailure(): void {
    this.workerFailures = this.kind === 'worker' ? this.workerFailures + 1 : 0;
  }
}
