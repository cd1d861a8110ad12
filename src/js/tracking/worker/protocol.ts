import type { Size } from '../../core/math';
import type { Hand } from '../hand';
import type { Demand } from '../tracker';

export interface WorkerFiles {
  loaderUrl: string;
  runtime: ArrayBuffer;
  palmModel: ArrayBuffer;
  landmarkModel: ArrayBuffer;
}

export type ToWorker =
  | { type: 'load'; files: WorkerFiles }
  | { type: 'demand'; demand: Demand }
  /** Chromium streams frames straight to the worker; elsewhere the page sends one whenever the worker is ready. */
  | { type: 'stream'; frames: ReadableStream<VideoFrame> }
  | { type: 'frame'; image: VideoFrame | ImageBitmap; stamp: number };

export interface Analysis extends Size {
  type: 'analysis';
  hands: Hand[];
  brightness: number;
  /** The frame's own time, in milliseconds from an unknown origin. */
  stamp: number;
  /** How long the worker had the frame before it sent this. */
  busyMs: number;
}

export type FromWorker = Analysis | { type: 'loaded' | 'ready' | 'heartbeat' } | { type: 'error'; message: string };

export const HEARTBEAT_MS = 300;
