import { el } from '../../core/dom';
import type { PressLesson, Role } from '../../input/press/press-lesson';
import { cameraTile, disabledIf, page, row, tile } from '../elements';
import { ICONS } from '../icons';
import { REFUSALS } from '../messages';

export function teachView(lesson: PressLesson, instruction: string, isCameraOn: boolean): HTMLElement {
  const { result, recording } = lesson;
  const step = (pose: Role, picture: string, name: string): HTMLElement => {
    const status = lesson.has(pose) ? 'Done' : recording === pose ? 'Watching…' : 'Show me';
    return disabledIf(recording !== undefined || !isCameraOn, tile(`teach-${pose}`, picture, name, status, '.is-tall'));
  };
  return page(
    recording ? 'teach.is-recording' : 'teach',
    el('h1.heading', {}, 'Teach a press'),
    row(step('rest', ICONS.open, '1. Rest'), el('div.teach-slot'), step('press', ICONS.victory, '2. Press')),
    typeof result === 'string' ? el('p.notice', { role: 'alert' }, REFUSALS[result]) : el('p.caption', {}, instruction),
    row(
      tile('back', ICONS.gear, 'Back'),
      isCameraOn ? tile('teach-again', ICONS.broom, 'Start again') : cameraTile(false),
      disabledIf(!lesson.learned, tile('teach-save', ICONS.trophy, 'Keep it', undefined, '.is-main')),
    ),
  );
}
