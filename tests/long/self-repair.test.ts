import { afterAll, expect, test } from 'vitest';
import { openPage, state, TEST_HZ, until, untilCamera, untilScreen } from '../rig/browser';
import { showHands, WAVE } from '../rig/hands';
import { letRun, suite } from '../rig/suite';

const it = suite();
const KEEP_WORKERS =
  'window.workers = []; window.Worker = class extends Worker { constructor(...all) { super(...all); workers.push(Object.assign(this, { url: String(all[0]) })); } }';
const inPage = (script) => (page) => page.evaluate(script);
const inWorker = (name, script) => (page) =>
  page
    .workers()
    .findLast((worker) => worker.url().includes(name))
    .evaluate(`void setTimeout(() => { ${script} })`);
const giveBack = inPage('puppet.giveBack()');
const loseContext = inPage(
  "window.loser = document.querySelector('#canvas').getContext('webgl2').getExtension('WEBGL_lose_context'); loser.loseContext()",
);

let page;
afterAll(() => expect(page.errors).toEqual([]));

/** One page takes fault after fault. WebGL is slow in software, so it draws only where it is what fails. */
async function openWith(renderer) {
  if (page?.url().endsWith(renderer)) return;
  expect(page?.errors ?? []).toEqual([]);
  await page?.context().close();
  page = await openPage(it.browser, `${it.site.url}?game=slice&mode=zen&renderer=${renderer}`, {
    puppet: {},
    hz: TEST_HZ,
    init: KEEP_WORKERS,
  });
  await showHands(page, WAVE);
}

test.each([
  ['the camera is unplugged', inPage('puppet.takeAway()'), /disconnected|No camera/, giveBack],
  [
    'the camera freezes',
    inPage('puppet.update({ frozen: true })'),
    /froze/,
    inPage('puppet.update({ frozen: false })'),
  ],
  ['another program takes the camera', inPage("puppet.takeAway('NotReadableError')"), /busy/, giveBack],
  [
    'the permission is withdrawn',
    inPage("puppet.takeAway('NotAllowedError')"),
    /permission is blocked/,
    async () => (await giveBack(page), page.context().grantPermissions(['camera'])),
  ],
  ['the resolution changes', inPage('puppet.restage({ width: 1216, height: 684 })'), /picture size/],
  ['a worker throws', inWorker('frame-worker', 'throw new Error("test")'), /tracking stopped/],
  ['the frame worker hangs', inWorker('frame-worker', 'for (;;);'), /tracking stopped/],
  [
    'the frame worker dies silently',
    inPage("workers.findLast(({ url }) => url.includes('frame-worker')).terminate()"),
    /tracking stopped/,
  ],
  ['the model worker dies silently', inWorker('model-worker', 'close()'), /tracking stopped/],
  ['the machine sleeps for an hour', inPage('{ const now = Date.now; Date.now = () => now() + 3_600_000; }'), /asleep/],
  ['the WebGL context is lost', loseContext, /graphics were interrupted/, inPage('loser.restoreContext()')],
  ['the WebGL context is lost for good', loseContext, /graphics were interrupted/],
])(
  'when %s, the round pauses, explains, recovers and keeps its score',
  async (fault, breakIt, explanation, mend = undefined) => {
    await openWith(fault.includes('WebGL') ? 'webgl' : 'canvas');
    await until(
      page,
      (s) => (
        s.screen === 'results' && document.querySelector('[data-action=again]').click(),
        s.screen === 'playing' && s.scores[0] > 0
      ),
    );
    await breakIt(page);
    await until(
      page,
      (s, words) => s.screen === 'paused' && new RegExp(words).test(document.querySelector('#menus').innerText),
      explanation.source,
    );
    const paused = await state(page);
    await mend?.(page);
    // Fault after fault in one page backs the retries off to ten seconds. The first few cases wait for theirs.
    await page.evaluate(() => setTimeout(() => dispatchEvent(new Event('online')), 2500));
    await until(page, (s) => s.screen === 'playing' && s.camera === 'on' && s.pointers.length === 1);
    await letRun(page, 0.2);
    expect(paused.scores[0]).toBeGreaterThan(0);
    expect((await state(page)).scores[0]).toBeGreaterThanOrEqual(paused.scores[0]);
    expect(await page.evaluate(() => [puppet.liveTracks(), document.querySelector('#problem').textContent])).toEqual([
      1,
      '',
    ]);
    // A fresh round for the next case, so that none runs out of time halfway.
    await page.keyboard.press('Escape');
    for (const name of ['home', 'play-slice', 'skip'])
      await page.evaluate((each) => document.querySelector(`[data-action=${each}]`)?.click(), name);
  },
);

test('retries back off', async () => {
  await page.close();
  const refused = await it.open('kiosk', { puppet: { refusal: 'NotReadableError' } });
  await until(refused, () => puppet.requests.length >= 5);
  const times = await refused.evaluate(() => puppet.requests.map(({ time }) => time));
  [500, 1000, 2000, 4000].forEach((least, index) =>
    expect(times[index + 1] - times[index]).toBeGreaterThan(least - 20),
  );
});

test.each(['worker', 'classic'])(
  'fifty quick flips of shouldUseCamera leave nothing of the %s tracker behind',
  async (tracker) => {
    const init =
      'window.frameRequests = 0; const real = requestAnimationFrame; window.requestAnimationFrame = (run) => (frameRequests++, real(run))';
    const flipped = await it.withHand(`game=slice&mode=zen&tracker=${tracker}`, { init });
    const ours = () => flipped.workers().filter((worker) => !worker.url().startsWith('blob:')).length;
    await flipped.evaluate(async () => {
      for (let flip = 0; flip < 50; flip++) {
        wavecade.shouldUseCamera = !wavecade.shouldUseCamera;
        await new Promise((resolve) => setTimeout(resolve, [0, 5, 40, 150, 1][flip % 5]));
      }
    });
    await untilCamera(flipped, 'on');
    await expect
      .poll(async () => [await flipped.evaluate(() => puppet.liveTracks()), ours()])
      .toEqual([1, tracker === 'worker' ? 3 : 0]);
    await flipped.evaluate(() => (wavecade.shouldUseCamera = false));
    await untilScreen(flipped, 'playing');
    await expect.poll(async () => [await flipped.evaluate(() => puppet.liveTracks()), ours()]).toEqual([0, 0]);
    // Two loops are meant to run: the game's ticker, and Pixi's own.
    const count = () => flipped.evaluate(() => frameRequests - 2 * wavecade.state().frames);
    await letRun(flipped, 0.5);
    const before = await count();
    await letRun(flipped, 1);
    expect(await count()).toBe(before);
  },
);
