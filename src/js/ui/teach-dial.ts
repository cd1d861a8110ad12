import { el, icon, setAttribute } from '../core/dom';
import type { PressLesson } from '../input/press/press-lesson';
import { formatShare } from '../words/say';
import { ICONS } from './icons';

/** The countdown and the progress while a pose is recorded, and afterwards the target to try it on. */
export class Dial {
  /** Presses on the live target. */
  tries = 0;
  private readonly sign = el('b');
  readonly element = el('div.teach-dial', {}, el('span.ring'), icon(ICONS.target), this.sign);

  draw({ recording, countdown, progress, learned }: PressLesson, isPressing: boolean): void {
    if (!this.element.isConnected) document.querySelector('.teach-slot')?.append(this.element);
    if (recording && countdown > 0) this.show('recording', String(countdown));
    else if (recording) this.show('recording', formatShare(progress), progress);
    else if (learned) this.show(isPressing ? 'pressed' : 'live', this.tries > 0 ? `×${this.tries}` : '');
    else this.show('idle', '');
  }

  private show(state: string, text: string, progress = 0): void {
    setAttribute(this.element, 'data-state', state);
    // An attribute, since a screen whose text changes is taken to have new buttons.
    setAttribute(this.sign, 'data-text', text);
    this.element.style.setProperty('--dwell', progress.toFixed(3));
  }
}
