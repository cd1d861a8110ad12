import type { Lifetime } from '../../../core/lifetime';
import type { JobPort, ModelFamily, ToFrameWorker, ToPage } from '../../shared/protocol';
import type { Backend } from '../../shared/settings';
import type { PageTimer } from '../../shared/timer';
import type { TrackerOptions } from '../tracker';

export type Send = (message: ToFrameWorker, ...transfer: unknown[]) => void;

export interface Listener {
  /** The worker ends with it. */
  life: Lifetime;
  /** For what goes wrong once the worker has loaded. */
  failure(error: unknown): void;
  hear?(message: ToPage): void;
}

/** What runs the pipeline and the models: a browser's workers, or the lab's virtual machine. */
export interface Workers {
  readonly cores: number;
  /** The player has asked their browser to download little. */
  readonly savesData: boolean;
  hasGpu(): Promise<boolean>;
  startFrameWorker(listener: Listener): Promise<Send>;
  /** Starts a model worker, and returns the port that takes its jobs. */
  startModelWorker(
    family: ModelFamily,
    backend: Backend,
    listener: Listener,
    progress?: (share: number) => void,
  ): Promise<JobPort>;
}

/** All that the worker tracker takes from outside, apart from its frames. */
export interface TrackerParts {
  timer: PageTimer;
  workers: Workers;
  options: TrackerOptions;
  /** The hand models are never loaded, so tracking stands or falls with the body models. */
  isBodiesOnly?: boolean;
}
