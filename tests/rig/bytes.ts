import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openPage, untilScreen } from './browser';

/** Gzipped kilobytes of every file that a first visit has asked for when the title shows. The body models and the music come later. */
export async function kilobytesBeforePlay(browser, site, shouldUseCamera) {
  site.requests.length = 0;
  const page = await openPage(browser, `${site.url}?shouldUseCamera=${shouldUseCamera}`, {
    puppet: {},
    serviceWorkers: 'block',
  });
  await untilScreen(page, 'title');
  if (!shouldUseCamera) await page.waitForLoadState('networkidle');
  const asked = site.requests.filter((path) => !path.includes('/music/'));
  await page.context().close();
  const files = new Set(asked.map((path) => (path === '/' ? 'index.html' : path)));
  return [...files].reduce((sum, path) => sum + gzipSync(readFileSync(join(site.folder, path))).length, 0) / 1000;
}
