// What the page, the frame worker and the model workers say to each other.
import type { Player } from '../roster/state';
import type { Crop } from './crop';
import type { CutOut } from './cut-out';
import type { ModelName } from './model-inputs';
import type { TrackingResult } from './result';
import type { Backend, TrackerSettings } from './settings';

/** Each has its own model workers. */
export type ModelFamily = 'hands' | 'bodies';

/** The detector, if this backend runs one, and then the reader. Only the CPU can run the bodies' detector. */
export function modelFiles(family: ModelFamily, { inference, model }: Backend): string[] {
  if (family === 'hands') return ['palm_detection_lite.tflite', `hand_landmark_${model}.tflite`];
  return inference === 'cpu' ? ['body_detection.tflite', 'body_heatmaps.tflite'] : ['body_heatmaps.tflite'];
}

/** In this order, as each file arrives. A family has a detector, which finds things, and a reader, which follows them. */
export type ToModelWorker =
  | { type: 'runtime'; file: ArrayBuffer; loaderUrl: string; inference: Backend['inference'] }
  | { type: 'detector'; file: ArrayBuffer }
  | { type: 'reader'; file: ArrayBuffer; jobs: MessagePort };

export interface Job {
  model: ModelName;
  pixels: Float32Array<ArrayBuffer>;
  /** The part of a camera frame that the pixels show, for the lab to draw. */
  crop?: Crop;
}

export interface JobResult {
  pixels: Float32Array<ArrayBuffer>;
  outputs: Float32Array[];
}

/** The frame worker's end of its line to a model worker. */
export interface JobPort {
  postMessage(job: Job, transfer: Transferable[]): void;
  onmessage: ((event: MessageEvent<JobResult>) => void) | null;
}

/** About one family's backends. */
export type BackendOrder =
  | { type: 'connect'; jobs: JobPort }
  /** Another backend: to be used at once, or tried and then judged; and the order to go back to the first. */
  | { type: 'offer'; jobs: JobPort; isForced: boolean }
  | { type: 'verdict'; isTaken: boolean }
  | { type: 'demote' };

/** Medians over a trial of one backend beside another. `Comparison` explains the gaps. */
export interface TrialResult {
  ownMs: number;
  offeredMs: number;
  gap: number;
  presenceGap: number;
  othersGap: number;
}

export type BackendNews = { type: 'demoted' } | { type: 'trial'; result: TrialResult };

export type ToFrameWorker =
  | (BackendOrder & { family: ModelFamily })
  /** One more worker for bodies, and the end of them all. */
  | { type: 'helper'; jobs: JobPort }
  | { type: 'dropBodies' }
  | { type: 'settings'; settings: TrackerSettings }
  | { type: 'restore'; players: Player[] }
  /** Chromium streams frames to the worker. Elsewhere the page sends one when the worker is ready, and Safari the track too. */
  | { type: 'stream'; frames: ReadableStream<VideoFrame> }
  | { type: 'track'; track: MediaStreamTrack }
  | { type: 'frame'; image: VideoFrame | ImageBitmap; stamp: number };

export interface Analysis {
  type: 'analysis';
  result: Omit<TrackingResult, 'capturedAt'>;
  /** The frame's own time, in milliseconds from an unknown origin. */
  stamp: number;
  /** How long the worker had the frame before it sent this. */
  busyMs: number;
}

export type ToPage =
  | Analysis
  | { type: 'cutOut'; cutOut: CutOut }
  | { type: 'loaded' | 'ready' | 'heartbeat' | 'readsTracks' }
  | (BackendNews & { family: ModelFamily })
  | { type: 'error' | 'bodiesFailed'; message: string };

export const HEARTBEAT_MS = 300;

export function post(message: ToPage, ...transfer: Transferable[]): void {
  self.postMessage(message, { transfer });
}

export function reportError(error: unknown): void {
  post({ type: 'error', message: String(error) });
}

/** A rejected promise in a worker reaches no handler on the page, so it is sent there. */
export function reportErrors<Message>(
  handle: (message: Message) => Promise<void>,
): (event: MessageEvent<Message>) => void {
  return ({ data }) => void handle(data).catch(reportError);
}
