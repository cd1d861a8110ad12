import { el, fill, icon } from '../core/dom';

export interface Unlock {
  heading: string;
  name: string;
  picture: string;
}

/** Something that has just been earned, large, over whatever screen shows. It takes no clicks. */
export class UnlockCard {
  private shown: Unlock | undefined;

  constructor(private readonly root: HTMLElement) {}

  get isShowing(): boolean {
    return this.shown !== undefined;
  }

  show(unlock: Unlock | undefined): void {
    if (unlock === this.shown) return;
    this.shown = unlock;
    fill(
      this.root,
      unlock &&
        el(
          'div.unlock',
          {},
          el('p', {}, unlock.heading),
          el('span.unlock-picture', {}, icon(unlock.picture)),
          el('b', {}, unlock.name),
        ),
    );
  }
}
