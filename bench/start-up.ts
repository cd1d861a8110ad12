// From opening the link to a pointer on a raised hand, on a first visit over a home connection.
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openPage, sleep } from '../tests/rig/browser';
import { cell, figure, markdown, verdict } from './table';

const LINE = { bytesPerMs: 20e6 / 8 / 1000, latencyMs: 30, chunk: 16_384 };
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' };
const RAISE = `puppet.show({ x: 900, y: 200, length: 240 });
  const timer = setInterval(() => window.wavecade?.state().pointers.length && (clearInterval(timer), (window.pointerAt = performance.now())), 10)`;

/** Serves gzipped files, as GitHub Pages does, through one line that all requests share, a worker's included. */
export function throttled({ folder, intercept }) {
  const zipped = new Map();
  let freeAt = 0;
  async function send(path, response) {
    if (!zipped.has(path)) zipped.set(path, gzipSync(readFileSync(join(folder, path))));
    const body = zipped.get(path);
    await sleep(LINE.latencyMs);
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip', 'Cache-Control': 'max-age=600' });
    for (let at = 0; at < body.length && !response.destroyed; at += LINE.chunk) {
      const chunk = body.subarray(at, at + LINE.chunk);
      freeAt = Math.max(freeAt, performance.now() - 20) + chunk.length / LINE.bytesPerMs;
      await sleep(freeAt - performance.now());
      response.write(chunk);
    }
    response.end();
  }
  return (path, response) => intercept?.(path, response) || send(path === '/' ? '/index.html' : path, response);
}

export async function startTable({ browser, site, project, puppet, urls, compare }) {
  const before = [site, project].map((each) => each.intercept);
  for (const each of [site, project]) each.intercept = throttled(each);
  async function visit(url) {
    const page = await openPage(browser, url, { puppet, init: RAISE });
    const seconds =
      (await (await page.waitForFunction(() => window.pointerAt, null, { polling: 200 })).jsonValue()) / 1000;
    await page.context().close();
    return { seconds };
  }
  // The first visit of each pays for the gzipping.
  for (const url of Object.values(urls)) await visit(url);
  const result = await compare('start', visit);
  [site.intercept, project.intercept] = before;
  const [ours, stock] = [figure(result.ours, 'seconds'), figure(result.stock, 'seconds')];
  const row = [
    'Link to pointer at 20 Mbit/s, s',
    cell(ours),
    cell(stock),
    stock ? `${cell(ours / stock)}×` : '',
    verdict(ours < stock),
  ];
  return markdown('A first visit', ['Case', 'Ours', 'Stock', 'Ratio', 'Met'], [row]);
}
