// What work costs on each named machine. docs/lab.md says how the figures were measured.
import type { Job } from '../../src/js/tracking/shared/protocol';

/** Milliseconds of one thread's time, in Chromium on a 2.8 GHz Xeon without a GPU. Sizes are in megapixels. */
export const COSTS = {
  /** One run. */
  models: {
    quickPalms: 9,
    palms: 35,
    landmarks: 17,
    people: 21,
    joints: 13,
    outline: 20,
  } satisfies Record<Job['model'], number>,
  fullLandmarks: 28,
  /** Starting a model worker, with its files at hand. */
  modelWorkerStart: 280,
  /** Delivering one camera frame. */
  camera: 0.4,
  frameWorker: { frame: 0.4, perMegapixel: 0.6, perHand: 0.6, perBody: 0.2, perCrop: 1.2, perCutOut: 6.8 },
  page: { frame: 4.2, perMegapixel: 3.6, perReplayMegapixel: 35, perResult: 0.2, perCutOut: 6 },
  compositor: { frame: 3.6, perMegapixel: 4.4, perVideoMegapixel: 2.4 },
};

/** Chromium runs its compositor at nice -8, for which Linux gives it this many shares to another thread's one. */
export const COMPOSITOR_SHARES = 6;

export interface Machine {
  threads: number;
  /** The factor on every cost. */
  slowness: number;
}

export const MACHINES = {
  'two-threads': { threads: 2, slowness: 1 },
  'slow-two-threads': { threads: 2, slowness: 1.5 },
  'one-thread': { threads: 1, slowness: 1 },
  'eight-threads': { threads: 8, slowness: 1 },
} satisfies Record<string, Machine>;

export type MachineName = keyof typeof MACHINES;
