import { el, fill, icon, type Child } from '../core/dom';
import type { Lesson, Tutor } from '../game/game';
import type { Source } from '../input/cursor';
import type { Cursors } from '../input/cursors';
import { Coach } from '../input/hand/coach';
import type { Store } from '../platform/store';
import type { Webcam } from '../tracking/camera/webcam';
import { ICONS } from './icons';
import { ADVICE } from './messages';
import type { ScreenName } from './screens';

const RAISE: Lesson = { id: 'raise', text: 'Raise a hand {hand} to play' };
const PICK: Lesson = { id: 'pick', text: 'Rest {hand} on a button or {press}' };
const SECOND_PLAYER = 'Player 2, raise a hand {hand}';
const MENUS: ScreenName[] = ['title', 'results', 'settings', 'scores'];
/** After a mouse or a key, nobody is asked to raise a hand for this long. */
const OTHER_DEVICE_MS = 6000;

interface Parts {
  store: Store;
  cursors: Cursors;
  webcam: Webcam;
  isKiosk: boolean;
}

/** The one line at the bottom of the screen: the coach's advice, or else the lesson that matters now. */
export class Captions implements Tutor {
  private readonly coach = new Coach();
  /** A kiosk's lessons are for each visitor anew, so they stay out of storage. */
  private readonly visitorLearned: string[] = [];
  private lesson: Lesson | undefined;
  private device: Source = 'mouse';
  private otherDeviceAt = -Infinity;
  private shown: string | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly parts: Parts,
  ) {
    parts.webcam.sighted.on((sighting) => this.coach.observe(sighting, performance.now()));
    parts.cursors.used.on((source) => {
      this.device = source;
      if (source === 'camera') this.learn(RAISE);
      else this.otherDeviceAt = performance.now();
    });
  }

  teach(lesson: Lesson | undefined): void {
    this.lesson = lesson;
  }

  learn(lesson: Lesson): void {
    const id = this.idOf(lesson);
    if (this.learned.includes(id)) return;
    if (this.parts.isKiosk) this.visitorLearned.push(id);
    else this.parts.store.update((save) => (save.learned = [...new Set([...save.learned, id])]));
  }

  notePickByHand(): void {
    this.learn(PICK);
  }

  forgetVisitor(): void {
    this.visitorLearned.length = 0;
  }

  update(screen: ScreenName, now: number, missingHands: number): void {
    const text = this.choose(screen, now, missingHands);
    if (text === this.shown) return;
    this.shown = text;
    fill(this.root, text && el('p.caption', {}, ...this.illustrate(text)));
  }

  private get learned(): string[] {
    return this.parts.isKiosk ? this.visitorLearned : this.parts.store.save.learned;
  }

  /** Knowing a game by mouse does not teach its gestures. */
  private idOf({ id, mouse }: Lesson): string {
    return mouse && this.device === 'camera' ? `${id}:hand` : id;
  }

  private choose(screen: ScreenName, now: number, missingHands: number): string | undefined {
    const isMenu = MENUS.includes(screen);
    const advice = this.parts.webcam.state === 'on' ? this.coach.advice(now) : undefined;
    const isPlayingWithout = screen === 'playing' && this.isOnOtherDevice(screen, now);
    if (advice === 'covered' && !isPlayingWithout) return ADVICE.covered;
    if (!isMenu && screen !== 'playing') return undefined;
    const hasHand = this.parts.cursors.has('camera');
    if (this.parts.webcam.state === 'on' && (hasHand || !this.isOnOtherDevice(screen, now))) {
      if (advice) return ADVICE[advice];
      if (!hasHand) return this.wording(RAISE) ?? (isMenu ? undefined : this.wording(this.lesson));
      if (missingHands > 0 && screen === 'title') return SECOND_PLAYER;
      if (isMenu) return this.wording(PICK);
    }
    return isMenu ? undefined : this.wording(this.lesson);
  }

  private isOnOtherDevice(screen: ScreenName, now: number): boolean {
    return now - this.otherDeviceAt < OTHER_DEVICE_MS || (screen === 'playing' && this.parts.cursors.all.length > 0);
  }

  private wording(lesson: Lesson | undefined): string | undefined {
    if (!lesson || this.learned.includes(this.idOf(lesson))) return undefined;
    return (this.device === 'camera' ? undefined : this.device === 'keys' ? lesson.keys : lesson.mouse) ?? lesson.text;
  }

  private illustrate(text: string): Child[] {
    const pictures: Record<string, Child> = {
      '{hand}': icon(ICONS.hand, 'your finger'),
      '{pinch}': icon(ICONS.pinch),
      '{it}': this.lesson?.picture && icon(this.lesson.picture),
    };
    const press = this.parts.store.save.taughtPress ? 'make your press' : 'pinch {pinch}';
    return text
      .replace('{press}', press)
      .split(/(\{\w+\})/)
      .map((part) => (part.startsWith('{') ? pictures[part] : part));
  }
}
