export interface TrackerFile {
  url: string;
  sha256: string;
  bytes: number;
}

export type WorkerName = 'frame-worker' | 'model-worker' | 'body-worker';

/** Where a tracker gets its files: the site has them beside it, and the library wherever a bundler has put them. */
export interface FileSource {
  /** By name; see scripts/tracker-files.js. */
  files: Record<string, TrackerFile>;
  /** The cache in which checked files are kept for offline use, if any. */
  cacheName?: string;
  /** A server has said that it has no such file. */
  noteAbsent?(url: string): void;
  /** An address from which a worker can run a script that has been downloaded. */
  scriptUrl(name: string, contents: ArrayBuffer): string;
  startWorker(name: WorkerName): Promise<Worker>;
}
