import { trackerCacheName } from '../../core/tracker-cache';
import type { FileSource } from './file-source';

const urlOf = (name: string): string => new URL(TRACKER_FILES[name].path, document.baseURI).href;

/** The tracker's files as the site's build lays them out. */
export function siteFiles(): FileSource {
  return {
    files: Object.fromEntries(
      Object.entries(TRACKER_FILES).map(([name, file]) => [name, { ...file, url: urlOf(name) }]),
    ),
    cacheName: trackerCacheName(document.baseURI),
    scriptUrl: urlOf,
    startWorker: async (name) =>
      name === 'model-worker'
        ? new Worker(new URL(/* webpackChunkName: "model-worker" */ '../worker/model-worker.ts', import.meta.url))
        : new Worker(new URL(/* webpackChunkName: "frame-worker" */ '../worker/frame-worker.ts', import.meta.url)),
  };
}
