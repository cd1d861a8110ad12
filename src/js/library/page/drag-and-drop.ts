import type { ScreenPoint } from '../../core/math';
import type { Drag } from './drag';
import { mouseFields, type MouseState } from './events';
import { elementAt } from './targets';

type Effect = DataTransfer['dropEffect'];

/** HTML's drag and drop. */
export class DragAndDrop implements Drag {
  private readonly data = new DataTransfer();
  private readonly state: MouseState;
  private over: Element | undefined;
  private effect: Effect = 'none';

  constructor(
    readonly source: Element,
    from: ScreenPoint,
  ) {
    this.state = { at: { ...from }, movement: { x: 0, y: 0 }, isDown: true };
    // A transfer that a script has made ignores what is written to these two.
    for (const [name, value] of Object.entries({ effectAllowed: 'uninitialized', dropEffect: 'none' }))
      Object.defineProperty(this.data, name, { value, writable: true });
    const address = (source as HTMLAnchorElement).href ?? (source as HTMLImageElement).src;
    if (typeof address === 'string')
      for (const type of ['text/uri-list', 'text/plain']) this.data.setData(type, address);
  }

  /** Returns false if the page will not have it dragged. */
  start(): boolean {
    return this.send(this.source, 'dragstart');
  }

  move(to: ScreenPoint): void {
    const { data, over: previous } = this;
    this.state.at = { x: to.x, y: to.y };
    this.send(this.source, 'drag');
    const over = (this.over = elementAt(to));
    const allowed = data.effectAllowed.toLowerCase();
    const allows = (effect: Effect): boolean => /all|uninitialized/.test(allowed) || allowed.includes(effect);
    const usual = (['move', 'link', 'copy'] as const).find(allows) ?? 'none';
    data.dropEffect = /all|uninitialized/.test(allowed) ? 'copy' : usual;
    if (over !== previous) {
      this.send(over, 'dragenter', previous);
      this.send(previous, 'dragleave', over);
    }
    const isAccepted = !this.send(over, 'dragover');
    this.effect = isAccepted && allows(data.dropEffect) ? data.dropEffect : 'none';
  }

  end(isLost: boolean): void {
    this.state.isDown = false;
    this.data.dropEffect = isLost ? 'none' : this.effect;
    this.send(this.over, this.data.dropEffect === 'none' ? 'dragleave' : 'drop');
    this.send(this.source, 'dragend');
  }

  private send(target: Element | undefined, type: string, relatedTarget?: Element): boolean {
    const event = new DragEvent(type, { ...mouseFields(type, this.state), relatedTarget });
    // WebKit's constructor drops the transfer.
    return target?.dispatchEvent(Object.defineProperty(event, 'dataTransfer', { value: this.data })) ?? true;
  }
}
