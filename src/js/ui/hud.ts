import { el, fill, setAttribute, setText } from '../core/dom';
import { clamp, settle, type StagePoint } from '../core/math';
import { everyone, isOnRight } from '../core/players';
import type { Hud } from '../game-kit/contract';
import { sayAbout } from '../words/players';
import { formatNumber, say } from '../words/say';
import { inColourOf, playerBadge } from './elements';
import { fitted, widthOf } from './fitted';
import type { Notices } from './notices';

const FLOATS = 10;
const ROLL_MS = 70;

/** Scores, banners and floating points over a round. */
export class RoundHud implements Hud {
  readonly middle = el('div.hud-middle');
  readonly over = el('div.layer');
  private seats: { box: HTMLElement; score: HTMLElement; corner: HTMLElement; shown: number }[] = [];
  private readonly clock = el('div.gauge.clock', { role: 'timer' });
  private readonly bar = el('div.hud-bar');
  private readonly bannerBox = el('div.banner', { 'aria-hidden': 'true' });
  private readonly flashBox = el('div.flash.layer');
  private readonly floats = Array.from({ length: FLOATS }, () => el('div.float', { 'aria-hidden': 'true' }));
  private nextFloat = 0;
  private order: string | undefined;
  /** Whose it is, in a game of turns. */
  turn: number | undefined;

  constructor(
    private readonly root: HTMLElement,
    readonly under: HTMLElement,
    private readonly notices: Notices,
  ) {
    root.append(this.flashBox, this.bar, this.over, this.bannerBox, ...this.floats);
    root.addEventListener('animationend', ({ target }) => (target as HTMLElement).removeAttribute('data-playing'));
    this.close();
  }

  get hasBanner(): boolean {
    return this.bannerBox.hasAttribute('data-playing');
  }

  open(players: number): void {
    this.close();
    this.seats = everyone(players).map((player) => {
      const [score, corner] = [el('b', {}, '0'), el('div.hud-corner')];
      const name = playerBadge(player, players) ?? el('span.unseen', {}, say('hud.score'));
      const box = inColourOf(player, el('div.seat', {}, el('div.gauge.score', {}, name, score), corner));
      return { box, score, corner, shown: 0 };
    });
    this.arrange(everyone(players));
    document.body.dataset.players = String(players);
    this.root.hidden = false;
  }

  /** Puts the scores in the order of their players' `lanes`. */
  arrange(lanes: readonly number[]): void {
    const inOrder = everyone(this.seats.length).sort((a, b) => lanes[a] - lanes[b]);
    if (String(inOrder) === this.order) return;
    this.order = String(inOrder);
    const side = (isRight: boolean): HTMLElement =>
      el(
        'div.hud-side',
        {},
        ...inOrder.map((player, lane) => isOnRight(lane, inOrder.length) === isRight && this.seats[player].box),
      );
    fill(this.bar, side(false), this.middle, side(true));
  }

  close(): void {
    for (const box of [this.middle, this.over, this.under]) fill(box);
    for (const box of [this.bannerBox, this.flashBox, ...this.floats]) box.removeAttribute('data-playing');
    this.turn = this.order = undefined;
    this.root.hidden = true;
  }

  /** Rolls the figures towards `scores`. A round with a finite `timeLeft` gets a clock. */
  update(scores: readonly number[], timeLeft: number, elapsedMs: number): void {
    if (Number.isFinite(timeLeft)) {
      if (!this.clock.isConnected) this.middle.prepend(this.clock);
      setText(this.clock, String(Math.max(0, Math.ceil(timeLeft))));
      this.clock.classList.toggle('is-urgent', timeLeft <= 5);
    }
    for (let player = 0; player < this.seats.length; player++) {
      const seat = this.seats[player];
      const gap = scores[player] - seat.shown;
      if (gap === 0) continue;
      seat.shown += Math.sign(gap) * Math.ceil(Math.abs(gap) * settle(elapsedMs, ROLL_MS));
      setText(seat.score, formatNumber(seat.shown));
    }
  }

  corner(player: number): HTMLElement {
    return this.seats[player].corner;
  }

  banner(text: string, detail?: string): void {
    replay(fill(fitted(this.bannerBox, text), el('b', {}, text), detail && el('span', {}, detail)));
    this.announce(detail ? `${text} ${detail}` : text);
  }

  float(text: string, { x, y }: StagePoint, tone = 'good'): void {
    const float = this.floats[this.nextFloat++ % FLOATS];
    const margin = Math.min(
      0.45,
      0.04 + (widthOf(text) * 0.016 * Math.min(innerHeight, 1.3 * innerWidth)) / innerWidth,
    );
    float.style.left = `${100 * clamp(x, margin, 1 - margin)}%`;
    // The big ones float above the points of the cut, and all stay under the gauges.
    float.style.top = `${100 * (tone === 'great' ? clamp(y - 0.08, 0.32, 0.9) : clamp(y, 0.24, 0.9))}%`;
    float.dataset.tone = tone;
    replay(fitted(fill(float, text)));
  }

  flash(): void {
    replay(this.flashBox);
  }

  markTurn(player: number): void {
    if (player === this.turn) return;
    this.turn = player;
    this.seats.forEach(({ box, corner }, seat) => {
      setAttribute(box, 'data-turn', String(seat === player));
      fill(corner, seat === player && el('div.gauge.turn', {}, say('hud.yourTurn')));
    });
    this.announce(sayAbout('hud.turnOf', player));
  }

  announce(text: string): void {
    this.notices.announce(text);
  }
}

/** The CSS has two copies of each animation: switching between them restarts it without forcing a layout. */
function replay(element: HTMLElement): void {
  element.dataset.playing = element.dataset.playing === 'a' ? 'b' : 'a';
}
