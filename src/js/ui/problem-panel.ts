import { button, el, fill, icon } from '../core/dom';
import { Signal } from '../core/signal';
import { say } from '../words/say';
import { onAction } from './elements';
import { ICONS } from './icons';

export interface Explanation {
  what: string;
  remedy: string;
  isOfCamera: boolean;
  offersMouse: boolean;
}

/** Where a lasting problem is explained. */
export class ProblemPanel {
  readonly picked = new Signal<string>();
  readonly rendered = new Signal();

  constructor(private readonly root: HTMLElement) {
    onAction(root, (action) => this.picked.emit(action));
  }

  /** Plain text is a remark, which needs no buttons. */
  show(problem: Explanation | string | undefined): void {
    fill(
      this.root,
      typeof problem === 'string' ? el('p.notice', { role: 'alert' }, problem) : problem && panel(problem),
    );
    this.root.classList.toggle('has-panel', typeof problem === 'object');
    this.rendered.emit();
  }
}

function panel({ what, remedy, isOfCamera, offersMouse }: Explanation): HTMLElement {
  return el(
    'div.problem.panel',
    { role: 'alert' },
    icon(isOfCamera ? ICONS.camera : ICONS.television),
    el('p', {}, el('b', {}, what), ' ', remedy),
    el(
      'div.row',
      {},
      button('retry', '.pill', say('trouble.retry')),
      offersMouse && button('use-mouse', '.pill', say('start.useMouse')),
    ),
  );
}
