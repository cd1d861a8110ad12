// What lies under a point of the page, and what can be done with it.
import type { ScreenPoint } from '../../core/math';

const ROLES = 'button link checkbox radio switch tab option treeitem combobox slider textbox'.split(' ');
const CLICKABLE = `a[href], button, input, select, option, textarea, summary, label, video[controls], [contenteditable]:not([contenteditable="false"]),
  [role^="menuitem"], ${ROLES.map((role) => `[role="${role}"]`).join()}`;
const HANDLERS = ['onclick', 'onmousedown', 'onpointerdown'] as const;
/** Pixels. A box no taller than this around a combobox is its face, as in react-select. */
const FIELD_HEIGHT = 80;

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

/** `Element.closest`, through shadow roots. */
export function closest<Found extends Element = HTMLElement>(
  element: Element | undefined,
  selector: string,
): Found | undefined {
  return lineage(element).find((each): each is Found => each.matches(selector));
}

export function isDisabled(element: Element | undefined): boolean {
  return closest(element, ':disabled:not(fieldset)') !== undefined;
}

export function controlAt(element: Element): Element | undefined {
  return closest(element, CLICKABLE);
}

/** A control, or whatever shows a mouse the pointing hand, as Pixi's canvas does over a button. */
export function clickableAt(element: Element): Element | undefined {
  if (isDisabled(element) || closest(element, '[aria-disabled="true"]')) return undefined;
  const chain = lineage(element);
  const control = chain.find((each) => each.matches(CLICKABLE) || hasHandler(each as HTMLElement));
  // The cursor is inherited, so the outermost element that has it is the one that was given it.
  const plain = control ? 0 : chain.findIndex((each) => getComputedStyle(each).cursor !== 'pointer');
  return control ?? chain[plain - 1] ?? chain.slice(0, 3).filter(isFieldFace).pop();
}

/** React gives the elements that it renders into an `onclick` that does nothing. */
function hasHandler(element: HTMLElement): boolean {
  const isRoot = (): boolean =>
    element === document.body || Object.keys(element).some((key) => key.startsWith('__reactContainer'));
  return HANDLERS.some((name) => element[name] && !(/\{\s*\}$/.test(String(element[name])) && isRoot()));
}

function isFieldFace(element: Element): boolean {
  return element.clientHeight <= FIELD_HEIGHT && element.querySelector('input[role="combobox"]:enabled') !== null;
}
