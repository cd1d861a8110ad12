import { el, icon } from '../../core/dom';
import type { Settings } from '../../platform/settings';
import { cameraTile, page, row, tile } from '../elements';
import { ICONS } from '../icons';
import { VIDEO_NAMES } from './settings';

export class PausedView {
  /** `camera` is undefined where its settings may not be changed. */
  render(
    words: string,
    countdown: number,
    camera: Pick<Settings, 'shouldUseCamera' | 'video'> | undefined,
  ): HTMLElement {
    const resume = tile('resume', ICONS.gamepad, 'Resume', undefined, '.is-main');
    resume.dataset.first = '';
    const buttons = row(
      tile('home', ICONS.home, 'Home'),
      resume,
      camera && cameraTile(camera.shouldUseCamera),
      camera?.shouldUseCamera && tile('video', ICONS.picture, 'Video', VIDEO_NAMES[camera.video]),
    );
    return page('paused', panel(words, countdown), buttons);
  }

  /** Leaves the buttons as they are, so that a hand resting on one keeps its count. */
  explain(words: string, countdown: number): void {
    document.querySelector('.panel.paused')?.replaceWith(panel(words, countdown));
  }
}

function panel(words: string, countdown: number): HTMLElement {
  const sign = countdown > 0 ? el('b.countdown', {}, String(countdown)) : icon(ICONS.open);
  return el('div.panel.paused', {}, el('h1', {}, 'Paused'), el('div.paused-sign', {}, sign), el('p', {}, words));
}
