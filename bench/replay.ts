// What recording the replay costs, on the same clips with it on and off.
import { measureTape } from '../tests/rig/measure-tape';
import { clipTape } from '../tests/rig/tapes';
import { cell, figure, markdown, verdict } from './table';

const TARGETS = { fpsKept: 0.95, mayTrailBy: 0.02, megabytes: 40 };

export async function replayTable({ browser, repeat, urls }) {
  const rows = [];
  for (const clip of ['pointing-3', 'arm-circle']) {
    const measure = (recordsReplay) => {
      const init = `localStorage.wavecade = '${JSON.stringify({ version: 2, settings: { recordsReplay } })}'`;
      return measureTape(browser, urls.ours, clipTape(clip), 8000, { init, viewport: { width: 1280, height: 720 } });
    };
    const runs = await repeat(`${clip} replay`, async () => [await measure(true), await measure(false)]);
    const [on, off] = [0, 1].map(
      (side) => (name) =>
        figure(
          runs.map((run) => run[side]),
          name,
        ),
    );
    const isMet =
      on('fps') >= TARGETS.fpsKept * off('fps') &&
      on('megabytes') <= TARGETS.megabytes &&
      ['held', 'on'].every((name) => on(name) >= off(name) - TARGETS.mayTrailBy);
    const both = (name, decimals) => `${cell(on(name), decimals)} / ${cell(off(name), decimals)}`;
    rows.push([clip, both('fps', 1), both('held', 2), both('on', 2), cell(on('megabytes'), 1), verdict(isMet)]);
  }
  return markdown('The replay, recording / not', ['Clip', 'fps', 'held', 'on', 'MB', 'Met'], rows);
}
