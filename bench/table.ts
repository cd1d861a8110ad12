export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** The median of one figure over some runs. A run that never got it counts as endless. */
export const figure = (runs, name) =>
  median((runs ?? []).map((run) => (Number.isNaN(run[name] ?? NaN) ? Infinity : run[name])));

/** How far apart the best and the worst run are. */
export const spread = (runs, name) =>
  Math.max(...runs.map((run) => run[name])) - Math.min(...runs.map((run) => run[name]));

export const cell = (value, decimals = 2) =>
  value === undefined ? '' : value === Infinity ? 'never' : value.toFixed(decimals);
export const verdict = (isMet) => (isMet ? 'yes' : 'NO');

export function markdown(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return `\n### ${title}\n\n${lines.join('\n')}`;
}

/** One figure as ours / stock. */
export const pair = ({ ours, stock }, name, decimals = 2) =>
  [ours, stock].flatMap((runs) => (runs.length > 0 ? cell(figure(runs, name), decimals) : [])).join(' / ');
