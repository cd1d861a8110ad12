import { el, icon } from '../../core/dom';
import type { Settings } from '../../platform/settings';
import type { Phrase } from '../../words/message';
import { say } from '../../words/say';
import { cameraTile, homeTile, page, row, tile } from '../elements';
import { ICONS } from '../icons';

export class PausedView {
  render(words: string, countdown: number, { shouldUseCamera, video }: Settings, cameraStatus: Phrase): HTMLElement {
    const resume = tile('resume', ICONS.gamepad, say('paused.resume'), undefined, '.is-main');
    resume.dataset.first = '';
    const buttons = row(
      homeTile(),
      resume,
      cameraTile(cameraStatus),
      shouldUseCamera && tile('video', ICONS.picture, say('settings.video'), say(`settings.${video}`)),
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
  return el(
    'div.panel.paused',
    {},
    el('h1', {}, say('paused.heading')),
    el('div.paused-sign', {}, sign),
    el('p', {}, words),
  );
}
