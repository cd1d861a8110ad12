import { el, icon, setAttribute, setText } from '../../core/dom';
import { formatShare, say } from '../../words/say';
import { logo, page, tile } from '../elements';
import { ICONS } from '../icons';

/** The first screen: why the camera is wanted, how the download is going, and the way round both. */
export class LoadingView {
  private readonly bar = el('div.progress', { role: 'progressbar' });
  private readonly status = el('small');

  render(wantsCamera: boolean, share: number): HTMLElement {
    this.bar.setAttribute('aria-label', say('start.download'));
    this.showProgress(share);
    const words = [el('h2', {}, say('start.allow')), el('p', {}, say('start.privacy'))];
    return page(
      'loading',
      logo(),
      wantsCamera && el('div.panel.welcome', {}, icon(ICONS.wave), ...words, this.bar, this.status),
      wantsCamera && tile('use-mouse', ICONS.mouse, say('start.useMouse'), say('start.orTouch')),
    );
  }

  showProgress(share: number): void {
    const percent = Math.floor(100 * share);
    this.bar.style.setProperty('--done', String(percent / 100));
    setAttribute(this.bar, 'aria-valuenow', String(percent));
    setText(
      this.status,
      percent < 100 ? say('start.downloading', { percent: formatShare(percent / 100) }) : say('start.waiting'),
    );
  }
}
