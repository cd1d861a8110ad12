import { el } from '../../core/dom';
import { everyone } from '../../core/players';

/** A dashed line between each two players' lanes. */
export function dividers(players: number): HTMLElement[] {
  return everyone(players - 1).map((player) => {
    const line = el('div.divider');
    line.style.left = `${(100 * (player + 1)) / players}%`;
    return line;
  });
}
