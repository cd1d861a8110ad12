// Checks on real footage, shared by the tests and the benchmark.
import { readdirSync } from 'node:fs';
import { launch, openPage, untilCamera } from './browser';
import { clipAsWebcam, dataUrl, footage, labels } from './pictures';

export const PHOTO = { width: 640, height: 480 };

/** Waits for this many more analysed frames. */
export const trackedFrames = (page, count) =>
  page.evaluate(
    (left) =>
      new Promise((resolve) => {
        const stop = wavecade.on('hands', (detail) => --left > 0 || (stop(), resolve(detail)));
      }),
    count,
  );

/** Shows a photo as the camera's picture, after an empty room, and lets the tracker find a hand and settle on it. */
async function showPhoto(page, path) {
  await page.evaluate((size) => puppet.restage({ ...size, room: undefined }), PHOTO);
  await trackedFrames(page, 30);
  await page.evaluate((room) => puppet.restage({ room }), dataUrl(footage(path)));
  for (let waited = 0; waited < 30 && (await trackedFrames(page, 10)).hands.length === 0;) waited++;
  return trackedFrames(page, 35);
}

/** By photo: how far the pointer ends up from the raised fingertip, in the photo's pixels. */
export async function pointingMisses(browser, url) {
  const page = await openPage(browser, url, { puppet: PHOTO, viewport: PHOTO });
  await untilCamera(page, 'on');
  const misses = {};
  for (const [path, [x, y]] of Object.entries<number[]>(labels().fingertips)) {
    await showPhoto(page, path);
    const [pointer] = await page.evaluate(() => wavecade.state().pointers);
    misses[path] = pointer ? Math.hypot(PHOTO.width - pointer.x - x, pointer.y - y) : Infinity;
  }
  await page.context().close();
  return misses;
}

/** Runs `use` on a page whose webcam is a clip. */
export async function withClip(path, url, use, { filter = undefined, ...options } = {}) {
  const browser = await launch(clipAsWebcam(path, filter));
  try {
    const page = await openPage(browser, url, options);
    await untilCamera(page, 'on');
    return await use(page);
  } finally {
    await browser.close();
  }
}

/** Analysed frames that had a pointer, in three loops of each clip without hands. */
export async function ghostFrames(url) {
  let ghosts = 0;
  for (const clip of readdirSync(footage('no-hands'))) {
    await withClip(`no-hands/${clip}`, url, async (page) => {
      await page.evaluate(
        () => ((window.ghosts = 0), wavecade.on('hands', () => (window.ghosts += wavecade.state().pointers.length))),
      );
      await trackedFrames(page, 180);
      ghosts += await page.evaluate(() => window.ghosts);
    });
  }
  return ghosts;
}
