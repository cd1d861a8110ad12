// Real hands and a real body beside stock, in a browser that has half of this machine.
import { launchOnOneThread } from '../tests/rig/browser';
import { measureArms, measureTape } from '../tests/rig/measure-tape';
import { bodyTape, clipTape } from '../tests/rig/tapes';
import { DESK, lead, MAY_TRAIL_BY } from './real-hands';
import { cell, figure, markdown, pair, verdict } from './table';

const MEASURE_MS = { desk: 12_000, body: 14_000 };
const TARGET = { desk: { held: 0.93, on: 0.75 }, held: 0.9, fps: 29, hitches: 0.05 };

function row(clip, result, isOnHand) {
  const isEven = figure(result.ours, 'fps') >= TARGET.fps && figure(result.ours, 'hitches') <= TARGET.hitches;
  const figures = ['held', 'on'].map((name) => pair(result, name));
  const rates = [pair(result, 'readings', 0), pair(result, 'fps', 0), cell(figure(result.ours, 'hitches'))];
  return [clip, ...figures, ...rates, verdict(isOnHand && isEven)];
}

export async function oneThreadTable({ compare, urls, clips }) {
  const browser = await launchOnOneThread(['--autoplay-policy=no-user-gesture-required']);
  const [rows, desk] = [[], []];
  for (const clip of DESK.filter((name) => clips.includes(name))) {
    desk.push(await compare(clip, (url) => measureTape(browser, url, clipTape(clip), MEASURE_MS.desk)));
    rows.push(row(clip, desk.at(-1), lead(desk.at(-1)) >= -MAY_TRAIL_BY));
  }
  if (desk.length === DESK.length) {
    const mean = (side, name) => desk.reduce((sum, result) => sum + figure(result[side], name), 0) / desk.length;
    const means = ['held', 'on'].map((name) => `${cell(mean('ours', name))} / ${cell(mean('stock', name))}`);
    const isMet = Object.entries(TARGET.desk).every(([name, least]) => mean('ours', name) >= least);
    rows.push(['Mean', ...means, '', '', '', verdict(isMet)]);
  }
  if (clips.includes('dancer')) {
    const result = await compare('dancer', (url) =>
      measureArms(browser, url === urls.stock ? `${url}bodies` : url, bodyTape('dancer'), MEASURE_MS.body),
    );
    rows.push(row('dancer', result, figure(result.ours, 'held') >= TARGET.held));
  }
  await browser.close();
  const head = ['Clip', 'held', 'on', 'Readings of a hand', 'fps', 'Frames over 50 ms', 'Met'];
  return markdown('On one thread, ours / stock', head, rows);
}
