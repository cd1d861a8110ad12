// Makes the README's pictures: the emoji hand plays Slice and a drawn family plays Bubbles, through the real trackers.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ARMS, moveFigure, showFigures } from '../tests/rig/arms';
import { launch, openPage, sleep, until, untilCamera, untilScreen } from '../tests/rig/browser';
import { ROOT } from '../tests/rig/pictures';
import { playByPuppet } from '../tests/rig/puppet-player';
import { serveSite } from '../tests/rig/site';

const SHOT_MS = 4000;
const VIEWPORT = { width: 768, height: 432 };
const FAMILY = [
  { x: 250, height: 470, shirt: '#e8503a' },
  { x: 520, height: 370, shirt: '#f2b01e' },
  { x: 770, height: 400, shirt: '#8e4fd6' },
  { x: 1030, height: 490, shirt: '#1f7fd6' },
].map((person) => ({ ...person, skin: '#a5766a', arms: ARMS.both }));
const WAVES = [
  [150, 170, 95, 130],
  [150, 165, 150, 165],
  [95, 130, 155, 175],
  [140, 175, 120, 150],
];

/** Saves the page's frames, closes it, and returns their lines of an ffmpeg concat list. */
async function record(page, folder, name) {
  const devTools = await page.context().newCDPSession(page);
  const frames = [];
  devTools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    frames.push({ data, time: metadata.timestamp });
    devTools
      .send('Page.screencastFrameAck', { sessionId })
      .catch((error) => console.warn(`A frame was lost: ${error.message}`));
  });
  await devTools.send('Page.startScreencast', { format: 'jpeg', quality: 92 });
  await sleep(SHOT_MS);
  devTools.removeAllListeners('Page.screencastFrame');
  await devTools.send('Page.stopScreencast');
  await page.context().close();
  return frames.slice(0, -1).map(({ data, time }, index) => {
    writeFileSync(join(folder, `${name}-${index}.jpg`), data, 'base64');
    return `file ${name}-${index}.jpg\nduration ${Math.max(0.001, frames[index + 1].time - time)}`;
  });
}

async function atDesk(browser, url) {
  const page = await openPage(browser, `${url}?game=slice&mode=arcade&reach=full&seed=4`, {
    puppet: {},
    viewport: VIEWPORT,
  });
  await untilCamera(page, 'on');
  await page.evaluate(playByPuppet);
  await until(page, () => /Frenzy|Finale/.test(document.querySelector('#hud').innerText), undefined, 90_000);
  return page;
}

async function acrossRoom(browser, url) {
  const page = await openPage(browser, `${url}?game=bubbles&players=4&seed=4`, { puppet: {}, viewport: VIEWPORT });
  await showFigures(page, ...FAMILY);
  await until(page, (s) => s.players.length === 4);
  for (const [index, arms] of WAVES.entries()) await moveFigure(page, index, { arms }, 620 + 90 * index, true);
  await until(page, (s) => s.scores.every((score) => score >= 8));
  return page;
}

async function main() {
  const [site, browser] = await Promise.all([serveSite(), launch(['--autoplay-policy=no-user-gesture-required'])]);
  const folder = mkdtempSync(join(tmpdir(), 'wavecade-'));
  const title = await openPage(browser, `${site.url}?shouldUseCamera=false`);
  await untilScreen(title, 'title');
  await sleep(1000);
  await title.screenshot({ path: join(ROOT, 'docs/title.jpg'), quality: 85 });
  await title.close();

  const list = [];
  for (const shot of [atDesk, acrossRoom])
    list.push(...(await record(await shot(browser, site.url), folder, shot.name)));
  writeFileSync(join(folder, 'frames.txt'), list.join('\n'));
  execFileSync(
    'ffmpeg',
    [
      ...'-v error -y -f concat -i frames.txt -vf fps=25 -loop 0 -c:v libwebp_anim -quality 60'.split(' '),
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
