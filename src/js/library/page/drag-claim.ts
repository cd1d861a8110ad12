// A mouse drags with its button and scrolls with its wheel. A hand has one gesture for both, so the page is asked.
import type { PressResponse } from './pointer';
import type { Axis } from './scrollers';
import { closest, controlAt, lineage } from './targets';

const DRAG_CURSORS = /grab|move|resize|crosshair|all-scroll/;

/** Who gets a drag along this axis, by what the page declares; `unsure` if only its answer to a move can tell. */
export function claimOn(pressed: Element, axis: Axis, reception: PressResponse): 'page' | 'scroll' | 'unsure' {
  const actions = untilScroller(pressed).map((each) => getComputedStyle(each).touchAction);
  const pans = new RegExp(`auto|manipulation|pan-(${axis === 'x' ? 'x|left|right' : 'y|up|down'})`);
  if (reception === 'pointer' || !actions.every((action) => pans.test(action))) return 'page';
  if (actions.some((action) => action.includes('pan-'))) return 'scroll';
  if (closest(pressed, '[role="slider"]') || DRAG_CURSORS.test(getComputedStyle(pressed).cursor)) return 'page';
  // A control prevents `mousedown` to leave the focus where it is; anything else does so to be dragged.
  if (controlAt(pressed)) return 'scroll';
  return reception === 'mouse' ? 'page' : 'unsure';
}

/** As with touch, elements outside the nearest scroller are ignored. */
function untilScroller(element: Element): Element[] {
  const chain = lineage(element);
  const scroller = chain.findIndex((each) => /auto|scroll/.test(getComputedStyle(each).overflow));
  return scroller < 0 ? chain : chain.slice(0, scroller + 1);
}
