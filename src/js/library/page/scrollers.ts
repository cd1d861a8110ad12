// Finds what the browser would scroll.
import { lineage } from './targets';

export type Axis = 'x' | 'y';

const NAMES = {
  x: {
    side: 'left',
    position: 'scrollLeft',
    size: 'scrollWidth',
    shown: 'clientWidth',
    overflow: 'overflowX',
    chain: 'overscrollBehaviorX',
  },
  y: {
    side: 'top',
    position: 'scrollTop',
    size: 'scrollHeight',
    shown: 'clientHeight',
    overflow: 'overflowY',
    chain: 'overscrollBehaviorY',
  },
} as const;

/** One axis of something that scrolls. */
export class Scroller {
  private readonly names: (typeof NAMES)[Axis];

  constructor(
    readonly element: Element,
    readonly axis: Axis,
  ) {
    this.names = NAMES[axis];
  }

  /** The same element's other axis. */
  get crossing(): Scroller {
    return new Scroller(this.element, this.axis === 'x' ? 'y' : 'x');
  }

  get position(): number {
    return this.element[this.names.position];
  }

  get shown(): number {
    return this.element[this.names.shown];
  }

  /** Whether a person could scroll it: `overflow: hidden` is a lock, though a script can scroll that. */
  get isFree(): boolean {
    const { element, names } = this;
    const isPage = element === page();
    const overflow = getComputedStyle(isPage ? ruleOfPage() : element)[names.overflow];
    const mayScroll = isPage ? !/hidden|clip/.test(overflow) : /auto|scroll/.test(overflow) && element !== ruleOfPage();
    return mayScroll && element[names.size] > element[names.shown];
  }

  get stopsChain(): boolean {
    const style = getComputedStyle(this.element);
    return /contain|none/.test(style[this.names.chain]) && style[this.names.overflow] !== 'visible';
  }

  scrollBy(pixels: number): void {
    this.element.scrollBy({ [this.names.side]: pixels, behavior: 'instant' });
  }

  scrollTo(position: number): void {
    this.element.scrollTo({ [this.names.side]: position, behavior: 'instant' });
  }

  /** It is tried, since where scrolling starts depends on the direction of text and of flex boxes. */
  hasRoom(direction: number): boolean {
    const { position } = this;
    this.scrollBy(direction * this.shown);
    const hasMoved = Math.abs(this.position - position) >= 1;
    this.scrollTo(position);
    return hasMoved;
  }
}

/** The innermost that has room in this direction; or else the innermost of all, in case the hand turns back. */
export function scrollerAt(element: Element, axis: Axis, direction: number): Scroller | undefined {
  let innermost: Scroller | undefined;
  for (const each of containers(element)) {
    const scroller = new Scroller(each, axis);
    if (scroller.isFree && scroller.hasRoom(direction)) return scroller;
    if (scroller.isFree) innermost ??= scroller;
    if (scroller.stopsChain) break;
  }
  return innermost;
}

function page(): Element {
  return document.scrollingElement ?? document.documentElement;
}

/** The page scrolls by the `overflow` of `<html>`, or if that has none, of `<body>`, which then does not scroll itself. */
function ruleOfPage(): Element {
  const root = document.documentElement;
  return getComputedStyle(root).overflow === 'visible' ? (document.body ?? root) : root;
}

/** A positioned box does not move with every scroller around it, and does not pass scrolling on to those. */
function containers(element: Element): Element[] {
  let escaping = 'static';
  const chain = lineage(element).filter((each) => {
    const { position, transform } = getComputedStyle(each);
    const holds = transform !== 'none' || (escaping === 'absolute' ? position !== 'static' : escaping !== 'fixed');
    if (holds) escaping = position;
    return holds && each !== page() && each !== document.documentElement;
  });
  return [...chain, page()];
}
