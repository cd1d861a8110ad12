import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openPage, untilScreen } from './browser';

/** Gzipped kilobytes of every file that a first visit has asked for when the title shows and the network is quiet. */
export async function kilobytesBeforePlay(browser, site, shouldUseCamera) {
  site.requests.length = 0;
  const page = await openPage(browser, `${site.url}?shouldUseCamera=${shouldUseCamera}`, {
    puppet: {},
    serviceWorkers: 'block',
  });
  await untilScreen(page, 'title');
  await page.waitForLoadState('networkidle');
  await page.context().close();
  const files = new Set(site.requests.map((path) => (path === '/' ? 'index.html' : path)));
  return [...files].reduce((sum, path) => sum + gzipSync(readFileSync(join(site.folder, path))).length, 0) / 1000;
}
