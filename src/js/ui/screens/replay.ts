import { el, setAttribute, setText } from '../../core/dom';
import type { ScreenPoint } from '../../core/math';
import { say } from '../../words/say';
import { page, row, tile } from '../elements';
import { ICONS } from '../icons';

export class ReplayView {
  readonly element: HTMLElement;
  private readonly bar: HTMLElement;
  private readonly hint = el('small', { 'aria-live': 'polite' }, say('replay.hint'));

  /** `peak` is marked on the timeline, from 0 to 1. */
  constructor(picture: HTMLCanvasElement, peak: number, mayShare: boolean) {
    picture.setAttribute('role', 'img');
    picture.setAttribute('aria-label', say('replay.picture'));
    const slider = {
      role: 'slider',
      tabindex: '0',
      'aria-label': say('replay.position'),
      'aria-valuemin': '0',
      'aria-valuemax': '100',
      'aria-valuenow': '0',
    };
    this.bar = el('div.replay-bar', slider, el('span.replay-peak'), el('span.replay-knob'));
    this.bar.style.setProperty('--peak', String(peak));
    this.element = page(
      'replay',
      el('h1.unseen', {}, say('replay.heading')),
      el('div.replay-picture', {}, picture),
      el('div.replay-timeline.panel', {}, this.bar, this.hint),
      row(
        tile('back', ICONS.trophy, say('replay.results')),
        tile('replay-play', ICONS.film, say('replay.play')),
        tile('save-replay', ICONS.disk, say('replay.save')),
        mayShare && tile('share-replay', ICONS.letter, say('replay.share')),
      ),
    );
  }

  hasButtonAt({ x, y }: ScreenPoint): boolean {
    return Boolean(document.elementFromPoint(x, y)?.closest('button'));
  }

  /** Where the bar lies, if the point is on its panel. */
  barAt({ x, y }: ScreenPoint): DOMRect | undefined {
    return document.elementFromPoint(x, y)?.closest('.replay-timeline') ? this.bar.getBoundingClientRect() : undefined;
  }

  update(position: number, isSaving: boolean): void {
    this.bar.style.setProperty('--position', position.toFixed(4));
    // In coarse steps, or a screen reader would never stop talking.
    setAttribute(this.bar, 'aria-valuenow', String(5 * Math.round(20 * position)));
    setText(this.hint, say(isSaving ? 'replay.saving' : 'replay.hint'));
  }
}
