// The frame rate of every game, played by the jointed hand or hands, at 1280×720.
import { jointedTape } from '../tests/rig/jointed-tapes';
import { measureTape } from '../tests/rig/measure-tape';
import { cell, figure, markdown, verdict } from './table';

/** Game, players, and hands if there are more. */
const ROUNDS = [
  ['slice', 1],
  ['slice', 1, 2],
  ['slice', 2],
  ['ducks', 1],
  ['pairs', 1],
  ['pairs', 2],
  ['snowball', 1],
  ['snowball', 2],
  ['keeper', 1],
  ['beat', 1],
  ['bubbles', 1],
] as const;
const TARGETS = { fps: 55, lines: 720 };

export async function gameTable({ browser, repeat, site }) {
  const rows = [];
  for (const [game, players, hands = players] of ROUNDS) {
    const tape = await jointedTape(browser, hands > 1 ? 'two' : 'dark-skin');
    const url = `${site.url}?game=${game}&mode=arcade&players=${players}&seed=1`;
    const options = { viewport: { width: 1280, height: 720 } };
    const runs = await repeat(`${game} ${players}`, () => measureTape(browser, url, tape, 8000, options));
    const [fps, lines, readings] = ['fps', 'lines', 'readings'].map((name) => figure(runs, name));
    rows.push([
      game,
      players,
      hands,
      cell(fps, 1),
      lines,
      cell(readings, 0),
      verdict(fps >= TARGETS.fps && lines >= TARGETS.lines),
    ]);
  }
  return markdown('Frame rates', ['Game', 'Players', 'Hands', 'fps', 'Canvas lines', 'Readings a second', 'Met'], rows);
}
