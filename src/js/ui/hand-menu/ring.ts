import { el } from '../../core/dom';
import { lerp, settle, type ScreenPoint } from '../../core/math';
import type { Cursor } from '../../input/cursor';
import { inColourOf } from '../elements';

/** How far the ring trails the hand when it is full: it grows steadier as it fills. */
const STEADYING_MS = 250;

/** A hand's pointer in the menus, which fills as the hand rests on a button. */
export class Ring {
  readonly element = el('div.hand-cursor', { hidden: '' }, el('span.ring'));
  private readonly at: ScreenPoint = { x: 0, y: 0 };

  /** Without a cursor it hides. */
  draw(cursor: Cursor | undefined, progress: number, elapsedMs: number): void {
    const { element, at } = this;
    const follow = element.hidden ? 1 : settle(elapsedMs, 1 + STEADYING_MS * progress);
    if (element.hidden !== !cursor) element.hidden = !cursor;
    if (!cursor) return;
    at.x = lerp(at.x, cursor.x, follow);
    at.y = lerp(at.y, cursor.y, follow);
    element.style.transform = `translate(${at.x}px, ${at.y}px)`;
    element.style.setProperty('--dwell', progress.toFixed(3));
    inColourOf(cursor.player ?? 0, element);
  }
}
