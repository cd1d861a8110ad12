import type { ScreenSlot } from '../ui/screen-slot';
import type { Policy } from './kiosk/policy';
import {
  FROM_ANYWHERE,
  SCREENS,
  type ScreenEvent,
  type ScreenName,
  type ScreenRow,
  type Transitions,
} from './screen-table';

export interface Screen {
  /** Builds it from the present state. Only the current screen is in the page. */
  render(): HTMLElement;
  /** It keeps itself up to date, and is never rendered again while it shows. */
  isStatic?: boolean;
  /** What its buttons do, by `data-action`, where that is not an event of the table. Each gets its button's `value`. */
  actions?: Record<string, (value: string) => void>;
  /** What the Back key does, where that is not an event of the table. */
  back?(): void;
  /** If it has a use for left and right, -1 and 1, up and down alone move between its buttons. */
  steer?(across: number): void;
  enter?(from: ScreenName): void;
  /** Runs on each frame while it shows. */
  update?(elapsedMs: number): void;
  leave?(to: ScreenName): void;
}

interface TransitionListener {
  leaving(to: ScreenName): void;
  entered(from: ScreenName): void;
}

/** Moves between the screens as the table says. */
export class ScreenMachine {
  current: ScreenName = 'loading';
  screens: Partial<Record<ScreenName, Screen>> = {};
  private previous: ScreenName = 'loading';

  constructor(
    private readonly slot: ScreenSlot,
    private readonly hiddenActions: Policy['hiddenActions'],
    private readonly listener: TransitionListener,
  ) {
    slot.picked.on(({ action, value }) => {
      const own = this.screen?.actions?.[action];
      if (own) own(value);
      else if (action in this.transitions) this.send(action as ScreenEvent);
    });
  }

  get screen(): Screen | undefined {
    return this.screens[this.current];
  }

  get group(): ScreenRow['group'] {
    return SCREENS[this.current].group;
  }

  get canGoBack(): boolean {
    return Boolean(this.screen?.back ?? this.transitions.back);
  }

  private get transitions(): Transitions {
    return { ...FROM_ANYWHERE, ...SCREENS[this.current].on };
  }

  start(): void {
    this.enter(this.current);
  }

  send(event: ScreenEvent): void {
    const to = this.transitions[event];
    if (!to) throw new Error(`The ${this.current} screen has no transition for "${event}"`);
    this.enter(to === 'previous' ? this.previous : to);
  }

  goBack(): void {
    if (this.screen?.back) this.screen.back();
    else if (this.transitions.back) this.send('back');
  }

  /** Whether the policy lets the current screen have this button. */
  allows(action: string): boolean {
    return !this.hiddenActions[this.current]?.includes(action);
  }

  /** Of the static screens, only the first can be showing when a language arrives unasked. */
  refresh(isNewLanguage = false): void {
    const { screen } = this;
    if (screen && (!screen.isStatic || (isNewLanguage && this.current === 'loading')))
      this.slot.update(this.render(screen));
  }

  private enter(to: ScreenName): void {
    const from = this.current;
    this.screen?.leave?.(to);
    this.listener.leaving(to);
    [this.previous, this.current] = [from, to];
    this.screen?.enter?.(from);
    if (this.screen) this.slot.enter(to, this.render(this.screen));
    this.listener.entered(from);
  }

  private render(screen: Screen): HTMLElement {
    const element = screen.render();
    for (const action of this.hiddenActions[this.current] ?? [])
      element.querySelector(`[data-action="${action}"]`)?.remove();
    return element;
  }
}
