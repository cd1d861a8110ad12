import { el } from '../core/dom';
import { distance, lerp, norm, retain, settle, type ScreenPoint } from '../core/math';
import { Signal } from '../core/signal';
import type { Speaker } from '../core/tone';
import type { Viewport } from '../core/viewport';
import { SOUNDS } from '../game/sounds';
import type { Cursor } from '../input/cursor';
import type { Cursors } from '../input/cursors';
import { Dwell } from '../input/dwell';
import { usableButtons } from './focus';

const PICKABLE = 'button:not([data-in-game]):not([data-no-hand]):not([aria-disabled="true"])';
/** Units: how far outside a button still counts, and how far a hand must move before a new button under it may fill. */
const FORGIVENESS = 0.025;
const MOVED = 0.06;
/** Units a second. A faster hand is passing by. */
const STEADY_SPEED = 0.3;
const SLIP_MS = 150;
/** After new buttons appear, presses are ignored this long: they were meant for what was there before. */
const LOCK_MS = 450;
/** A hand that is found this soon after buttons appear was already there, and so is one that flickers for less. */
const SETTLING_MS = 1500;
const MEASURE_MS = 250;

/** Lets hands pick buttons, by resting on them or by a press. */
export class HandMenu {
  /** The button under each hand. */
  readonly hovered: (HTMLElement | undefined)[] = [undefined, undefined];
  readonly picked = new Signal();
  /** True during the click that a hand makes. */
  isPicking = false;
  isEnabled = true;
  mayPress = true;
  dwellMs = 1000;
  private readonly hands = [0, 1].map(() => ({
    cursor: undefined as Cursor | undefined,
    dwell: new Dwell<HTMLElement>(this.dwellMs, SLIP_MS),
    ring: el('div.hand-cursor', { hidden: '' }, el('span.ring')),
    at: { x: 0, y: 0 } as ScreenPoint,
  }));
  /** Where hands lay when buttons last appeared. Nothing fills there until they move away. */
  private readonly anchors: (ScreenPoint & { emptyMs: number })[] = [];
  private buttons: { button: HTMLElement; box: DOMRect }[] = [];
  private sinceRenderMs = 0;
  private sinceMeasureMs = Infinity;

  constructor(
    layer: HTMLElement,
    private readonly cursors: Cursors,
    private readonly viewport: Viewport,
    private readonly speaker: Speaker,
  ) {
    layer.append(...this.hands.map(({ ring }) => ring));
    cursors.pressed.on(({ cursor, aim }) => {
      if (cursor.source === 'camera' && this.mayPress && this.sinceRenderMs > LOCK_MS) this.pick(this.buttonAt(aim));
    });
  }

  buttonsChanged(): void {
    this.sinceRenderMs = 0;
    this.sinceMeasureMs = Infinity;
    this.anchors.length = 0;
    for (const { cursor } of this.hands) if (cursor) this.anchor(cursor);
  }

  /** In a round the ring shows only over a button. */
  update(elapsedMs: number, isInRound: boolean): void {
    this.sinceRenderMs += elapsedMs;
    this.assignCursors();
    if ((this.sinceMeasureMs += elapsedMs) > MEASURE_MS && this.cursors.has('camera')) {
      this.buttons = usableButtons(document, PICKABLE).map((button) => ({
        button,
        box: button.getBoundingClientRect(),
      }));
      this.sinceMeasureMs = 0;
    }
    if (this.anchors.length > 0) this.releaseAnchors(elapsedMs);
    for (let index = 0; index < this.hands.length; index++) {
      const { cursor, dwell, ring, at } = this.hands[index];
      const button = cursor && this.buttonAt(cursor);
      this.hover(index, button);
      dwell.duration = this.dwellMs;
      const isFree = cursor !== undefined && !this.anchors.some((anchor) => this.isNear(anchor, cursor));
      if (dwell.update(isFree ? button : undefined, elapsedMs, isFree && cursor.pointer.stroke.speed < STEADY_SPEED))
        this.pick(button);
      const isHidden = !cursor || (isInRound && !button);
      // The ring grows steadier as it fills.
      const follow = ring.hidden ? 1 : settle(elapsedMs, 1 + 250 * dwell.progress);
      if (ring.hidden !== isHidden) ring.hidden = isHidden;
      if (!cursor || isHidden) continue;
      at.x = lerp(at.x, cursor.x, follow);
      at.y = lerp(at.y, cursor.y, follow);
      ring.style.transform = `translate(${at.x}px, ${at.y}px)`;
      ring.style.setProperty('--dwell', dwell.progress.toFixed(3));
      ring.classList.toggle('is-second', cursor.player === 1);
    }
  }

  private assignCursors(): void {
    for (const hand of this.hands) if (hand.cursor && hand.cursor.endsAt !== Infinity) hand.cursor = undefined;
    for (const cursor of this.cursors.all) {
      if (
        cursor.source !== 'camera' ||
        cursor.endsAt !== Infinity ||
        this.hands[0].cursor === cursor ||
        this.hands[1].cursor === cursor
      )
        continue;
      this.hands[this.hands[0].cursor ? 1 : 0].cursor = cursor;
      if (this.sinceRenderMs < SETTLING_MS) this.anchor(cursor);
    }
  }

  private anchor({ x, y }: ScreenPoint): void {
    this.anchors.push({ x, y, emptyMs: 0 });
  }

  private releaseAnchors(elapsedMs: number): void {
    const present = this.hands.flatMap(({ cursor }) => cursor ?? []);
    retain(this.anchors, (anchor) => {
      anchor.emptyMs = present.some((cursor) => this.isNear(anchor, cursor)) ? 0 : anchor.emptyMs + elapsedMs;
      return anchor.emptyMs < (present.length > 0 ? SLIP_MS : SETTLING_MS);
    });
  }

  private isNear(anchor: ScreenPoint, point: ScreenPoint): boolean {
    return distance(anchor, point) < MOVED * this.viewport.unit;
  }

  private hover(index: number, button: HTMLElement | undefined): void {
    if (button === this.hovered[index]) return;
    this.hovered[index]?.classList.remove('is-hovered');
    this.hovered[index] = button;
    button?.classList.add('is-hovered');
    if (button) this.speaker.play(SOUNDS.hover);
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

  private pick(button: HTMLElement | undefined): void {
    if (!button) return;
    this.isPicking = true;
    button.click();
    this.isPicking = false;
    this.buttonsChanged();
    this.picked.emit();
  }
}
