import type { Lifetime } from '../../core/lifetime';
import { trackerCacheName } from '../../core/tracker-cache';
import { CameraError } from '../camera/problem';

/** A download that brings no byte for this long is given up. */
const STALL_MS = 20_000;

export function fileUrl(name: string): string {
  return new URL(TRACKER_FILES[name].path, document.baseURI).href;
}

/** Fetches tracker files, checks each against its hash, and keeps them for offline play. */
export async function download(
  names: string[],
  onProgress: (share: number) => void,
  life: Lifetime,
): Promise<ArrayBuffer[]> {
  const total = names.reduce((sum, name) => sum + TRACKER_FILES[name].bytes, 0);
  let received = 0;
  const count = (bytes: number): void => onProgress((received += bytes) / total);
  const cache = await openCache();
  try {
    return await Promise.all(names.map((name) => obtain(name, cache, count, life)));
  } catch (error) {
    throw new CameraError('download', error);
  }
}

/** Runs one of MediaPipe's global scripts, once `download` has fetched it. */
export function runScript(name: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: fileUrl(name) });
    script.onload = () => resolve();
    script.onerror = () => reject(new CameraError('download', `${name} did not load`));
    document.head.appendChild(script).remove();
  });
}

async function obtain(
  name: string,
  cache: Cache | undefined,
  count: (bytes: number) => void,
  life: Lifetime,
): Promise<ArrayBuffer> {
  const url = fileUrl(name);
  const kept = await (await cache?.match(url))?.arrayBuffer();
  if (kept && (await isIntact(name, kept))) {
    count(kept.byteLength);
    return kept;
  }
  await cache?.delete(url);
  const bytes = await fetchBytes(url, TRACKER_FILES[name].bytes, count, life);
  // A captive portal answers with a page, and a dropped connection with half a file: both with status 200.
  if (!(await isIntact(name, bytes))) throw new Error(`${name} arrived damaged`);
  const headers = { 'Content-Type': name.endsWith('.js') ? 'text/javascript' : 'application/octet-stream' };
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

async function isIntact(name: string, bytes: ArrayBuffer): Promise<boolean> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') === TRACKER_FILES[name].sha256;
}

/** Opens the cache, and clears out files that earlier deployments used. */
async function openCache(): Promise<Cache | undefined> {
  try {
    const cache = await caches.open(trackerCacheName(document.baseURI));
    const current = Object.keys(TRACKER_FILES).map(fileUrl);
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
