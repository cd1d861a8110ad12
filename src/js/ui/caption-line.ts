import { el, fill } from '../core/dom';
import { illustrated, withoutPictures } from './illustrated';

/** The one line at the bottom of the screen. */
export class CaptionLine {
  private shown: string | undefined;

  constructor(private readonly root: HTMLElement) {}

  get words(): string {
    return withoutPictures(this.shown ?? '');
  }

  show(text: string | undefined, picture?: string): void {
    if (text === this.shown) return;
    this.shown = text;
    fill(this.root, text && el('p.caption', {}, ...illustrated(text, picture)));
  }
}
