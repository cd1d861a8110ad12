import { el, icon, setAttribute, setText } from '../../core/dom';
import { logo, page, tile } from '../elements';
import { ICONS } from '../icons';

const PRIVACY =
  'The camera lets you play with your finger. The picture stays on this device: nothing is stored or sent.';

/** The first screen: why the camera is wanted, how the download is going, and the way round both. */
export class LoadingView {
  private readonly bar = el('div.progress', { role: 'progressbar', 'aria-label': 'Hand tracking download' });
  private readonly status = el('small');

  constructor() {
    this.showProgress(0);
  }

  render(wantsCamera: boolean, offersMouse: boolean): HTMLElement {
    const words = [el('h2', {}, 'Allow the camera, then wave'), el('p', {}, PRIVACY)];
    return page(
      'loading',
      logo(),
      wantsCamera && el('div.panel.welcome', {}, icon(ICONS.wave), ...words, this.bar, this.status),
      wantsCamera && offersMouse && tile('use-mouse', ICONS.mouse, 'Play with mouse', 'or touch, or keys'),
    );
  }

  showProgress(share: number): void {
    const percent = Math.floor(100 * share);
    this.bar.style.setProperty('--done', String(percent / 100));
    setAttribute(this.bar, 'aria-valuenow', String(percent));
    setText(this.status, percent < 100 ? `Downloading hand tracking… ${percent}%` : 'Waiting for the camera…');
  }
}
