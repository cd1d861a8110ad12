import { everyone } from '../../core/players';
import type { Lesson, Lessons } from '../../game-kit/contract';
import { TrackingHints } from '../../input/camera/tracking-hints';
import { playerAt } from '../../tracking/roster/state';
import { say } from '../../words/say';
import type { Parts } from '../parts';
import { SCREENS } from '../screen-table';

const RAISE: Lesson = { id: 'raise', text: 'caption.raise' };
const PICK: Lesson = { id: 'pick', text: 'caption.pick', pinch: 'caption.pickOrPinch', press: 'caption.pickOrPress' };
const PAUSE: Lesson = { id: 'pause-sign', text: 'caption.pause' };
/** It counts as learned once it has shown for this long. */
const PAUSE_SHOWN_MS = 4000;
/** After a mouse or a key, nobody is asked to raise a hand for this long. */
const OTHER_DEVICE_MS = 6000;

/** Chooses the caption: a hint about the tracking, or else the lesson that matters now. */
export class Captions implements Lessons {
  private readonly hints = new TrackingHints();
  private lesson: Lesson | undefined;
  private pauseShownAt: number | undefined;

  constructor(private readonly parts: Parts) {
    const { ui, input } = parts;
    ui.handMenu.picked.on(() => this.learn(PICK));
    input.camera.webcam.tracked.on((result) => this.hints.observe(result, performance.now()));
    input.cursors.used.on((source) => source === 'camera' && this.learn(RAISE));
  }

  teach(lesson: Lesson | undefined): void {
    this.lesson = lesson;
  }

  learn(lesson: Lesson): void {
    this.parts.policy.learn(this.idOf(lesson));
  }

  /** `isWaiting`: the round will not begin until somebody shows up. */
  update(now: number, isWaiting: boolean): void {
    this.parts.ui.caption.show(this.choose(now, isWaiting), this.lesson?.picture);
  }

  /** Knowing a game by mouse does not teach its gestures. */
  private idOf({ id, mouse }: Lesson): string {
    return mouse && this.parts.presence.device === 'camera' ? `${id}:hand` : id;
  }

  private choose(now: number, isWaiting: boolean): string | undefined {
    const { input, screens, presence } = this.parts;
    const isOn = input.camera.webcam.state === 'on';
    const isPlaying = screens.current === 'playing';
    const advice = isOn ? this.hints.advice(now) : undefined;
    const isOnOtherDevice =
      presence.sinceOtherDeviceMs < OTHER_DEVICE_MS || (isPlaying && input.cursors.all.length > 0);
    if (advice === 'covered' && !(isPlaying && isOnOtherDevice)) return say('camera.covered');
    if (!isPlaying && !SCREENS[screens.current].teachesPicking) return undefined;
    const hint = advice && advice !== 'covered' ? say(`advice.${advice}`) : undefined;
    if (isPlaying && isWaiting) return hint ?? say(RAISE.text);
    const isByCamera = isOn && (input.cursors.has('camera') || !isOnOtherDevice);
    // An open round is for children who cannot read.
    if (!isByCamera || input.camera.settings.seating === 'open')
      return isPlaying ? this.wording(this.lesson) : undefined;
    return hint ?? (isPlaying ? this.inRound(now) : this.inMenu());
  }

  private inRound(now: number): string | undefined {
    const { isAnyoneInView, roster } = this.parts.input.camera;
    if (!isAnyoneInView) return this.wording(RAISE) ?? this.wording(this.lesson);
    if (!roster.isAcrossRoom || this.parts.playfield.stage.round?.tutorial) return this.wording(this.lesson);
    return this.missingPlayer() ?? this.wording(this.lesson) ?? this.teachPause(now);
  }

  private inMenu(): string | undefined {
    const { input, screens } = this.parts;
    const { roster, settings, input: hands } = input.camera;
    if (screens.current === 'join') return undefined;
    if (!input.cursors.has('camera')) return this.wording(RAISE);
    // Across the room, people join after the title.
    const needsMore = screens.current === 'title' && !roster.isAcrossRoom && hands.tips.length < settings.players;
    return (needsMore ? this.missingPlayer() : undefined) ?? this.wording(PICK);
  }

  private missingPlayer(): string | undefined {
    const { roster, settings } = this.parts.input.camera;
    const missing = everyone(settings.players).find((seat) => !playerAt(roster, seat)?.isPresent);
    return missing === undefined ? undefined : say('caption.missing', { player: missing + 1 });
  }

  private teachPause(now: number): string | undefined {
    const words = this.wording(PAUSE);
    this.pauseShownAt = words ? (this.pauseShownAt ?? now) : undefined;
    if (now - (this.pauseShownAt ?? now) > PAUSE_SHOWN_MS) this.learn(PAUSE);
    return words;
  }

  private wording(lesson: Lesson | undefined): string | undefined {
    const { policy, presence, config } = this.parts;
    if (!lesson || policy.hasLearned(this.idOf(lesson))) return undefined;
    const withoutHand =
      presence.device === 'camera' ? undefined : presence.device === 'keys' ? lesson.keys : lesson.mouse;
    const withPress = config.store.save.taughtPress ? lesson.press : lesson.pinch;
    return say(withoutHand ?? (this.canPress ? withPress : undefined) ?? lesson.text);
  }

  /** An arm cannot, whether it is raised or not. */
  private get canPress(): boolean {
    const { cursors, camera } = this.parts.input;
    return cursors.has('camera') ? cursors.all.every(({ by }) => by !== 'arm') : !camera.roster.isAcrossRoom;
  }
}
