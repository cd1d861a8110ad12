import { isWebKit } from '../../core/browser';
import { Crossing } from './crossing';
import { mouseFields, type MouseState } from './events';
import { isDisabled } from './targets';

/** A page knows only one mouse. It goes to a hand that presses, unless the other hand is pressing with it. */
export class Mouse {
  private owner: MouseState | undefined;
  private readonly crossing = new Crossing((target, kind, fields) => this.send(target, `mouse${kind}`, fields));

  isHeldBy(hand: MouseState): boolean {
    return (this.owner ??= hand) === hand;
  }

  offerTo(hand: MouseState): void {
    if (!this.owner?.isDown) this.owner = hand;
  }

  takeFrom(hand: MouseState): void {
    if (this.owner !== hand) return;
    this.crossing.cross(undefined);
    this.owner = undefined;
  }

  cross(next: Element | undefined): void {
    this.crossing.cross(next);
  }

  /** Returns false if the page prevents the default. */
  send(target: EventTarget | undefined, type: string, fields: MouseEventInit = {}): boolean {
    if (!target || !this.owner || (/down|up/.test(type) && isDisabled(target as Element))) return true;
    // WebKit takes button 0 for held down, and would drag a list box's selection along with every move.
    const button = type === 'mousemove' && isWebKit() && (target as Element).closest('select') ? -1 : 0;
    return target.dispatchEvent(new MouseEvent(type, { ...mouseFields(type, this.owner), button, ...fields }));
  }
}
