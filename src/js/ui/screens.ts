import { fill } from '../core/dom';
import { Signal } from '../core/signal';

export type ScreenName =
  'loading' | 'title' | 'playing' | 'paused' | 'results' | 'settings' | 'teach' | 'scores' | 'attract';

export interface Screen {
  /** Builds it from the present state. Only the current screen is in the page. */
  render(): HTMLElement;
  /** It keeps itself up to date, and is never rendered again while it shows. */
  isStatic?: boolean;
  /** What its buttons do, by `data-action`. */
  actions?: Record<string, () => void>;
  /** Where Back leads. */
  back?(): void;
  /** Runs on each frame while it shows. */
  update?(elapsedMs: number): void;
  leave?(): void;
}

/** Which screen shows, and what its buttons do. */
export class Screens {
  current: ScreenName = 'loading';
  /** Another screen has come. */
  readonly changed = new Signal<ScreenName>();
  /** Buttons have been laid out anew, on the same screen or another. */
  readonly rendered = new Signal();
  private screens: Partial<Record<ScreenName, Screen>> = {};

  constructor(readonly root: HTMLElement) {
    root.addEventListener('click', ({ target }) => {
      const button = (target as Element).closest<HTMLElement>('button[data-action]');
      if (button && button.getAttribute('aria-disabled') !== 'true')
        this.screen?.actions?.[button.dataset.action ?? '']?.();
    });
  }

  get screen(): Screen | undefined {
    return this.screens[this.current];
  }

  define(screens: Record<ScreenName, Screen>): void {
    this.screens = screens;
  }

  show(name: ScreenName): void {
    this.screen?.leave?.();
    this.current = document.body.dataset.screen = name;
    fill(this.root, this.screen?.render()).firstElementChild?.classList.add('is-entering');
    this.focus(undefined);
    this.changed.emit(name);
    this.rendered.emit();
  }

  /** Renders the same screen again. If nothing in it differs, the page is left alone, and a click under way still lands. */
  refresh(): void {
    const fresh = this.screen?.isStatic ? undefined : this.screen?.render();
    const shown = this.root.firstElementChild;
    if (!fresh || !shown || signature(fresh) === signature(shown)) return;
    const focused = document.activeElement;
    const isFocusElsewhere = focused !== document.body && !this.root.contains(focused);
    fill(this.root, fresh);
    if (!isFocusElsewhere) this.focus((focused as HTMLElement | null)?.dataset.action);
    this.rendered.emit();
  }

  /** For when the focused button has gone. */
  restoreFocus(): void {
    if (document.activeElement === document.body) this.focus(undefined);
  }

  private focus(action: string | undefined): void {
    const find = (selector: string): HTMLElement | null => this.root.querySelector(selector);
    (find(`[data-action="${action}"]`) ?? find('[data-first]') ?? find('button:not([data-no-focus])'))?.focus({
      preventScroll: true,
    });
  }
}

function signature(screen: Element): string {
  return `${screen.textContent} ${screen.querySelectorAll('[aria-disabled="true"]').length}`;
}
