// A rigid picture of a hand on a known path: exact lag and jitter, and distances that no clip has.
import { openPage, untilCamera } from '../tests/rig/browser';
import { CASES } from './puppet-cases';
import { cell, figure, markdown, verdict } from './table';

const atLeast = (floor) => ({ text: `≥ ${floor}`, holds: (ours) => ours >= floor });
const atMost = (ceiling) => ({ text: `≤ ${ceiling}`, holds: (ours) => ours <= ceiling });
const versus = (text, holds) => ({ text, holds });
/** Figures of a pointer's place, which say nothing about a baseline that mostly had no pointer. */
const OF_A_POINTER = ['held', 'lag', 'error', 'jitter'];

/** Label, case, figure, decimals, target. */
const ROWS = [
  ['Game fps', 'wave', 'fps', 1, atLeast(55)],
  ['Frames analysed a second', 'wave', 'trackerHz', 1],
  ['Model readings a second', 'wave', 'readings', 1],
  ['0.8 m, 1 Hz: held', 'wave', 'held', 2, atLeast(0.95)],
  ['0.8 m, 1 Hz: lag, ms', 'wave', 'lag', 0, atMost(60)],
  ['0.8 m, 1 Hz: error', 'wave', 'error', 2],
  ['0.8 m, 2 Hz: held', 'fast', 'held', 2, atLeast(0.8)],
  ['2.5 m, 1 Hz: held', 'sofa', 'held', 2, atLeast(0.9)],
  ['3.5 m, 1 Hz: held', 'far', 'held', 2, atLeast(0.9)],
  ['Zigzag: held', 'zigzag', 'held', 2],
  ['Sudden stops: held', 'stops', 'held', 2],
  ['Still hand: jitter', 'still', 'jitter', 4, versus('≤ stock', (ours, stock) => ours <= stock)],
  ['Two hands: held, the worse', 'two', 'held', 2, atLeast(0.9)],
  ['Two hands: game fps', 'two', 'fps', 1, atLeast(55)],
  ['Pointer for a raised hand at 0.8 m, s', 'raiseNear', 'seconds', 2, atMost(0.5)],
  ['Pointer for a raised hand at 3.5 m, s', 'raiseFar', 'seconds', 2, atMost(1.5)],
] as const;

export async function puppetTable({ browser, puppet, compare }, names) {
  const results = {};
  for (const name of names) {
    results[name] = await compare(name, async (url) => {
      const page = await openPage(browser, `${url}&players=${name === 'two' ? 2 : 1}`, { puppet });
      await untilCamera(page, 'on');
      return CASES[name](page).finally(() => page.context().close());
    });
  }
  const rows = ROWS.filter(([, name]) => name in results).map(([label, name, which, decimals, target]) => {
    const [ours, stock] = [figure(results[name].ours, which), figure(results[name].stock, which)];
    const hadNoPointer = OF_A_POINTER.includes(which) && figure(results[name].stock, 'lost') > 0.5;
    const ratio = !hadNoPointer && Number.isFinite(ours / stock + stock) ? `${cell(ours / stock)}×` : '';
    const judged = target ? [target.text, verdict(target.holds(ours, stock ?? Infinity))] : ['', ''];
    return [label, cell(ours, decimals), hadNoPointer ? 'no pointer' : cell(stock, decimals), ratio, ...judged];
  });
  return markdown('The puppet', ['Case', 'Ours', 'Stock', 'Ratio', 'Target', 'Met'], rows);
}
