import type { Config } from '../../../config';
import { el } from '../../../core/dom';
import type { Speaker } from '../../../core/tone';
import { SOUNDS } from '../../../game/kit/sounds';
import type { Cursors } from '../../../input/cursors';
import type { HandInput } from '../../../input/hand/hand-input';
import { PressLesson, type Role } from '../../../input/hand/press-lesson';
import type { Store } from '../../../platform/store';
import type { Webcam } from '../../../tracking/camera/webcam';
import type { HandMenu } from '../../hand-menu/hand-menu';
import { ICONS } from '../../icons';
import { REFUSALS } from '../../messages';
import type { Notices } from '../../notices';
import { disabledIf, page, row, tile } from '../../elements';
import type { Screen, Screens } from '../../screens';
import { cameraTile, toggleCamera } from '../../camera-tile';
import { Dial } from './dial';

interface Parts {
  config: Config;
  store: Store;
  screens: Screens;
  webcam: Webcam;
  cursors: Cursors;
  hands: HandInput;
  handMenu: HandMenu;
  notices: Notices;
  speaker: Speaker;
}

const POSE_NAMES: Record<Role, string> = { rest: 'resting pose', press: 'pressing pose' };

export function teachScreen(parts: Parts): Screen {
  const { config, store, screens, webcam, cursors, hands, handMenu, notices, speaker } = parts;
  let lesson = new PressLesson();
  const dial = new Dial();
  const back = (): void => screens.show('settings');

  webcam.sighted.on(({ hands: [hand] }) => lesson.observe(hand?.pose));
  cursors.pressed.on(({ cursor }) => {
    if (screens.current !== 'teach' || cursor.source !== 'camera' || !lesson.learned) return;
    dial.tries++;
    speaker.play(SOUNDS.reward);
  });

  function instruction(): string {
    if (lesson.recording) return `Show your ${POSE_NAMES[lesson.recording]} and hold it.`;
    if (lesson.learned) return 'Try it: the target lights up when you press.';
    if (!config.options.shouldUseCamera) return 'Turn the camera on to teach a press.';
    return lesson.has('rest') ? 'Now show the pose that should press.' : 'First show how your hand rests.';
  }

  function changed(): void {
    dial.tries = 0;
    hands.trial = lesson.learned;
    screens.refresh();
    notices.announce(instruction());
  }

  function record(pose: Role): void {
    lesson.record(pose);
    changed();
  }

  function restart(): void {
    lesson = new PressLesson();
    hands.trial = undefined;
  }

  return {
    render() {
      const { result, recording } = lesson;
      const isBusy = recording !== undefined || !config.options.shouldUseCamera;
      const step = (pose: Role, picture: string, name: string): HTMLElement => {
        const status = lesson.has(pose) ? 'Done' : recording === pose ? 'Watching…' : 'Show me';
        return disabledIf(isBusy, tile(`teach-${pose}`, picture, name, status, '.is-tall'));
      };
      return page(
        recording ? 'teach.is-recording' : 'teach',
        el('h1.heading', {}, 'Teach a press'),
        row(step('rest', ICONS.open, '1. Rest'), el('div.teach-slot'), step('press', ICONS.victory, '2. Press')),
        typeof result === 'string'
          ? el('p.notice', { role: 'alert' }, REFUSALS[result])
          : el('p.caption', {}, instruction()),
        row(
          tile('back', ICONS.gear, 'Back'),
          config.options.shouldUseCamera ? tile('teach-again', ICONS.broom, 'Start again') : cameraTile(config),
          disabledIf(!lesson.learned, tile('teach-save', ICONS.trophy, 'Keep it', undefined, '.is-main')),
        ),
      );
    },
    actions: {
      'teach-rest': () => record('rest'),
      'teach-press': () => record('press'),
      'teach-again': () => {
        restart();
        changed();
      },
      'teach-save': () => {
        const { learned } = lesson;
        store.update((save) => (save.taughtPress = learned));
        back();
      },
      camera: () => toggleCamera(config),
      back,
    },
    back,
    update(elapsedMs) {
      if (lesson.update(elapsedMs)) changed();

      // Poses are being shown and tried here, so none of them may pick a button.
      handMenu.mayPress = false;
      handMenu.isEnabled = !lesson.recording;
      if (!dial.element.isConnected) screens.root.querySelector('.teach-slot')?.append(dial.element);
      dial.draw(
        lesson,
        hands.fingers.some(({ presses }) => presses.isPressed),
      );
    },
    leave() {
      restart();
      handMenu.mayPress = handMenu.isEnabled = true;
    },
  };
}
