// Plays all games through the real tracker, and reports whether anything grows. See docs/benchmark.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch, openPage, sleep, state, untilCamera, untilScreen } from '../tests/rig/browser';
import { playByPuppet } from '../tests/rig/puppet-player';
import { serveSite } from '../tests/rig/site';
import { median } from './table';

const ROUND_MS = 15_000;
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

/** Every texture is a canvas that was painted, or an image. */
const COUNT_TEXTURES = `window.textures = [];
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
const click = (page, name) => page.evaluate((each) => document.querySelector(`[data-action=${each}]`)?.click(), name);

/** Returns the frames drawn and the points scored. */
async function playRound(page, game) {
  if (!(await page.locator(`[data-action=play-${game}]`).count())) await click(page, 'more');
  await click(page, `play-${game}`);
  const before = await state(page);
  await sleep(ROUND_MS);
  const after = await state(page);
  if (after.screen === 'playing') await page.keyboard.press('Escape');
  await click(page, 'home');
  return { frames: after.frames - before.frames, points: after.scores[0] };
}

/** Lets a round run out, and watches its replay. Returns the megabytes that it held. */
async function watchReplay(page) {
  for (const name of ['mode', 'mode', 'play-slice']) await click(page, name);
  await page.evaluate(() => (window.isResting = true));
  await untilScreen(page, 'results');
  await page.evaluate(() => (window.isResting = false));
  await click(page, 'replay');
  await sleep(3000);
  const { bytes } = (await state(page)).replay;
  for (const name of ['back', 'home', 'mode']) await click(page, name);
  return bytes / 1e6;
}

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
  const modelWorker = page.workers().find((worker) => worker.url().includes('model-worker'));
  return {
    heapMB: metrics.JSHeapUsedSize / 1e6,
    workerHeapMB: (await workerHeap(devTools)) / 1e6,
    wasmMB: (await modelWorker.evaluate('wasmMemory.buffer.byteLength')) / 1e6,
    textures: await page.evaluate('textures.filter((each) => each.deref()).length'),
    nodes: metrics.Nodes,
    listeners: metrics.JSEventListeners,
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
    path.includes('model-worker') &&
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
  await page.evaluate(playByPuppet);
  await sample(page, devTools);

  const samples = [];
  console.log(['minute', ...Object.keys(TOLERANCES), 'points'].join('\t'));
  for (const start = Date.now(); Date.now() - start < Number(flags.minutes) * 60_000;) {
    const rounds = [];
    for (const game of ['slice', 'ducks', 'pairs', 'snowball', 'keeper', 'beat', 'bubbles'])
      rounds.push(await playRound(page, game));
    const fps = rounds.reduce((sum, { frames }) => sum + frames, 0) / ((rounds.length * ROUND_MS) / 1000);
    const replayMB = await watchReplay(page);
    samples.push({ ...(await sample(page, devTools)), replayMB, fps });
    const figures = [(Date.now() - start) / 60_000, ...Object.values<number>(samples.at(-1))].map(
      (value) => +value.toFixed(2),
    );
    console.log([...figures, rounds.map(({ points }) => points).join('/')].join('\t'));
  }
  const isSteady = report(samples);
  console.log(`\nUncaught errors: ${page.errors.length}`, ...page.errors);
  process.exitCode = isSteady && page.errors.length === 0 ? 0 : 1;
  await browser.close();
  site.close();
}

main();
