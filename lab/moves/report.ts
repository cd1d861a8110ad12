// `npm run lab -- --moves`: the jumps, ducks and steps in one video, or in all that have labels for them.
import { median } from '../../src/js/core/math';
import { openClip } from '../footage/clip';
import { VARIATIONS, type VariationName } from '../footage/variations';
import type { Flags } from '../flags';
import { MACHINES } from '../machine/machines';
import { playersIn } from '../measure';
import { footage } from '../paths';
import { secondsText } from '../report';
import { requireFootage } from '../table/plan';
import { moveFigures, type MoveFigures } from './figures';
import { moveLabels } from './labels';
import { playMoves, type SeenMove } from './play';

export async function listMoves(file: string, { machine, variation, players }: Flags): Promise<SeenMove[]> {
  const clip = openClip(file, variation);
  const moves = await playMoves(clip, { machine: MACHINES[machine], options: { players: players ?? playersIn(clip) } });
  for (const { at, seat, kind } of moves) console.log(`${secondsText(at).padStart(8)}  seat ${seat + 1}  ${kind}`);
  if (moves.length === 0) console.log('Nobody jumped, ducked or stepped.');
  return moves;
}

export async function judgeMoves({ machine, variation: only }: Flags): Promise<Record<string, MoveFigures>> {
  requireFootage();
  // Every run begins at the clip's start, so `later` would be the same as `plain`.
  const variations = only ? [only] : (Object.keys(VARIATIONS) as VariationName[]).filter((name) => name !== 'later');
  const rows: Record<string, MoveFigures> = {};
  for (const variation of variations) {
    for (const [name, labels] of Object.entries(moveLabels())) {
      const clip = openClip(footage(`bodies/${name}.mp4`), variation);
      const moves = await playMoves(clip, { machine: MACHINES[machine], options: { players: playersIn(clip) } });
      const row = (rows[`${name}, ${variation}`] = moveFigures(clip, labels, moves));
      console.log(lineOf(`${name}, ${variation}`, [row]));
    }
  }
  console.log(lineOf('All', Object.values(rows)));
  return rows;
}

function lineOf(name: string, rows: readonly MoveFigures[]): string {
  const [found, labelled, falseMoves, seconds] = (['found', 'labelled', 'falseMoves', 'seconds'] as const).map((part) =>
    rows.reduce((sum, row) => sum + row[part], 0).toFixed(0),
  );
  const delays = rows.flatMap(({ delaysMs }) => delaysMs.map(Math.round));
  const late = delays.length > 0 ? `; jumps after ${median(delays)} ms, and ${Math.max(...delays)} at most` : '';
  return `${name.padEnd(30)} ${found} of ${labelled} found, ${falseMoves} false in ${seconds} s${late}`;
}
