const atLeast = (floor) => ({ text: `≥ ${floor}`, holds: (ours) => ours >= floor });
const atMost = (ceiling) => ({ text: `≤ ${ceiling}`, holds: (ours) => ours <= ceiling });
const versus = (text, holds) => ({ text, holds });

/** Label, case, figure, decimals, target. */
const ROWS = [
  ['Game fps', 'wave', 'fps', 1, versus('≥ 4× stock, and 55', (ours, stock) => ours >= Math.max(4 * stock, 55))],
  ['Tracker results a second', 'wave', 'trackerHz', 1, versus('≥ 2× stock', (ours, stock) => ours >= 2 * stock)],
  ['0.8 m, 1 Hz: held', 'wave', 'held', 2, atLeast(0.95)],
  ['0.8 m, 1 Hz: lag, ms', 'wave', 'lag', 0, versus('≤ 1/5 of stock', (ours, stock) => ours <= stock / 5)],
  ['0.8 m, 1 Hz: error', 'wave', 'error', 2, versus('≤ 1/8 of stock', (ours, stock) => ours <= stock / 8)],
  ['0.8 m, 2 Hz: held', 'fast', 'held', 2, atLeast(0.8)],
  ['2.5 m, 1 Hz: held', 'sofa', 'held', 2, atLeast(0.9)],
  ['3.5 m, 1 Hz: held', 'far', 'held', 2, atLeast(0.9)],
  ['Zigzag: held', 'zigzag', 'held', 2],
  ['Sudden stops: held', 'stops', 'held', 2],
  ['Still hand: jitter', 'still', 'jitter', 4, versus('≤ stock', (ours, stock) => ours <= stock)],
  ['Two hands: held, the worse', 'two', 'held', 2, atLeast(0.9)],
  ['Two hands: game fps', 'two', 'fps', 1],
  ['Two hands: tracker results a second', 'two', 'trackerHz', 1],
  ['Pointer for a raised hand at 0.8 m, s', 'raiseNear', 'seconds', 2, atMost(0.5)],
  ['Pointer for a raised hand at 3.5 m, s', 'raiseFar', 'seconds', 2, atMost(1.5)],
  ['Pointing photos within 12 px, of 8', 'footage', 'pointing', 0, atLeast(8)],
  ['No-hands clips: frames with a pointer', 'footage', 'ghosts', 0, atMost(0)],
  ['KB before mouse play, gzipped', 'bytes', 'mouse', 0, atMost(500)],
  ['KB before camera play, gzipped', 'bytes', 'camera', 0, atMost(7500)],
] as const;

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** `runs` is { ours, stock }, each a list of figures by case. Returns a Markdown table. */
export function table(runs) {
  const lines = ['| Case | Ours | Stock | Ratio | Target | Met |', '| --- | --- | --- | --- | --- | --- |'];
  for (const [label, name, figure, decimals, target] of ROWS) {
    const [ours, stock] = [runs.ours, runs.stock].map((side) =>
      median((side[name] ?? []).map((run) => (Number.isNaN(run[figure]) ? Infinity : run[figure]))),
    );
    if (ours === undefined) continue;
    const cell = (value) => (value === undefined ? '' : value === Infinity ? 'never' : value.toFixed(decimals));
    const ratio = Number.isFinite(ours / stock) && Number.isFinite(stock) ? `${(ours / stock).toFixed(2)}×` : '';
    const verdict = target ? (target.holds(ours, stock) ? 'yes' : 'NO') : '';
    lines.push(`| ${[label, cell(ours), cell(stock), ratio, target?.text ?? '', verdict].join(' | ')} |`);
  }
  return lines.join('\n');
}
