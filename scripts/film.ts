// Makes the README's pictures: the emoji hand plays Slice through the real tracker, in a painted room.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch, openPage, sleep, until, untilCamera, untilScreen } from '../tests/rig/browser';
import { ROOT } from '../tests/rig/pictures';
import { playByPuppet } from '../tests/rig/puppet-player';
import { serveSite } from '../tests/rig/site';

const FILM_MS = 7000;
const VIEWPORT = { width: 768, height: 432 };

async function record(page, folder) {
  const devTools = await page.context().newCDPSession(page);
  const frames = [];
  devTools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    frames.push({ data, time: metadata.timestamp });
    devTools
      .send('Page.screencastFrameAck', { sessionId })
      .catch((error) => console.warn(`A frame was lost: ${error.message}`));
  });
  await devTools.send('Page.startScreencast', { format: 'jpeg', quality: 92 });
  await sleep(FILM_MS);
  devTools.removeAllListeners('Page.screencastFrame');
  await devTools.send('Page.stopScreencast');
  const list = frames.slice(0, -1).map(({ data, time }, index) => {
    writeFileSync(join(folder, `${index}.jpg`), data, 'base64');
    return `file ${index}.jpg\nduration ${Math.max(0.001, frames[index + 1].time - time)}`;
  });
  writeFileSync(join(folder, 'frames.txt'), list.join('\n'));
}

async function main() {
  const [site, browser] = await Promise.all([serveSite(), launch(['--autoplay-policy=no-user-gesture-required'])]);
  const folder = mkdtempSync(join(tmpdir(), 'wavecade-'));
  const title = await openPage(browser, `${site.url}?shouldUseCamera=false`);
  await untilScreen(title, 'title');
  await sleep(1000);
  await title.screenshot({ path: join(ROOT, 'docs/title.jpg'), quality: 85 });
  await title.close();

  const page = await openPage(browser, `${site.url}?game=slice&mode=arcade&reach=full&seed=4`, {
    puppet: {},
    viewport: VIEWPORT,
  });
  await untilCamera(page, 'on');
  await page.evaluate(playByPuppet);
  await until(page, () => /Frenzy|Finale/.test(document.querySelector('#hud').innerText), undefined, 90_000);
  await record(page, folder);
  execFileSync(
    'ffmpeg',
    [
      ...'-v error -y -f concat -i frames.txt -vf fps=25 -loop 0 -c:v libwebp_anim -quality 70'.split(' '),
      join(ROOT, 'docs/play.webp'),
    ],
    { cwd: folder },
  );
  console.log('Wrote docs/play.webp and docs/title.jpg.');
  rmSync(folder, { recursive: true });
  await browser.close();
  site.close();
}

main();
