// What lies under a point of the page, and what can be done with it.
import type { ScreenPoint } from '../core/math';

const ROLES = ['button', 'link', 'checkbox', 'radio', 'switch', 'tab', 'menuitem', 'option'];
const CLICKABLE = `a[href], button, input, select, textarea, summary, label, [onclick], ${ROLES.map((role) => `[role="${role}"]`).join()}`;

/** The innermost element, inside open shadow roots too. */
export function elementAt({ x, y }: ScreenPoint): Element {
  let element = document.elementFromPoint(x, y) ?? document.documentElement;
  for (let inner; (inner = element.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) element = inner;
  return element;
}

/** The element and all that contain it, from the inside out. */
export function lineage(element: Element | undefined): Element[] {
  const chain: Element[] = [];
  for (
    let each = element;
    each;
    each = each.assignedSlot ?? each.parentElement ?? (each.parentNode as ShadowRoot | null)?.host
  )
    chain.push(each);
  return chain;
}

export function isDisabled(element: Element): boolean {
  return lineage(element).some((each) => each.matches(':disabled:not(fieldset), [aria-disabled="true"]'));
}

/** A control, or whatever shows a mouse the pointing hand, as Pixi's canvas does over a button. */
export function clickableAt(element: Element): Element | undefined {
  if (isDisabled(element)) return undefined;
  const chain = lineage(element);
  const control = chain.find((each) => each.matches(CLICKABLE) || (each as HTMLElement).onclick);
  // The cursor is inherited, so the outermost element that has it is the one that was given it.
  const plain = control ? 0 : chain.findIndex((each) => getComputedStyle(each).cursor !== 'pointer');
  return control ?? (plain < 0 ? undefined : chain[plain - 1]);
}

/** What a drag along this axis scrolls. As with touch, `touch-action` and `draggable` keep a drag for the page's own code. */
export function scrollerAt(element: Element, axis: 'x' | 'y'): Element | undefined {
  const page = document.scrollingElement ?? document.documentElement;
  for (const each of lineage(element)) {
    const { touchAction, overflowX, overflowY } = getComputedStyle(each);
    if (!new RegExp(`auto|manipulation|pan-${axis}`).test(touchAction) || each.matches('[draggable="true"]'))
      return undefined;
    const overflow = axis === 'x' ? overflowX : overflowY;
    const room = axis === 'x' ? each.scrollWidth - each.clientWidth : each.scrollHeight - each.clientHeight;
    if (room > 0 && (each === page ? overflow !== 'hidden' : /auto|scroll/.test(overflow))) return each;
  }
  return undefined;
}
