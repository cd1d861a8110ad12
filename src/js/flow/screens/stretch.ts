import { SOUNDS } from '../../core/sounds';
import { ReachLesson } from '../../input/reach-lesson';
import { stretchView } from '../../ui/screens/stretch';
import { formatShare, say } from '../../words/say';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

/** A frame that comes later than this says nothing of the time between. */
const LONGEST_GAP_MS = 200;

/** Someone stretches as far as is easy, and that becomes their reach. */
export function stretchScreen({ config, lineup, input, ui, audio, screens }: ScreenContext): Screen {
  let lesson = new ReachLesson();
  let [seenAt, isSeen] = [0, false];

  function keep(span: ReachLesson['span']): void {
    lesson = new ReachLesson();
    if (!span) return ui.notices.show(say('body.noStretch'));
    lineup.keep(lineup.selected, { span });
    audio.play(SOUNDS.reward);
    screens.send('back');
    ui.notices.announce(`${say('body.stretch')} ${formatShare(span)}`);
  }

  input.camera.webcam.tracked.on(({ roster, capturedAt }) => {
    if (screens.current !== 'stretch') return;
    const far = roster.people.filter(({ isFar }) => isFar);
    const person = far.find(({ seat }) => seat === (lineup.selected ?? 0)) ?? far.sort((a, b) => b.torso - a.torso)[0];
    if (person) lesson.observe(person, Math.min(LONGEST_GAP_MS, capturedAt - seenAt));
    seenAt = capturedAt;
    if (isSeen !== (isSeen = person !== undefined)) screens.refresh();
  });

  return {
    enter: () => void ([lesson, isSeen] = [new ReachLesson(), false]),
    render: () =>
      stretchView(
        say(!config.options.shouldUseCamera ? 'body.needsCamera' : isSeen ? 'body.circles' : 'body.stepBack'),
      ),
    actions: { 'stretch-full': () => keep(1) },
    update() {
      ui.screen.root.style.setProperty('--done', lesson.progress.toFixed(2));
      if (lesson.progress === 1) keep(lesson.span);
    },
    leave: () => void ui.screen.root.style.removeProperty('--done'),
  };
}
