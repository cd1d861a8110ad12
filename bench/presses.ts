// Presses that nobody made, and presses that somebody did.
import { labelledPresses, PRESS_TAPES } from '../tests/rig/labelled-presses';
import { measureTape } from '../tests/rig/measure-tape';
import { labels } from '../tests/rig/pictures';
import { clipTape } from '../tests/rig/tapes';
import { cell, figure, markdown, verdict } from './table';

const FREE_MS = 12_000;
const TARGETS = { strays: 1, delayMs: 200, miss: 0.2 };

export async function pressTable({ browser, repeat, site }) {
  const url = (game) => `${site.url}?game=${game}&mode=zen&reach=full&seed=1`;
  const free = await repeat('press-free', async () => {
    let presses = 0;
    for (const game of ['ducks', 'slice'])
      for (const clip of labels().pressFree)
        presses += (await measureTape(browser, url(game), clipTape(clip), FREE_MS)).presses;
    return { presses };
  });
  const strays = figure(free, 'presses');
  const rows = [
    ['Eight clips without a press, in Ducks and in Slice', '', strays, '', '', verdict(strays <= TARGETS.strays)],
  ];
  for (const name of PRESS_TAPES) {
    const runs = await repeat(name, async () => {
      const { found, strays } = await labelledPresses(browser, url('ducks'), name);
      const worst = (which) => Math.max(...found.map((press) => press?.[which] ?? Infinity));
      return {
        required: found.length,
        found: found.filter(Boolean).length,
        strays,
        delay: worst('delay'),
        miss: worst('miss'),
      };
    });
    const [required, found, others, delay, miss] = Object.keys(runs[0]).map((which) => figure(runs, which));
    const isMet = others === 0 && delay <= TARGETS.delayMs && miss <= TARGETS.miss;
    rows.push([name, `${found} of ${required}`, others, cell(delay, 0), cell(miss), verdict(isMet)]);
  }
  return markdown('Presses', ['Tape', 'Found', 'False', 'Worst delay, ms', 'Worst miss', 'Met'], rows);
}
