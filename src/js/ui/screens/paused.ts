import type { Config } from '../../config';
import { el, icon } from '../../core/dom';
import type { Speaker } from '../../core/tone';
import { SOUNDS } from '../../game/kit/sounds';
import { ICONS } from '../icons';
import type { Notices } from '../notices';
import { page, row, tile } from '../elements';
import type { PauseCause } from '../pause';
import type { Referee } from '../referee';
import type { Rounds } from '../rounds';
import type { Screen, Screens } from '../screens';
import { cameraTile, toggleCamera } from '../camera-tile';

interface Parts {
  config: Config;
  screens: Screens;
  rounds: Rounds;
  referee: Referee;
  notices: Notices;
  speaker: Speaker;
}

const EXPLANATIONS: Record<PauseCause, string> = {
  player: 'Take your time.',
  hand: 'Raise a hand to carry on.',
  problem: 'Your score is safe.',
  sleep: 'The machine was asleep. Your score is safe.',
  resolution: 'The camera changed its picture size.',
};

export function pausedScreen({ config, screens, rounds, referee, notices, speaker }: Parts): Screen {
  const { pause } = referee;

  const panel = (): HTMLElement => {
    const { cause = 'player', countdown } = pause;
    const sign = countdown > 0 ? el('b.countdown', {}, String(countdown)) : icon(ICONS.open);
    const words = countdown > 0 && cause === 'hand' ? 'Get ready!' : EXPLANATIONS[cause];
    return el('div.panel.paused', {}, el('h1', {}, 'Paused'), el('div.paused-sign', {}, sign), el('p', {}, words));
  };
  let shown = '';
  const update = (): void => {
    const { cause, countdown } = pause;
    if (!cause || shown === `${cause}${countdown}`) return;
    shown = `${cause}${countdown}`;
    screens.root.querySelector('.paused')?.replaceWith(panel());
    notices.announce(countdown > 0 ? String(countdown) : `Paused. ${EXPLANATIONS[cause]}`);
    if (countdown > 0) speaker.play(SOUNDS.tick);
  };
  return {
    render() {
      const resume = tile('resume', ICONS.gamepad, 'Resume', undefined, '.is-main');
      resume.dataset.first = '';
      return page(
        'paused',
        panel(),
        row(tile('home', ICONS.home, 'Home'), resume, !config.options.kiosk && cameraTile(config)),
      );
    },
    actions: { resume: () => referee.resume(), home: () => rounds.quit(), camera: () => toggleCamera(config) },
    back: () => referee.resume(),
    update,
    leave: () => void (shown = ''),
  };
}
