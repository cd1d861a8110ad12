// What standing the players in the scene costs, beside showing their video. The two take turns.
import { measureArms, measureTape } from '../tests/rig/measure-tape';
import { bodyTape, clipTape } from '../tests/rig/tapes';
import { cell, figure, markdown, pair, verdict } from './table';

const PLAYERS = { 'pointing-3': 1, dancer: 1, 'two-dancers': 2, 'four-dancers': 4 };
/** For one player. */
const TARGET = { fps: 50, fpsOverVideo: 55, mayCost: 0.03 };
const MEASURE_MS = 12_000;

export async function sceneTable({ browser, repeat, urls }) {
  const rows = [];
  for (const [clip, players] of Object.entries(PLAYERS)) {
    const [measure, tape] = clip.includes('dancer') ? [measureArms, bodyTape(clip)] : [measureTape, clipTape(clip)];
    const as = (video) => measure(browser, `${urls.ours}&players=${players}&video=${video}`, tape, MEASURE_MS);
    const runs = await repeat(clip, async () => ({ scene: await as('scene'), show: await as('show') }));
    const result = { ours: runs.map(({ scene }) => scene), stock: runs.map(({ show }) => show) };
    const cost = figure(result.stock, 'held') - figure(result.ours, 'held');
    const met = players > 1 ? '' : verdict(figure(result.ours, 'fps') >= TARGET.fps && cost <= TARGET.mayCost);
    rows.push([clip, pair(result, 'held'), pair(result, 'on'), pair(result, 'fps', 0), pair(result, 'lines', 0), met]);
  }
  return markdown('video=scene / video=show', ['Clip', 'held', 'on', 'fps', 'Canvas lines', 'Met'], rows);
}

/** The games for the whole body, in front of a real dancer. */
export async function bodyGameTable({ browser, repeat, site }) {
  const rows = [];
  for (const game of ['keeper', 'shapes', 'beat', 'bubbles']) {
    const as = (video) =>
      measureArms(browser, `${site.url}?game=${game}&seed=1&video=${video}`, bodyTape('dancer'), MEASURE_MS);
    const runs = await repeat(game, async () => ({ scene: await as('scene'), show: await as('show') }));
    const result = { ours: runs.map(({ scene }) => scene), stock: runs.map(({ show }) => show) };
    const isMet = figure(result.ours, 'fps') >= TARGET.fps && figure(result.stock, 'fps') >= TARGET.fpsOverVideo;
    rows.push([game, pair(result, 'fps', 0), pair(result, 'lines', 0), verdict(isMet)]);
  }
  return markdown('video=scene / video=show', ['Game', 'fps', 'Canvas lines', 'Met'], rows);
}

/** Four real dancers in each game of moves, and in Keeper, whose frame rate those must reach. The games take turns. */
export async function moveGameTable({ browser, repeat, site }) {
  const games = ['keeper', 'dash', 'bowling', 'dance'];
  const runs = await repeat('four players', async () => {
    const figures = {};
    for (const game of games) {
      const url = `${site.url}?game=${game}&seed=1&players=4&video=scene`;
      figures[game] = await measureArms(browser, url, bodyTape('four-dancers'), MEASURE_MS);
    }
    return figures;
  });
  const of = (game, name) =>
    figure(
      runs.map((run) => run[game]),
      name,
    );
  const rows = games.map((game) => [
    game,
    cell(of(game, 'fps'), 0),
    cell(of(game, 'fps') / of('keeper', 'fps')),
    cell(of(game, 'lines'), 0),
  ]);
  return markdown('Four players in the scene', ['Game', 'fps', 'Times Keeper', 'Canvas lines'], rows);
}
