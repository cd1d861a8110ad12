import type { Lifetime } from '../../core/lifetime';
import { CameraError } from '../camera/problem';
import type { FileSource, TrackerFile } from './file-source';

/** A download that brings no byte for this long is given up. */
const STALL_MS = 20_000;

/** Fetches tracker files, checks each against its hash, and keeps them for offline play. */
export async function download(
  source: FileSource,
  names: string[],
  onProgress: (share: number) => void,
  life: Lifetime,
): Promise<ArrayBuffer[]> {
  const total = names.reduce((sum, name) => sum + source.files[name].bytes, 0);
  let received = 0;
  const count = (bytes: number): void => onProgress((received += bytes) / total);
  const cache = await openCache(source);
  try {
    return await Promise.all(names.map((name) => obtain(source.files[name], cache, count, life)));
  } catch (error) {
    throw new CameraError('download', error);
  }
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
  const bytes = await fetchBytes(url, file.bytes, count, life);
  // A captive portal answers with a page, and a dropped connection with half a file: both with status 200.
  if (!(await isIntact(file, bytes))) throw new Error(`${url} arrived damaged`);
  const headers = { 'Content-Type': url.endsWith('.js') ? 'text/javascript' : 'application/octet-stream' };
  await cache?.put(url, new Response(bytes, { headers })).catch(noOfflineCopy);
  return bytes;
}

async function fetchBytes(
  url: string,
  size: number,
  count: (bytes: number) => void,
  life: Lifetime,
): Promise<ArrayBuffer> {
  const abort = new AbortController();
  life.onEnd(() => abort.abort());
  let stall = setTimeout(() => abort.abort(), STALL_MS);
  try {
    // Revalidating keeps a damaged answer from coming back out of the HTTP cache.
    const response = await fetch(url, { signal: abort.signal, cache: 'no-cache' });
    if (!response.ok || !response.body) throw new Error(`${url} answered ${response.status}`);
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

async function isIntact({ sha256 }: TrackerFile, bytes: ArrayBuffer): Promise<boolean> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') === sha256;
}

/** Opens the cache, and clears out files that earlier deployments used. */
async function openCache({ cacheName, files }: FileSource): Promise<Cache | undefined> {
  if (!cacheName) return undefined;
  try {
    const cache = await caches.open(cacheName);
    const current = Object.values(files).map(({ url }) => url);
    for (const { url } of await cache.keys()) if (!current.includes(url)) await cache.delete(url);
    return cache;
  } catch (error) {
    return noOfflineCopy(error);
  }
}

function noOfflineCopy(error: unknown): undefined {
  console.warn('The hand tracker works, but cannot be kept for offline play.', error);
  return undefined;
}
