import { trackerCacheName } from '../../../core/tracker-cache';
import { cameraObstacle } from '../camera/device';
import { canRunWorker } from '../workers/worker-tracker';
import { requestEarly } from './download';
import type { FileSource, WorkerName } from './file-source';
import { runtimeBuild } from './wasm-features';

const urlOf = (name: string): string => new URL(TRACKER_FILES[name].path, document.baseURI).href;

// Webpack builds a worker only where it finds this very expression.
const WORKERS: Record<WorkerName, () => Worker> = {
  'frame-worker': () =>
    new Worker(new URL(/* webpackChunkName: "frame-worker" */ '../../frame-worker/frame-worker.ts', import.meta.url)),
  'model-worker': () =>
    new Worker(new URL(/* webpackChunkName: "model-worker" */ '../../model-worker/model-worker.ts', import.meta.url)),
  'body-worker': () =>
    new Worker(new URL(/* webpackChunkName: "body-worker" */ '../../model-worker/body-worker.ts', import.meta.url)),
};

/** The tracker's files as the site's build lays them out. */
export function siteFiles(): FileSource {
  return {
    files: Object.fromEntries(
      Object.entries(TRACKER_FILES).map(([name, file]) => [name, { ...file, url: urlOf(name) }]),
    ),
    cacheName: trackerCacheName(document.baseURI),
    scriptUrl: urlOf,
    startWorker: async (name) => WORKERS[name](),
  };
}

/** On a first visit, the runtime can be on its way for the second that the page takes to build itself. */
export function startDownloadEarly(): void {
  if (navigator.serviceWorker?.controller || cameraObstacle() || !canRunWorker()) return;
  requestEarly(siteFiles().files[`${runtimeBuild()}.wasm`]);
}
