import { lineage } from './targets';

type Kind = 'out' | 'leave' | 'over' | 'enter';

/** Remembers what a pointer is over, and tells the elements that it leaves and enters. */
export class Crossing {
  /** As it was when entered, since the page may have taken it apart since. */
  private chain: Element[] = [];

  constructor(private readonly send: (target: EventTarget, kind: Kind, fields: MouseEventInit) => void) {}

  /** Or, if that has been removed, what was around it. */
  get over(): Element | undefined {
    return this.chain.find(({ isConnected }) => isConnected);
  }

  cross(next: Element | undefined, fields?: MouseEventInit): void {
    const left = this.chain;
    if (next === left[0]) return;
    const send = (target: EventTarget, kind: Kind, relatedTarget?: Element): void =>
      this.send(target, kind, { ...fields, relatedTarget });
    const entered = (this.chain = lineage(next));
    const previous = left[0]?.isConnected ? left[0] : undefined;
    if (previous) send(previous, 'out', next);
    for (const each of left) if (each.isConnected && !entered.includes(each)) send(each, 'leave', next);
    if (!next) return send(document, 'leave', next);
    send(next, 'over', previous);
    if (left.length === 0) send(document, 'enter', previous);
    for (const each of [...entered].reverse()) if (!left.includes(each)) send(each, 'enter', previous);
  }
}
