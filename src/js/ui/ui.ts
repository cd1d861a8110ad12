import { byId } from '../core/dom';
import type { Viewport } from '../core/viewport';
import type { Cursors } from '../input/cursors';
import { say } from '../words/say';
import { CaptionLine } from './caption-line';
import { HandMenu } from './hand-menu/hand-menu';
import { RoundHud } from './hud';
import { Notices } from './notices';
import { ProblemPanel } from './problem-panel';
import { ScreenSlot } from './screen-slot';
import { SeatMarks } from './seat-marks';
import { UnlockCard } from './unlock';

/** The HTML over the canvas. It shows what the flow tells it to, and reports what is picked. */
export class Ui {
  readonly notices = new Notices(byId('notices'), byId('announcements'));
  readonly hud = new RoundHud(byId('hud'), byId('under'), this.notices);
  readonly caption = new CaptionLine(byId('captions'));
  readonly problem = new ProblemPanel(byId('problem'));
  readonly screen = new ScreenSlot(byId('screens'));
  readonly seatMarks = new SeatMarks(byId('cursors'));
  readonly unlock = new UnlockCard(byId('unlock'));
  readonly handMenu: HandMenu;

  constructor(viewport: Viewport, cursors: Cursors) {
    this.handMenu = new HandMenu(byId('cursors'), byId('menus'), cursors, viewport);
    this.screen.rendered.on(() => this.handMenu.buttonsChanged());
    this.problem.rendered.on(() => {
      this.handMenu.buttonsChanged();
      this.screen.restoreFocus();
    });
    this.reword();
  }

  /** The words of index.html. */
  reword(): void {
    byId('sound-note').textContent = say('start.soundNote');
    byId('tap-note').textContent = say('start.tapNote');
    document.querySelector('meta[name=description]')?.setAttribute('content', say('start.description'));
  }
}
