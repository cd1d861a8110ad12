import { fill } from '../core/dom';
import { Signal } from '../core/signal';
import { guardClicks } from './click-guard';
import { onAction } from './elements';

/** The place of the one screen that is in the page. */
export class ScreenSlot {
  /** A button was picked. */
  readonly picked = new Signal<{ action: string; value: string }>();
  /** Buttons have been laid out anew, on the same screen or another. */
  readonly rendered = new Signal();
  private views = 0;

  constructor(readonly root: HTMLElement) {
    onAction(root, (action, value) => this.picked.emit({ action, value }));
    guardClicks(() => this.views);
  }

  enter(name: string, screen: HTMLElement): void {
    document.body.dataset.screen = name;
    screen.classList.add('is-entering');
    this.views++;
    fill(this.root, screen);
    this.root.parentElement?.scrollTo(0, 0);
    this.focus(undefined);
    this.rendered.emit();
  }

  /** The same screen anew. If nothing in it differs, the page is left alone, and a click under way still lands. */
  update(fresh: HTMLElement): void {
    const shown = this.root.firstElementChild;
    if (!shown || signature(fresh) === signature(shown)) return;
    const isOtherView = fresh.classList[1] !== shown.classList[1];
    this.views += Number(isOtherView);
    const focused = document.activeElement;
    const isFocusElsewhere = focused !== document.body && !this.root.contains(focused);
    fill(this.root, fresh);
    if (!isFocusElsewhere) this.focus(isOtherView ? undefined : focused);
    this.rendered.emit();
  }

  /** For when the focused button has gone. */
  restoreFocus(): void {
    if (document.activeElement === document.body) this.focus(undefined);
  }

  /** On the button that stands for `before`, which has left the page. */
  private focus(before: Element | null | undefined): void {
    const find = (selector: string): HTMLElement | null => this.root.querySelector(selector);
    const [action, value] = ['data-action', 'value'].map((name) => before?.getAttribute(name));
    const same = `[data-action="${action}"]`;
    (
      find(`${same}[value="${CSS.escape(value ?? '')}"]`) ??
      find(same) ??
      find('[data-first]') ??
      find('button:not([data-no-focus])')
    )?.focus({
      preventScroll: true,
    });
  }
}

function signature(screen: Element): string {
  return `${screen.textContent} ${screen.querySelectorAll('[aria-disabled="true"]').length} ${screen.querySelector('[aria-pressed="true"]')?.textContent}`;
}
