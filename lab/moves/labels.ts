// The labels of moves, which docs/lab.md describes.
import { readFileSync } from 'node:fs';
import type { MoveKind } from '../../src/js/input/moves/move';
import { footage } from '../paths';

/** Each kind lists the seconds at which that move is at its furthest. */
export interface MoveLabels extends Partial<Record<MoveKind, number[]>> {
  /** Whose moves they are, by their place in the clip's other labels. */
  person?: number;
  /** These may be reported or not. */
  allowed?: MoveKind[];
}

/** By clip. */
export function moveLabels(): Record<string, MoveLabels> {
  return JSON.parse(readFileSync(footage('moves.json'), 'utf8'));
}
