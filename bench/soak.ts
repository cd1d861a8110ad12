// Plays all games through the real tracker, and reports whether anything grows. See docs/benchmark.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch, openPage, sleep, untilCamera } from '../tests/rig/browser';
import { serveSite } from '../tests/rig/site';
import { arrive, playAtDesk, playInRoom, watchReplay } from './soak-visitors';
import { median } from './table';

const MODEL_WORKERS = /(model|body)-worker/;
/** How much worse the last third may be than the first before it counts as a trend: a share, or an amount if larger. */
const TOLERANCES = {
  heapMB: [0.1, 0.5],
  workerHeapMB: [0.1, 0.5],
  wasmMB: [0, 0],
  textures: [0.1, 3],
  nodes: [0.1, 20],
  listeners: [0, 3],
  replayMB: [0.5, 2],
  fps: [0.1, 0],
};

/** Every texture is a canvas that was painted, or an image. Its one listener is counted as part of it. */
const COUNT_TEXTURES = `window.textures = [];
  window.repainters = 0;
  HTMLCanvasElement.prototype.addEventListener = function (type, ...rest) { repainters += type === 'contextrestored'; EventTarget.prototype.addEventListener.call(this, type, ...rest); };
  const { createElement } = document;
  document.createElement = function (tag) { const made = createElement.call(this, tag); if (tag === 'canvas') textures.push(new WeakRef(made)); return made; };`;
const KEEP_MEMORY = `{ const { instantiate } = WebAssembly; WebAssembly.instantiate = async (...all) => {
  const made = await instantiate(...all);
  self.wasmMemory ??= Object.values((made.instance ?? made).exports).find((each) => each instanceof WebAssembly.Memory);
  return made; }; }`;

const { values: flags } = parseArgs({
  options: { minutes: { type: 'string', default: '30' } },
  allowPositionals: false,
});

/** Playwright gives no DevTools session for a worker, so one is tunnelled through the page's. */
async function workerHeap(devTools) {
  let bytes = 0;
  for (const { targetId, type, url } of (await devTools.send('Target.getTargets')).targetInfos) {
    if (type !== 'worker' || url.startsWith('blob:')) continue;
    const { sessionId } = await devTools.send('Target.attachToTarget', { targetId, flatten: false });
    const ask = (method) =>
      new Promise((resolve) => {
        devTools.on('Target.receivedMessageFromTarget', function hear({ message }) {
          if (JSON.parse(message).id !== 1) return;
          devTools.off('Target.receivedMessageFromTarget', hear);
          resolve(JSON.parse(message).result);
        });
        devTools.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
      });
    await ask('HeapProfiler.collectGarbage');
    bytes += (await ask('Runtime.getHeapUsage')).usedSize;
    await devTools.send('Target.detachFromTarget', { sessionId });
  }
  return bytes;
}

async function sample(page, devTools) {
  // Chromium holds on to a replaced screen until it has drawn the next, and to some of it until a second collection.
  for (let round = 0; round < 2; round++) {
    await sleep(1000);
    await devTools.send('HeapProfiler.collectGarbage');
  }
  const metrics = Object.fromEntries(
    (await devTools.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
  );
  const workers = page.workers().filter((worker) => MODEL_WORKERS.test(worker.url()));
  const memories = await Promise.all(workers.map((worker) => worker.evaluate('wasmMemory.buffer.byteLength')));
  return {
    heapMB: metrics.JSHeapUsedSize / 1e6,
    workerHeapMB: (await workerHeap(devTools)) / 1e6,
    wasmMB: memories.reduce((sum, bytes) => sum + bytes, 0) / 1e6,
    textures: await page.evaluate('textures.filter((each) => each.deref()).length'),
    nodes: metrics.Nodes,
    listeners: metrics.JSEventListeners - (await page.evaluate('repainters')),
  };
}

/** Prints the verdicts, and returns whether all are steady. The first samples are left out, while code is still being compiled. */
function report(samples) {
  const settled = samples.slice(Math.floor(samples.length / 6));
  const third = Math.ceil(settled.length / 3);
  console.log('\n| Figure | First third | Last third | Trend |\n| --- | --- | --- | --- |');
  const verdicts = Object.entries(TOLERANCES).map(([name, [share, amount]]) => {
    const [first, last] = [settled.slice(0, third), settled.slice(-third)].map((part) =>
      median(part.map((each) => each[name])),
    );
    const isSteady = (name === 'fps' ? first - last : last - first) <= Math.max(share * first, amount);
    console.log(`| ${name} | ${+first.toFixed(1)} | ${+last.toFixed(1)} | ${isSteady ? 'steady' : 'WORSE'} |`);
    return isSteady;
  });
  return verdicts.every(Boolean);
}

async function main() {
  if (!(Number(flags.minutes) > 0)) throw new Error('--minutes takes a number above 0.');
  const site = await serveSite();
  site.intercept = (path, response) =>
    MODEL_WORKERS.test(path) &&
    response
      .writeHead(200, { 'Content-Type': 'text/javascript' })
      .end(KEEP_MEMORY + readFileSync(join(site.folder, path), 'utf8'));
  const browser = await launch(['--autoplay-policy=no-user-gesture-required']);
  const page = await openPage(browser, `${site.url}?reach=full&mode=arcade&model=lite`, {
    puppet: {},
    init: COUNT_TEXTURES,
  });
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable');
  await untilCamera(page, 'on');
  await arrive(page);

  const samples = [];
  console.log(['minute', ...Object.keys(TOLERANCES), 'points'].join('\t'));
  for (const start = Date.now(); Date.now() - start < Number(flags.minutes) * 60_000;) {
    const rounds = [...(await playInRoom(page)), ...(await playAtDesk(page))];
    const fps = rounds.reduce((sum, round) => sum + round.fps, 0) / rounds.length;
    const replayMB = await watchReplay(page);
    samples.push({ ...(await sample(page, devTools)), replayMB, fps });
    const figures = [(Date.now() - start) / 60_000, ...Object.values<number>(samples.at(-1))].map(
      (value) => +value.toFixed(2),
    );
    console.log([...figures, rounds.map(({ scores }) => scores.join('+')).join(' ')].join('\t'));
  }
  const isSteady = report(samples);
  console.log(`\nUncaught errors: ${page.errors.length}`, ...page.errors);
  process.exitCode = isSteady && page.errors.length === 0 ? 0 : 1;
  await browser.close();
  site.close();
}

main();
