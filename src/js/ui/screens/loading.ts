import type { Config } from '../../config';
import { el, icon, setAttribute, setText } from '../../core/dom';
import type { Webcam } from '../../tracking/camera/webcam';
import { ICONS } from '../icons';
import { logo, page, tile } from '../elements';
import type { Screen } from '../screens';

/** The first screen: why the camera is wanted, how the download is going, and the way round both. */
export function loadingScreen({ config, webcam }: { config: Config; webcam: Webcam }): Screen {
  const bar = el('div.progress', { role: 'progressbar', 'aria-label': 'Hand tracking download' });
  const status = el('small');
  const update = (): void => {
    const percent = Math.floor(100 * webcam.progress);
    bar.style.setProperty('--done', String(percent / 100));
    setAttribute(bar, 'aria-valuenow', String(percent));
    setText(status, percent < 100 ? `Downloading hand tracking… ${percent}%` : 'Waiting for the camera…');
  };
  webcam.changed.on(update);
  return {
    isStatic: true,
    render() {
      update();
      const { shouldUseCamera, kiosk } = config.options;
      return page(
        'loading',
        logo(),
        shouldUseCamera &&
          el(
            'div.panel.welcome',
            {},
            icon(ICONS.wave),
            el('h2', {}, 'Allow the camera, then wave'),
            el(
              'p',
              {},
              'The camera lets you play with your finger. The picture stays on this device: nothing is recorded or sent.',
            ),
            bar,
            status,
          ),
        shouldUseCamera && !kiosk && tile('use-mouse', ICONS.mouse, 'Play with mouse', 'or touch, or keys'),
      );
    },
    actions: { 'use-mouse': () => config.set({ shouldUseCamera: false }) },
  };
}
