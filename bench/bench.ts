// Our built site during a Slice round, beside the stock baseline. See docs/benchmark.md.
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle, launch, openPage, untilCamera } from '../tests/rig/browser';
import { kilobytesBeforePlay } from '../tests/rig/bytes';
import { ghostFrames, pointingMisses } from '../tests/rig/footage';
import { hasClips, hasFootage, photoPoses, photoRoom, ROOT } from '../tests/rig/pictures';
import { serveSite } from '../tests/rig/site';
import { CASES } from './cases';
import { table } from './table';

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    hand: { type: 'string', default: hasFootage ? 'photo' : 'emoji' },
    cases: { type: 'string', default: [...Object.keys(CASES), 'footage', 'bytes'].join() },
    'no-stock': { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});

async function main() {
  const names = flags.cases.split(',');
  const puppet = { ...(flags.hand === 'photo' && { poses: photoPoses() }), ...(hasFootage && { room: photoRoom() }) };
  const [site, project] = await Promise.all([serveSite(), serveSite(ROOT)]);
  project.intercept = (path, response) =>
    path === '/bench/stock.js' &&
    response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(bundle(join(__dirname, 'stock.ts')));
  const urls = { ours: `${site.url}?game=slice&mode=zen&reach=full&seed=1`, stock: `${project.url}bench/stock.html?` };
  const browser = await launch(['--autoplay-policy=no-user-gesture-required']);
  const runs = { ours: {}, stock: {} };
  if (!hasFootage) console.log('There is no shared footage: the room is painted, and the footage rows are left out.');

  for (let run = 1; run <= Number(flags.runs); run++) {
    for (const name of names.filter((each) => each in CASES)) {
      for (const side of flags['no-stock'] ? ['ours'] : ['ours', 'stock']) {
        const page = await openPage(browser, `${urls[side]}&players=${name === 'two' ? 2 : 1}`, { puppet });
        await untilCamera(page, 'on');
        const figures = await CASES[name](page);
        (runs[side][name] ??= []).push(figures);
        if (flags.verbose)
          console.error(
            run,
            name,
            side,
            JSON.stringify(figures, (_, value) => (value?.toPrecision ? +value.toPrecision(3) : value)),
          );
        await page.context().close();
      }
    }
    console.error(`Run ${run} of ${flags.runs} is done.`);
  }
  if (names.includes('footage') && hasClips) {
    const misses = Object.values<number>(await pointingMisses(browser, urls.ours));
    runs.ours.footage = [
      { pointing: misses.filter((miss) => miss <= 12).length, ghosts: await ghostFrames(urls.ours) },
    ];
  }
  if (names.includes('bytes')) {
    runs.ours.bytes = [
      {
        mouse: await kilobytesBeforePlay(browser, site, false),
        camera: await kilobytesBeforePlay(browser, site, true),
      },
    ];
  }
  console.log(
    `\nChromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, the ${flags.hand} hand, medians of ${flags.runs}\n`,
  );
  console.log(table(runs));
  await browser.close();
  site.close();
  project.close();
}

main();
