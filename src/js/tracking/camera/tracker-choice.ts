import type { Lifetime } from '../../core/lifetime';
import { loadClassicTracker } from '../classic/classic-tracker';
import type { Tracker, TrackerEvents, TrackerKind } from '../tracker';
import { canRunWorker, loadWorkerTracker } from '../worker/worker-tracker';
import { CameraError } from './problem';

/** Failures before a first result that show that the worker cannot run here, though it loads. */
const WORKER_CHANCES = 2;

/** Picks the worker tracker where it runs, and the classic one where it does not. */
export class TrackerChoice {
  kind: TrackerKind = 'worker';
  private hasWorkerWorked = false;
  private workerFailures = 0;

  constructor(private readonly wish: TrackerKind | 'auto') {}

  async load(events: TrackerEvents, life: Lifetime): Promise<Tracker> {
    const mayGiveUp = (): boolean => this.wish === 'auto' && !this.hasWorkerWorked;
    if (this.wish !== 'classic' && canRunWorker() && !(mayGiveUp() && this.workerFailures >= WORKER_CHANCES)) {
      this.kind = 'worker';
      try {
        return await loadWorkerTracker(events, life);
      } catch (error) {
        if (error instanceof CameraError || life.ended || this.hasWorkerWorked) throw error;
        console.warn('The worker tracker cannot run here, so the classic one takes over.', error);
      }
    }
    this.kind = 'classic';
    return loadClassicTracker(events, life);
  }

  noteResult(): void {
    this.hasWorkerWorked ||= this.kind === 'worker';
  }

  noteFailure(): void {
    this.workerFailures = this.kind === 'worker' ? this.workerFailures + 1 : 0;
  }
}
