import { SOUNDS } from '../../core/sounds';
import { PressLesson, type Role } from '../../input/press/press-lesson';
import { teachView } from '../../ui/screens/teach';
import { Dial } from '../../ui/teach-dial';
import { say } from '../../words/say';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

export function teachScreen({
  config,
  input,
  ui: { handMenu, notices },
  audio,
  screens,
  camera,
}: ScreenContext): Screen {
  const { webcam, input: hands } = input.camera;
  let lesson = new PressLesson();
  const dial = new Dial();

  webcam.tracked.on(({ roster }) => lesson.observe(roster.hands[0]?.pose));
  input.cursors.pressed.on(({ cursor }) => {
    if (screens.current !== 'teach' || cursor.source !== 'camera' || !lesson.learned) return;
    dial.tries++;
    audio.play(SOUNDS.reward);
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
        screens.send('back');
      },
      camera: camera.toggle,
    },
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
