import { Lifetime } from '../core/lifetime';
import { Signal } from '../core/signal';
import { Viewport } from '../core/viewport';
import { browserParts } from '../input/camera/browser-parts';
import { CameraRig, PLAIN_CAMERA, type CameraSettings } from '../input/camera/camera-rig';
import { TrackingHints } from '../input/camera/tracking-hints';
import { Cursors } from '../input/cursors';
import { remedyFor } from '../tracking/page/camera/problem';
import { camera as cameraWords } from '../words/languages/en';
import type { CommonOptions, ProblemEvents, Tracking, TrackingProblem } from './common-types';
import { Overlay } from './overlay';
import { packageFiles, type PackageFiles } from './package-files';
import { sharedCamera, type LibraryName } from './shared-camera';
import { borrowVideo } from './video-loan';

type Signals<Events> = { [Name in keyof Events]: Signal<Events[Name]> };

const TRACKER_OPTIONS = { tracker: 'worker', inference: 'auto', model: 'auto' } as const;
const LONGEST_FRAME_MS = 250;
const WORDS = {
  hands: cameraWords,
  bodies: {
    ...cameraWords,
    download: 'The body model failed to download.',
    tracker: 'Body tracking stopped.',
    incapable: 'This browser cannot track bodies.',
  },
};

/** Rejects outside a browser, or for the first of the `expectations` that does not hold. Then waits for the page's body. */
export async function checkStart(
  starter: string,
  { video }: CommonOptions,
  expectations: Record<string, boolean>,
): Promise<void> {
  if (typeof document === 'undefined')
    throw new Error(`${starter} needs a page. Call it in the browser, not on a server: in React, from useEffect.`);
  const isVideo = video === undefined || video instanceof HTMLVideoElement;
  for (const [expected, holds] of Object.entries({ ...expectations, 'video is a <video> element': isVideo }))
    if (!holds) throw new TypeError(`${starter}: ${expected}.`);
  if (!document.body) await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }));
}

/** What one run of either library has: the camera and its tracker, their problems, and listeners. */
export abstract class CameraSession<Events> implements Tracking<Events & ProblemEvents> {
  problem: TrackingProblem | undefined;
  protected readonly life = new Lifetime();
  protected readonly viewport = new Viewport(innerWidth, innerHeight);
  protected readonly cursors = new Cursors(this.viewport);
  protected readonly overlay = new Overlay(this.life);
  protected readonly tracking: CameraRig;
  protected readonly signals: Signals<Events> & Signals<ProblemEvents>;
  private readonly hints = new TrackingHints();
  private readonly files: PackageFiles;
  private readonly started = new Signal();

  constructor(
    private readonly name: LibraryName,
    options: CommonOptions,
    signals: Signals<Events>,
  ) {
    const { life, viewport, cursors, overlay } = this;
    this.signals = { ...signals, problem: new Signal(), mended: new Signal() };
    const files = (this.files = packageFiles(name, options.files, life));
    const video = options.video ?? overlay.addHiddenVideo();
    // React's strict mode starts twice, and can stop the first only once that has resolved.
    borrowVideo(video, name, life, () => this.started.emit());
    const parts = browserParts({
      video,
      files,
      options: TRACKER_OPTIONS,
      isUnattended: false,
      open: sharedCamera(name),
    });
    this.tracking = new CameraRig({ ...parts, isBodiesOnly: name === 'bodies' }, viewport, cursors);
    const { webcam } = this.tracking;
    webcam.changed.on(() => this.reportProblem());
    webcam.tracked.on((result) => {
      this.hints.observe(result, performance.now());
      this.reportProblem();
    });
    life.onEnd(viewport.follow(overlay.layer.sheet));
  }

  /** Resolves once tracking runs, or at the first problem. */
  start(settings: Partial<CameraSettings>): Promise<void> {
    const { tracking, cursors } = this;
    const { webcam } = tracking;
    let drawnAt = performance.now();
    tracking.configure({ ...PLAIN_CAMERA, ...settings });
    this.life.eachFrame(() => {
      const now = performance.now();
      const elapsedMs = Math.min(now - drawnAt, LONGEST_FRAME_MS);
      drawnAt = now;
      tracking.update(now, elapsedMs);
      cursors.step(now, elapsedMs);
      this.frame(now, elapsedMs);
    });
    return new Promise((resolve) => {
      this.started.on(resolve);
      webcam.changed.on(() => webcam.state !== 'starting' && resolve());
      webcam.setWanted(true, '');
    });
  }

  readonly on: Tracking<Events & ProblemEvents>['on'] = (name, listener) => {
    const signals = this.signals as Signals<Events & ProblemEvents>;
    if (!(name in signals))
      throw new TypeError(`"${String(name)}" is not an event. Use ${Object.keys(signals).join(', ')}.`);
    if (name === 'problem' && this.problem) listener(this.problem as never);
    const unsubscribe = signals[name].on(listener);
    this.life.onEnd(unsubscribe);
    return unsubscribe;
  };

  readonly retry = (): void => {
    if (!this.life.ended) this.tracking.webcam.retry();
  };

  readonly stop = async (): Promise<void> => {
    this.life.end();
    this.tracking.webcam.setWanted(false, '');
    this.end();
  };

  protected abstract frame(now: number, elapsedMs: number): void;

  protected abstract end(): void;

  private reportProblem(): void {
    const { problem, state } = this.tracking.webcam;
    const code =
      problem ?? (state === 'on' && this.hints.advice(performance.now()) === 'covered' ? 'covered' : undefined);
    if (code === this.problem?.code || state === 'starting') return;
    const words = WORDS[this.name];
    const misplaced = problem === 'download' ? this.files.advice : undefined;
    const message = misplaced ?? (problem ? `${words[problem]} ${words[remedyFor(problem)]}` : `${words.covered}.`);
    this.problem = code && { code, message };
    if (this.problem) this.signals.problem.emit(this.problem);
    else this.signals.mended.emit(undefined);
  }
}
