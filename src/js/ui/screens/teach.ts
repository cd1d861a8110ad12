import { el } from '../../core/dom';
import type { PressLesson, Role } from '../../input/press/press-lesson';
import { say } from '../../words/say';
import { cameraTile, disabledIf, page, row, tile } from '../elements';
import { ICONS } from '../icons';

export function teachView(lesson: PressLesson, instruction: string, isCameraOn: boolean): HTMLElement {
  const { result, recording } = lesson;
  const step = (pose: Role, picture: string): HTMLElement => {
    const status = say(lesson.has(pose) ? 'teach.done' : recording === pose ? 'teach.watching' : 'teach.showMe');
    return disabledIf(
      recording !== undefined || !isCameraOn,
      tile(`teach-${pose}`, picture, say(`teach.${pose}`), status, '.is-tall'),
    );
  };
  return page(
    recording ? 'teach.is-recording' : 'teach',
    el('h1.heading', {}, say('teach.heading')),
    row(step('rest', ICONS.open), el('div.teach-slot'), step('press', ICONS.fist)),
    typeof result === 'string'
      ? el('p.notice', { role: 'alert' }, say(`teach.${result}`))
      : el('p.caption', {}, instruction),
    row(
      tile('back', ICONS.gear, say('common.back')),
      isCameraOn ? tile('teach-again', ICONS.broom, say('teach.again')) : cameraTile('common.off'),
      disabledIf(!lesson.learned, tile('teach-save', ICONS.trophy, say('teach.keep'), undefined, '.is-main')),
    ),
  );
}
