import { Lifetime } from '../core/lifetime';
import { Signal } from '../core/signal';
import { Viewport } from '../core/viewport';
import { browserParts } from '../input/camera/browser-parts';
import { CameraRig, PLAIN_CAMERA } from '../input/camera/camera-rig';
import { TrackingHints } from '../input/camera/tracking-hints';
import { Cursors } from '../input/cursors';
import { remedyFor } from '../tracking/page/camera/problem';
import { publicResult } from '../tracking/shared/result';
import { camera as words } from '../words/languages/en';
import { Overlay } from './overlay';
import { packageFiles, type PackageFiles } from './package-files';
import { PageControl, pointerIdOf } from './page/control';
import type { HandPointer, HandProblem, Hands, HandsEvents, HandsOptions } from './types';
import { borrowVideo } from './video-loan';

type Settings = Required<Omit<HandsOptions, 'video' | 'files'>> & Pick<HandsOptions, 'video' | 'files'>;

const TRACKER_OPTIONS = { tracker: 'worker', inference: 'auto', model: 'auto' } as const;

/** One run of the library, from `startHands` to `stop`. */
export class HandSession implements Hands {
  pointers: HandPointer[] = [];
  problem: HandProblem | undefined;
  private readonly life = new Lifetime();
  private readonly signals: { [Name in keyof HandsEvents]: Signal<HandsEvents[Name]> } = {
    pointers: new Signal(),
    press: new Signal(),
    landmarks: new Signal(),
    problem: new Signal(),
    mended: new Signal(),
  };
  private readonly viewport = new Viewport(innerWidth, innerHeight);
  private readonly cursors = new Cursors(this.viewport);
  private readonly hints = new TrackingHints();
  private readonly files: PackageFiles;
  private readonly tracking: CameraRig;
  private readonly overlay: Overlay;
  private readonly control: PageControl | undefined;
  private readonly started = new Signal();
  private drawnAt = performance.now();

  constructor(private readonly settings: Settings) {
    const { life, viewport, cursors, signals } = this;
    const files = (this.files = packageFiles(settings.files, life));
    this.overlay = new Overlay(life);
    const video = settings.video ?? this.overlay.addHiddenVideo();
    // React's strict mode starts twice, and can stop the first only once that has resolved.
    borrowVideo(video, life, () => this.started.emit());
    this.tracking = new CameraRig(
      browserParts({ video, files, options: TRACKER_OPTIONS, isUnattended: false }),
      viewport,
      cursors,
    );
    this.control = settings.events ? new PageControl(cursors, viewport, settings.dwellMs) : undefined;
    const { webcam } = this.tracking;
    webcam.changed.on(() => this.reportProblem());
    webcam.tracked.on((result) => {
      this.hints.observe(result, performance.now());
      this.reportProblem();
      signals.landmarks.emit(publicResult(result));
    });
    cursors.pressed.on(({ cursor, aim: { x, y, time } }) =>
      signals.press.emit({ id: pointerIdOf(cursor), x, y, aimedAt: time }),
    );
    life.onEnd(viewport.follow(this.overlay.layer.sheet));
  }

  start(): Promise<void> {
    const { webcam } = this.tracking;
    const { hands: players, reach, arms } = this.settings;
    this.tracking.configure({ ...PLAIN_CAMERA, players, reach, sense: arms ? 'auto' : 'finger' });
    this.life.eachFrame(() => this.frame(performance.now()));
    return new Promise((resolve) => {
      this.started.on(resolve);
      webcam.changed.on(() => webcam.state !== 'starting' && resolve());
      webcam.setWanted(true, '');
    });
  }

  readonly on: Hands['on'] = (name, listener) => {
    if (!(name in this.signals))
      throw new TypeError(`"${name}" is not an event. Use ${Object.keys(this.signals).join(', ')}.`);
    if (name === 'problem' && this.problem) listener(this.problem as never);
    const unsubscribe = this.signals[name].on(listener);
    this.life.onEnd(unsubscribe);
    return unsubscribe;
  };

  readonly retry = (): void => {
    if (!this.life.ended) this.tracking.webcam.retry();
  };

  readonly stop = async (): Promise<void> => {
    this.life.end();
    this.tracking.webcam.setWanted(false, '');
    this.control?.stop();
    this.pointers = [];
  };

  private frame(now: number): void {
    const elapsedMs = Math.min(now - this.drawnAt, 250);
    this.drawnAt = now;
    this.tracking.update(now, elapsedMs);
    this.cursors.step(now, elapsedMs);
    const live = this.cursors.all.filter(({ hasEnded }) => !hasEnded);
    if (live.length > 0 || this.pointers.length > 0) {
      this.pointers = live.map((cursor) => ({
        id: pointerIdOf(cursor),
        x: cursor.x,
        y: cursor.y,
        pressed: cursor.pressed,
        by: cursor.by ?? 'finger',
      }));
      this.signals.pointers.emit(this.pointers);
    }
    // A listener may have stopped it.
    if (this.life.ended) return;
    this.control?.update(elapsedMs);
    const marks = live.map((at) => this.control?.markOf(at) ?? { at, isPressed: at.pressed, progress: 0 });
    if (!this.life.ended) this.overlay.draw(this.settings.cursor ? marks : [], now);
  }

  private reportProblem(): void {
    const { problem, state } = this.tracking.webcam;
    const code =
      problem ?? (state === 'on' && this.hints.advice(performance.now()) === 'covered' ? 'covered' : undefined);
    if (code === this.problem?.code || state === 'starting') return;
    const misplaced = problem === 'download' ? this.files.advice : undefined;
    const message = misplaced ?? (problem ? `${words[problem]} ${words[remedyFor(problem)]}` : `${words.covered}.`);
    this.problem = code && { code, message };
    if (this.problem) this.signals.problem.emit(this.problem);
    else this.signals.mended.emit(undefined);
  }
}
