import { norm, type ScreenPoint } from '../../core/math';
import { everyone, MOST_PLAYERS } from '../../core/players';
import { Signal } from '../../core/signal';
import type { Viewport } from '../../core/viewport';
import type { Cursor } from '../../input/cursor';
import type { Cursors } from '../../input/cursors';
import { Dwell } from '../../input/dwell';
import { usableButtons } from '../focus';
import { BlockedSpots, RESTING } from '../../input/blocked-spots';
import { Ring } from './ring';

const PICKABLE = 'button:not([data-in-game]):not([data-no-hand]):not([aria-disabled="true"])';
/** Units outside a button that still count. */
const FORGIVENESS = 0.025;
/** After new buttons appear, presses are ignored this long: they were meant for what was there before. */
const LOCK_MS = 450;
const MEASURE_MS = 250;
/** A hand within this share of the top or the bottom scrolls a screen that is too tall, by so many heights a second. */
const SCROLL = { edge: 0.12, speed: 0.6 };

/** Lets hands pick buttons, by resting on them or by a press. */
export class HandMenu {
  /** The button under each hand. */
  readonly hovered: (HTMLElement | undefined)[] = [];
  /** A hand has come onto a button. */
  readonly entered = new Signal();
  readonly picked = new Signal();
  /** True during the click that a hand makes. */
  isPicking = false;
  /** Whose hand made the last one. */
  picker: number | undefined;
  isEnabled = true;
  mayPress = true;
  mayRest = true;
  /** If set, no other player's hand picks anything. */
  onlyPlayer: number | undefined;
  dwellMs = 1000;
  private readonly hands = everyone(MOST_PLAYERS).map(() => ({
    cursor: undefined as Cursor | undefined,
    dwell: new Dwell<HTMLElement>(this.dwellMs, RESTING.slipMs),
    ring: new Ring(),
  }));
  private readonly blocked: BlockedSpots;
  private buttons: { button: HTMLElement; box: DOMRect }[] = [];
  private sinceRenderMs = 0;
  private sinceMeasureMs = Infinity;

  constructor(
    layer: HTMLElement,
    private readonly scroller: HTMLElement,
    private readonly cursors: Cursors,
    private readonly viewport: Viewport,
  ) {
    this.blocked = new BlockedSpots(viewport);
    layer.append(...this.hands.map(({ ring }) => ring.element));
    cursors.pressed.on(({ cursor, aim }) => {
      if (cursor.source === 'camera' && this.mayPress && this.mayPick(cursor) && this.sinceRenderMs > LOCK_MS)
        this.pick(this.buttonAt(aim), cursor);
    });
  }

  buttonsChanged(): void {
    this.sinceRenderMs = 0;
    this.sinceMeasureMs = Infinity;
    this.blocked.clear();
    for (const { cursor } of this.hands) if (cursor) this.blocked.add(cursor);
  }

  /** In a round the ring shows only over a button. */
  update(elapsedMs: number, isInRound: boolean): void {
    this.sinceRenderMs += elapsedMs;
    this.assignCursors();
    if ((this.sinceMeasureMs += elapsedMs) > MEASURE_MS && this.cursors.has('camera')) this.measureButtons();
    this.blocked.update(this.hands, elapsedMs);
    // One player drives a menu at a time, but each picks their own animal.
    const first = isInRound
      ? undefined
      : this.hands.find(({ dwell }, index) => dwell.progress > 0 && this.hovered[index]);
    for (let index = 0; index < this.hands.length; index++) {
      const { cursor, dwell, ring } = this.hands[index];
      const button = cursor && this.mayPick(cursor) ? this.buttonAt(cursor) : undefined;
      this.hover(index, button);
      if (cursor && !isInRound) this.scroll(cursor, elapsedMs);
      dwell.duration = this.dwellMs;
      const isWaiting =
        first !== undefined && first.cursor?.player !== cursor?.player && button?.dataset.action !== 'who';
      const isFree = cursor !== undefined && !isWaiting && !this.blocked.holds(cursor);
      const isSteady = isFree && this.mayRest && cursor.pointer.drift < RESTING.speed;
      if (dwell.update(isFree ? button : undefined, elapsedMs, isSteady)) this.pick(button, cursor);
      ring.draw(!this.isEnabled || (isInRound && !button) ? undefined : cursor, dwell.progress, elapsedMs);
    }
  }

  private scroll({ y }: ScreenPoint, elapsedMs: number): void {
    const { scroller, viewport } = this;
    const way = Number(y > (1 - SCROLL.edge) * viewport.height) - Number(y < SCROLL.edge * viewport.height);
    if (way === 0) return;
    const before = scroller.scrollTop;
    scroller.scrollTop += (way * SCROLL.speed * viewport.height * elapsedMs) / 1000;
    if (scroller.scrollTop !== before) this.buttonsChanged();
  }

  private mayPick({ player, mayPick }: Cursor): boolean {
    return mayPick && (this.onlyPlayer ?? player) === player;
  }

  private assignCursors(): void {
    for (const hand of this.hands) if (hand.cursor?.hasEnded) hand.cursor = undefined;
    for (const cursor of this.cursors.all) {
      if (cursor.source !== 'camera' || cursor.hasEnded || this.hands.some((hand) => hand.cursor === cursor)) continue;
      const free = this.hands.find((hand) => !hand.cursor);
      if (!free) return;
      free.cursor = cursor;
      // A hand that is found this soon after buttons appear was already there.
      if (this.sinceRenderMs < RESTING.unseenMs) this.blocked.add(cursor);
    }
  }

  private measureButtons(): void {
    this.buttons = usableButtons(PICKABLE).map((button) => ({ button, box: button.getBoundingClientRect() }));
    this.sinceMeasureMs = 0;
  }

  private hover(index: number, button: HTMLElement | undefined): void {
    if (button === this.hovered[index]) return;
    this.hovered[index]?.classList.remove('is-hovered');
    this.hovered[index] = button;
    button?.classList.add('is-hovered');
    if (button) this.entered.emit();
  }

  private buttonAt({ x, y }: ScreenPoint): HTMLElement | undefined {
    let nearest: HTMLElement | undefined;
    let least = FORGIVENESS * this.viewport.unit;
    for (const { button, box } of this.buttons) {
      const outside = norm(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
      if (outside < least && button.isConnected && this.isEnabled) [nearest, least] = [button, outside];
    }
    return nearest;
  }

  private pick(button: HTMLElement | undefined, cursor: Cursor | undefined): void {
    if (!button) return;
    this.picker = cursor?.player;
    this.isPicking = true;
    button.click();
    this.isPicking = false;
    this.buttonsChanged();
    this.picked.emit();
  }
}
