import type { Lifetime } from '../../../core/lifetime';
import { isIntact } from '../../../core/tracker-cache';
import { CameraError } from '../camera/problem';
import type { FileSource, TrackerFile } from './file-source';

/** A download that brings no byte for this long is given up. */
const STALL_MS = 20_000;
/** The next file is asked for this far before the end of the last, so that the line is never idle. */
const OVERLAP_BYTES = 1_500_000;

interface Request {
  abort: AbortController;
  response: Promise<Response>;
}
/** A server has answered, but not with the file. Many answer an unknown address with their front page. */
class AbsentError extends Error {}

const madeEarly = new Map<string, Request>();

function request(url: string): Request {
  const abort = new AbortController();
  // Revalidating keeps a damaged answer from coming back out of the HTTP cache.
  return { abort, response: fetch(url, { signal: abort.signal, cache: 'no-cache' }) };
}

/** Asks for a file now, for a `download` that is sure to follow. */
export function requestEarly({ url }: TrackerFile): void {
  const made = request(url);
  made.response.catch(console.debug);
  madeEarly.set(url, made);
}

/**
 * Fetches tracker files, checks each against its hash, and keeps them for offline play. They come one after another,
 * so that the first can be put to work while the rest are on their way.
 */
export function download(
  source: FileSource,
  names: string[],
  onProgress: (share: number) => void,
  life: Lifetime,
): Promise<ArrayBuffer>[] {
  const total = names.reduce((sum, name) => sum + source.files[name].bytes, 0);
  const cache = openCache(source);
  let received = 0;
  let turn: Promise<unknown> = cache;
  return names.map((name) => {
    const file = source.files[name];
    const before = turn;
    let left = file.bytes;
    let passOn: () => void;
    turn = new Promise<void>((resolve) => (passOn = resolve));
    const count = (bytes: number): void => {
      onProgress((received += bytes) / total);
      if ((left -= bytes) < OVERLAP_BYTES) passOn();
    };
    const begin = async (): Promise<ArrayBuffer> => {
      count(0);
      return obtain(file, await cache, count, life);
    };
    const contents = before.then(begin).catch((error: unknown) => {
      if (error instanceof AbsentError) source.noteAbsent?.(file.url);
      throw new CameraError('download', error);
    });
    // Whoever needs it hears of the failure. This only keeps an early one from counting as unhandled.
    contents.catch(console.debug);
    return contents;
  });
}

/** Runs one of MediaPipe's global scripts, once `download` has fetched it. */
export function runScript({ url }: TrackerFile): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: url });
    script.onload = () => resolve();
    script.onerror = () => reject(new CameraError('download', `${url} did not load`));
    document.head.appendChild(script).remove();
  });
}

async function obtain(
  file: TrackerFile,
  cache: Cache | undefined,
  count: (bytes: number) => void,
  life: Lifetime,
): Promise<ArrayBuffer> {
  const { url } = file;
  const kept = await (await cache?.match(url))?.arrayBuffer();
  if (kept && (await isIntact(file, kept))) {
    count(kept.byteLength);
    return kept;
  }
  await cache?.delete(url);
  let keeping: Promise<unknown> | undefined;
  const keep = (response: Response): void => void (keeping = cache?.put(url, response.clone()).catch(noOfflineCopy));
  const bytes = await fetchBytes(file, count, keep, life);
  if (await isIntact(file, bytes)) return bytes;
  // A dropped connection answers with half a file, and status 200.
  await keeping;
  await cache?.delete(url);
  throw new Error(`${url} arrived damaged`);
}

async function fetchBytes(
  { url, bytes: size }: TrackerFile,
  count: (bytes: number) => void,
  keep: (response: Response) => void,
  life: Lifetime,
): Promise<ArrayBuffer> {
  const { abort, response: answer } = madeEarly.get(url) ?? request(url);
  madeEarly.delete(url);
  life.onEnd(() => abort.abort());
  let stall = setTimeout(() => abort.abort(), STALL_MS);
  try {
    const response = await answer;
    if (
      [403, 404].includes(response.status) ||
      (response.ok && response.headers.get('Content-Type')?.includes('text/html'))
    )
      throw new AbsentError(`${url} answered ${response.status}, without the file`);
    if (!response.ok || !response.body) throw new Error(`${url} answered ${response.status}`);
    keep(response);
    const bytes = new Uint8Array(size);
    const reader = response.body.getReader();
    for (let at = 0, chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      bytes.set(chunk.value, at);
      at += chunk.value.length;
      count(chunk.value.length);
      clearTimeout(stall);
      stall = setTimeout(() => abort.abort(), STALL_MS);
    }
    return bytes.buffer;
  } finally {
    clearTimeout(stall);
  }
}

async function openCache({ cacheName }: FileSource): Promise<Cache | undefined> {
  if (!cacheName) return undefined;
  try {
    return await caches.open(cacheName);
  } catch (error) {
    return noOfflineCopy(error);
  }
}

function noOfflineCopy(error: unknown): undefined {
  console.warn('The hand tracker works, but cannot be kept for offline play.', error);
  return undefined;
}
