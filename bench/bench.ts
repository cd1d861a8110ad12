// Our built site beside the stock baseline, real hands first. See docs/benchmark.md.
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle, launch } from '../tests/rig/browser';
import { hasClips, hasFootage, photoPoses, photoRoom, ROOT } from '../tests/rig/pictures';
import { serveSite } from '../tests/rig/site';
import { byteTable, photoTable } from './checks';
import { costTable } from './costs';
import { gameTable } from './games';
import { labTable } from './lab';
import { oneThreadTable } from './one-thread';
import { pressTable } from './presses';
import { puppetTable } from './puppet';
import { CASES } from './puppet-cases';
import { armTable, askingTable, BODY_CLIPS, familyTable } from './real-bodies';
import { CLIPS, clipTable, harderTable, jointedTable, reachTable, senseTable } from './real-hands';
import { replayTable } from './replay';
import { bodyGameTable, moveGameTable, sceneTable } from './scene';
import { startTable } from './start-up';

const FOOTAGE_TABLES = {
  clips: clipTable,
  sense: senseTable,
  arms: armTable,
  asking: askingTable,
  family: familyTable,
  scene: sceneTable,
  'body-games': bodyGameTable,
  'move-games': moveGameTable,
  'one-thread': oneThreadTable,
  harder: harderTable,
  jointed: jointedTable,
  reach: reachTable,
  presses: pressTable,
  games: gameTable,
  replay: replayTable,
  footage: photoTable,
  costs: costTable,
  lab: labTable,
};
const OTHER_TABLES = { start: startTable, bytes: byteTable };

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    hand: { type: 'string', default: hasFootage ? 'photo' : 'emoji' },
    cases: { type: 'string', default: Object.keys({ ...FOOTAGE_TABLES, ...CASES, ...OTHER_TABLES }).join() },
    clips: { type: 'string' },
    'no-stock': { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});

async function once(label, measure) {
  const figures = await measure();
  if (flags.verbose)
    console.error(
      label,
      JSON.stringify(figures, (_, value) => +value?.toPrecision?.(3) || value),
    );
  return figures;
}

async function repeat(label, measure) {
  const runs = [];
  while (runs.length < Number(flags.runs)) runs.push(await once(label, measure));
  return runs;
}

/** The two sides take turns, so that a machine whose speed wanders treats them alike. */
const comparing = (urls) => async (label, measure) => {
  const result = { ours: [], stock: [] };
  do {
    for (const side of flags['no-stock'] ? ['ours'] : ['ours', 'stock'])
      result[side].push(await once(`${label} ${side}`, () => measure(urls[side])));
  } while (result.ours.length < Number(flags.runs));
  return result;
};

async function main() {
  const names = flags.cases.split(',');
  const [site, project] = await Promise.all([serveSite(), serveSite(ROOT)]);
  const stockScript = bundle(join(__dirname, 'stock.ts'));
  project.intercept = (path, response) =>
    path === '/bench/stock.js' && response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(stockScript);
  const urls = { ours: `${site.url}?game=slice&mode=zen&reach=full&seed=1`, stock: `${project.url}bench/stock.html?` };
  const browser = await launch(['--autoplay-policy=no-user-gesture-required']);
  const puppet = { ...(flags.hand === 'photo' && { poses: photoPoses() }), ...(hasFootage && { room: photoRoom() }) };
  const bench = {
    browser,
    site,
    project,
    urls,
    puppet,
    repeat,
    compare: comparing(urls),
    namedClips: flags.clips?.split(','),
    clips: flags.clips?.split(',') ?? [...CLIPS, ...BODY_CLIPS],
  };
  const print = async (tables) => {
    for (const name of Object.keys(tables)) if (names.includes(name)) console.log(await tables[name](bench));
  };

  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${flags.runs}`);
  if (hasClips) await print(FOOTAGE_TABLES);
  else console.log('There is no shared footage or no ffmpeg, so real hands are left out.');
  const cases = names.filter((name) => name in CASES);
  if (cases.length > 0) console.log(await puppetTable(bench, cases));
  await print(OTHER_TABLES);
  await browser.close();
  site.close();
  project.close();
}

main();
