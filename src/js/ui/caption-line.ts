import { el, fill, icon, type Child } from '../core/dom';
import { ICONS } from './icons';

/** The one line at the bottom of the screen. */
export class CaptionLine {
  private shown: string | undefined;

  constructor(private readonly root: HTMLElement) {}

  /** What it says, without its pictures. */
  get words(): string {
    return (this.shown ?? '').replace('{hand}', '☝').replace(/ ?\{\w+\}/g, '');
  }

  /** `{hand}` and `{pinch}` become pictures of those, and `{it}` the given one. */
  show(text: string | undefined, picture?: string): void {
    if (text === this.shown) return;
    this.shown = text;
    const pictures: Record<string, Child> = {
      '{hand}': icon(ICONS.hand, 'your finger'),
      '{pinch}': icon(ICONS.pinch),
      '{it}': picture && icon(picture),
    };
    const parts = (text ?? '').split(/(\{\w+\})/).map((part) => (part.startsWith('{') ? pictures[part] : part));
    fill(this.root, text && el('p.caption', {}, ...parts));
  }
}
