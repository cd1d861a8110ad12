import { button, el, fill, icon, setAttribute } from '../../core/dom';
import { easeOut, lerp, ramp } from '../../core/math';
import type { Viewport } from '../../core/viewport';
import { between } from '../../game-kit/rules/rules';
import { say } from '../../words/say';
import type { ViewContext } from '../../game-kit/contract';
import { FACE_ART } from './art';
import type { Card } from './rules/board';
import type { PairsRules } from './rules/pairs';
import { DEAL_TIME, MOVE_TIME } from './rules/tuning';

const FLIP_SECONDS = 0.26;
const FLIGHT_SECONDS = 0.4;
/** Seconds: a card that changes places first turns over, and then slides. */
const SLIDE = [0.35, MOVE_TIME - 0.1] as const;
const STACK = { x: 0.5, y: 0.92 };
/** The share of its cell that a card covers. */
const SIZE = 0.9;

/** One card, as a real button: sharp at any canvas resolution, focusable and named. It moves on the game's clock. */
export class CardView {
  readonly element = button('card', '.card');
  /** Seconds for which it stays lit by a hint. */
  hintLeft = 0;
  private readonly face = el('span.card-face');
  /** 0 shows the back, 1 the face. */
  private turned = 0;
  private age = 0;
  /** The place that it was dealt to, and the seconds since it has had another. */
  private readonly dealtIndex: number;
  private movedFor = 0;
  private readonly placed = { x: 0, y: 0, side: 0, flip: 1 };
  private progress = 0;
  private readonly shown = { look: '', showsFace: false, width: 0, height: 0 };

  constructor(
    readonly card: Card,
    private readonly rules: PairsRules,
  ) {
    this.dealtIndex = card.index;
    this.element.append(this.face, el('span.ring'));
    // Presses of a pointer reach the rules by position. Only a click made by a key or a screen reader has no detail.
    this.element.dataset.inGame = '';
    this.element.addEventListener('click', ({ detail }) => detail === 0 && rules.request(card));
  }

  draw(seconds: number, viewport: Viewport, isUnderPointer: boolean): void {
    const { card, rules, element } = this;
    const showsFace = rules.showsFace(card);
    const turned = ramp(this.turned + (showsFace ? seconds : -seconds) / FLIP_SECONDS, 0, 1);
    const isSliding = card.index !== this.dealtIndex && this.movedFor <= MOVE_TIME;
    const isMoving = turned !== this.turned || this.age <= DEAL_TIME || isSliding;
    if (isSliding) this.movedFor += seconds;
    // The picture is in the page only while it shows, so nothing can read a hidden face.
    if (turned > 0.5 !== this.turned > 0.5) fill(this.face, turned > 0.5 && icon(FACE_ART[card.face]));
    this.turned = turned;
    this.age += seconds;
    this.hintLeft = card.state === 'down' ? Math.max(0, this.hintLeft - seconds) : 0;

    const look = turned > 0.5 ? (card.state === 'matched' ? 'matched' : 'up') : this.hintLeft > 0 ? 'hinted' : 'down';
    setAttribute(element, 'data-look', look);
    element.classList.toggle('is-hovered', isUnderPointer && card.state === 'down');
    const progress = rules.rests.progress(card);
    if (progress !== this.progress) element.style.setProperty('--dwell', String((this.progress = progress)));
    const { shown } = this;
    const { width, height } = viewport;
    if (
      !isMoving &&
      look === shown.look &&
      showsFace === shown.showsFace &&
      width === shown.width &&
      height === shown.height
    )
      return;
    Object.assign(shown, { look, showsFace, width, height });
    this.place(viewport);
    this.name(showsFace);
  }

  /** A plain likeness of the button. */
  paint(context: CanvasRenderingContext2D, { texture }: ViewContext): void {
    const { x, y, side, flip } = this.placed;
    const isUp = this.turned > 0.5;
    const colour = !isUp ? '#8a4df7' : this.card.state === 'matched' ? '#c8f7dc' : '#fff6e6';
    context.save();
    context.transform(side * flip, 0, 0, side, x + side / 2, y + side / 2);
    Object.assign(context, {
      lineJoin: 'round',
      strokeStyle: '#fff',
      lineWidth: 0.035,
      fillStyle: colour,
      globalAlpha: isUp ? 1 : 0.5,
    });
    context.fillRect(-0.47, -0.47, 0.94, 0.94);
    context.globalAlpha = 1;
    context.strokeRect(-0.47, -0.47, 0.94, 0.94);
    if (isUp)
      context.drawImage(
        texture(FACE_ART[this.card.face]).source.resource as CanvasImageSource,
        -0.37,
        -0.37,
        0.74,
        0.74,
      );
    context.restore();
  }

  private place({ width, height, unit }: Viewport): void {
    const { layout, board } = this.rules;
    const { index } = this.card;
    const dealtAt = (index / board.cards.length) * (DEAL_TIME - FLIGHT_SECONDS);
    const flown = easeOut(ramp(this.age, dealtAt, dealtAt + FLIGHT_SECONDS));
    const slid = (1 - Math.cos(Math.PI * ramp(this.movedFor, ...SLIDE))) / 2;
    const centre = between(layout.centreOf(this.dealtIndex), layout.centreOf(index), slid);
    // Two that change places pass on opposite sides.
    centre.y += 0.16 * Math.sign(index - this.dealtIndex) * slid * (1 - slid);
    const side = SIZE * layout.cell * unit;
    const x = lerp(STACK.x, centre.x, flown) * width - side / 2;
    const y = lerp(STACK.y, centre.y, flown) * height - side / 2;
    const flip = Math.abs(Math.cos(Math.PI * this.turned));
    const tilt = (1 - flown) * (((index * 7) % 11) - 5) * 2;
    Object.assign(this.placed, { x, y, side, flip });
    this.element.style.fontSize = `${side}px`;
    this.element.style.transform = `translate(${x}px, ${y}px) rotate(${tilt}deg) scale(${flip}, ${1.1 - 0.1 * flip})`;
  }

  private name(showsFace: boolean): void {
    const { index, face, state } = this.card;
    const { columns } = this.rules.layout;
    const place = { row: Math.floor(index / columns) + 1, column: (index % columns) + 1 };
    const name = showsFace
      ? say(state === 'matched' ? 'pairs.matched' : 'pairs.up', { ...place, face: say(`pairs.face.${face}`) })
      : say(this.hintLeft > 0 ? 'pairs.lit' : 'pairs.down', place);
    setAttribute(this.element, 'aria-label', name);
  }
}
