import type { Viewport } from '../core/viewport';
import type { Cursor } from '../input/cursor';
import type { Cursors } from '../input/cursors';
import { Anchors } from '../input/anchors';
import { PageHand } from './page-hand';

/** Gives each cursor a hand on the page, for as long as it lasts. */
export class PageControl {
  private readonly hands = new Map<Cursor, PageHand>();
  private readonly anchors: Anchors;

  constructor(
    private readonly cursors: Cursors,
    private readonly viewport: Viewport,
    private readonly dwellMs: number,
  ) {
    this.anchors = new Anchors(viewport);
    cursors.pressed.on(({ cursor, aim }) => this.hands.get(cursor)?.press(aim));
  }

  progressOf(cursor: Cursor): number {
    return this.hands.get(cursor)?.dwell.progress ?? 0;
  }

  update(elapsedMs: number): void {
    const { hands, anchors } = this;
    for (const [cursor, hand] of hands) if (cursor.hasEnded && hands.delete(cursor)) hand.end();
    for (const cursor of this.cursors.all) {
      if (cursor.hasEnded || hands.has(cursor)) continue;
      hands.set(cursor, new PageHand(cursor, hands.size === 0, this.dwellMs, this.viewport, anchors));
    }
    anchors.update([...hands.values()], elapsedMs);
    for (const hand of hands.values()) hand.update(elapsedMs);
  }
}
