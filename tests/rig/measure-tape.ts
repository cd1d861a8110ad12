// Plays a tape to a page, and measures its pointers and presses.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { armFigures } from '../../lab/figures/arms';
import { fingerFigures } from '../../lab/figures/fingers';
import { SPANS } from '../../lab/measure';
import { openPage, sleep, untilCamera } from './browser';

/** Starts a tape from its first frame, in a page that has the tape camera. */
export async function playTape(page, { file, width, height, fps, stride }) {
  const server = createServer((_, response) =>
    createReadStream(file).pipe(response.writeHead(200, { 'Access-Control-Allow-Origin': '*' })),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  await page.evaluate(([from, plan]) => tape.play(from, plan), [url, { width, height, fps, stride }]);
  server.close().closeAllConnections();
}

/** Runs `use` on a page whose webcam is the tape. By default the page has the tape's shape, 720 high. */
export async function withTape(browser, url, tape, use, options = {}) {
  const viewport = { width: Math.round((720 * tape.width) / tape.height), height: 720 };
  const page = await openPage(browser, url, { tape: true, viewport, serviceWorkers: 'block', ...options });
  try {
    await playTape(page, tape);
    await untilCamera(page, 'on');
    return await use(page);
  } finally {
    await page.context().close();
  }
}

/** Runs in the page. Positions are the camera's pixels, read off the video's own box, and times are the tape's. */
async function watch([ms, width]) {
  const video = document.querySelector('video');
  const inCamera = ({ x, y }) => {
    const box = video.getBoundingClientRect();
    return { x: ((box.right - x) * width) / box.width, y: ((y - box.top) * width) / box.width };
  };
  const [drawn, presses] = [[], []];
  let seated = Infinity;
  const stop = wavecade.on('press', (press) => {
    if (press?.source !== 'camera') return;
    presses.push({
      time: tape.elapsedAt(performance.now()),
      aimedAt: tape.elapsedAt(press.aimedAt),
      ...inCamera(press),
      by: wavecade.state().pointers.find(({ id }) => id === press.id)?.by,
    });
  });
  const [start, before] = [performance.now(), structuredClone(wavecade.state())];
  while (performance.now() - start < ms) {
    await new Promise(requestAnimationFrame);
    const now = wavecade.state();
    const pointers = now.pointers.filter(({ source }) => source === 'camera');
    seated = Math.min(seated, now.players?.length);
    drawn.push({
      frame: now.frames,
      time: tape.elapsedAt(performance.now()),
      pointers: pointers.map((at) => ({ ...inCamera(at), id: at.id, by: at.by })),
    });
  }
  stop();
  const perSecond = (read) => ((read(wavecade.state()) - read(before)) * 1000) / (performance.now() - start);
  const times = drawn.filter(({ frame }, index) => frame !== drawn[index - 1]?.frame).map(({ time }) => time);
  const gaps = times.slice(1).map((time, index) => time - times[index]);
  return {
    drawn,
    hitches: gaps.filter((ms) => ms > 50).length / gaps.length,
    presses,
    seated,
    fps: perSecond(({ frames }) => frames),
    readings: perSecond(({ tracking }) => tracking?.readings),
    lines: document.querySelector('#canvas')?.height,
    megabytes: wavecade.state().replay?.bytes / 1e6,
  };
}

export const watchTape = (page, tape, ms) => page.evaluate(watch, [ms, tape.width]);

export function measureTape(browser, url, tape, ms, options = {}) {
  async function measure(page) {
    await sleep(SPANS.fingers.from);
    const { drawn, presses, ...rates } = await watchTape(page, tape, ms);
    return { ...fingerFigures(tape, drawn), ...rates, presses: presses.length };
  }
  return withTape(browser, url, tape, measure, options);
}

export function measureArms(browser, url, tape, ms, options = {}) {
  return withTape(
    browser,
    url,
    tape,
    async (page) => {
      await sleep(SPANS.bodies.from);
      const { drawn, presses, ...rates } = await watchTape(page, tape, ms);
      const armPresses = presses.filter(({ by }) => by === 'arm').length;
      return { ...armFigures(tape, drawn), ...rates, presses: presses.length, armPresses };
    },
    options,
  );
}
