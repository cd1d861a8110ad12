import type { Config } from '../../config';
import { SOUNDS } from '../../core/sounds';
import type { Speaker } from '../../core/tone';
import { PressLesson, type Role } from '../../input/press/press-lesson';
import type { Input } from '../../input/input';
import { teachView } from '../../ui/screens/teach';
import { Dial } from '../../ui/teach-dial';
import type { Ui } from '../../ui/ui';
import { say } from '../../words/say';
import type { Screen, ScreenSwitch } from '../screen-switch';

export function teachScreen(
  config: Config,
  input: Input,
  { handMenu, notices }: Ui,
  speaker: Speaker,
  screens: ScreenSwitch,
): Screen {
  const { webcam, input: hands } = input.camera;
  let lesson = new PressLesson();
  const dial = new Dial();
  const back = (): void => screens.show('settings');

  webcam.sighted.on(({ hands: [hand] }) => lesson.observe(hand?.pose));
  input.cursors.pressed.on(({ cursor }) => {
    if (screens.current !== 'teach' || cursor.source !== 'camera' || !lesson.learned) return;
    dial.tries++;
    speaker.play(SOUNDS.reward);
  });

  function instruction(): string {
    if (lesson.recording) return say(lesson.recording === 'rest' ? 'teach.holdRest' : 'teach.holdPress');
    if (lesson.learned) return say('teach.try');
    if (!config.options.shouldUseCamera) return say('teach.needsCamera');
    return say(lesson.has('rest') ? 'teach.second' : 'teach.first');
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
    render: () => teachView(lesson, instruction(), config.options.shouldUseCamera),
    actions: {
      'teach-rest': () => record('rest'),
      'teach-press': () => record('press'),
      'teach-again': () => {
        restart();
        changed();
      },
      'teach-save': () => {
        const { learned } = lesson;
        config.store.update((save) => (save.taughtPress = learned));
        back();
      },
      camera: () => config.toggleCamera(),
      back,
    },
    back,
    update(elapsedMs) {
      if (lesson.update(elapsedMs)) changed();

      // Poses are being shown and tried here, so none of them may pick a button.
      handMenu.mayPress = false;
      handMenu.isEnabled = !lesson.recording;
      dial.draw(
        lesson,
        hands.tips.some(({ presses }) => presses.isPressed),
      );
    },
    leave() {
      restart();
      handMenu.mayPress = handMenu.isEnabled = true;
    },
  };
}
