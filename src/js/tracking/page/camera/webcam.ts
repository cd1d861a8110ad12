import { isWebKit } from '../../../core/browser';
import { Lifetime } from '../../../core/lifetime';
import { Signal } from '../../../core/signal';
import type { Player } from '../../roster/state';
import type { CutOut } from '../../shared/cut-out';
import type { TrackingResult } from '../../shared/result';
import { FIRST_BACKEND, FIRST_SETTINGS, type TrackerSettings } from '../../shared/settings';
import type { ArmState, Tracker, TrackerEvents } from '../tracker';
import type { CameraPicker } from './camera-picker';
import { cameraObstacle, cameraPermission } from './device';
import { Interruptions, play } from './interruptions';
import { CAMERA_PROBLEMS, CameraError, LASTING, type CameraProblem, type CameraState } from './problem';
import type { TrackerChoice } from './tracker-choice';
import { TICK_MS, Watchdog } from './watchdog';

const RETRY_MS = { first: 500, longest: 10_000 };
/** An attempt must last this long before the back-off starts afresh, or a fault that recurs would spin. */
const STEADY_MS = 20_000;
/** A muted camera gives way to another if it has never sent a frame; and later is opened anew, if that asks nobody. */
const MUTED_MS = { unproven: 5000, longest: 30_000 };

function retryDelay(failures: number): number {
  return Math.min(RETRY_MS.first * 2 ** failures, RETRY_MS.longest);
}

/** Keeps the camera and a tracker running for as long as they are wanted, and mends whatever breaks. */
export class Webcam {
  readonly changed = new Signal();
  readonly tracked = new Signal<TrackingResult>();
  readonly cutOut = new Signal<CutOut>();
  /** A camera other than the first choice was taken. The detail is its label. */
  readonly swapped = new Signal<string>();
  readonly armsChanged = new Signal<ArmState>();

  state: CameraState = 'off';
  backend = FIRST_BACKEND;
  arms: ArmState = 'off';
  /** Stays through automatic retries, so that its message does not flicker. */
  problem: CameraProblem | undefined;
  /** Of the tracker's download, 0 to 1. */
  progress = 0;
  hasWorked = false;
  /** Runs of the landmark model so far. */
  readings = 0;
  private life = new Lifetime();
  private settings = FIRST_SETTINGS;
  /** Of the last result. A camera that has failed may come back to the same people. */
  private players: Player[] = [];
  private announcedId: string | undefined;
  private tracker: Tracker | undefined;
  private track: MediaStreamTrack | undefined;
  private interruptions: Interruptions | undefined;
  private failures = 0;
  /** The last request for the camera: the next waits for it, since a device opens only once at a time. */
  private opening: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly video: HTMLVideoElement,
    readonly trackers: TrackerChoice,
    private readonly isUnattended: boolean,
    readonly cameras: CameraPicker,
  ) {}

  setWanted(isWanted: boolean, deviceId: string): void {
    const isSame = isWanted === (this.state !== 'off') && (deviceId === this.cameras.chosenId || !isWanted);
    this.cameras.chosenId = deviceId;
    if (isSame) return;
    if (isWanted) return this.retry();
    this.life.end();
    this.players = [];
    this.report('off');
  }

  configure(settings: TrackerSettings): void {
    this.settings = settings;
    this.tracker?.configure(settings);
  }

  retry(): void {
    this.failures = 0;
    this.progress = 0;
    this.cameras.reset();
    this.report('starting');
    this.attempt();
  }

  private renew(): Lifetime {
    this.life.end();
    return (this.life = new Lifetime());
  }

  private attempt(): void {
    const life = this.renew();
    const fail = (error: unknown): void => {
      if (!life.ended) void this.awaitRemedy(error instanceof CameraError ? error : new CameraError('tracker', error));
    };
    this.run(life, fail).catch(fail);
  }

  private async run(life: Lifetime, fail: (error: unknown) => void): Promise<void> {
    const obstacle = cameraObstacle() ?? this.trackers.obstacle();
    if (obstacle) throw new CameraError(obstacle);
    const watchdog = new Watchdog();
    const events = this.trackerEvents(life, watchdog, fail);
    // At first the download overlaps the permission prompt. A retry loads nothing until there is a camera.
    const opened = this.open(life, fail);
    if (this.problem) await opened;
    const [stream, tracker] = await Promise.all([opened, this.trackers.load(events, life)]);
    if (life.ended) return;
    this.tracker = tracker;
    life.onEnd(() => (this.tracker = undefined));
    tracker.configure(this.settings);
    tracker.restore(this.players);
    tracker.watch(this.video, stream);
    life.after(STEADY_MS, () => (this.failures = 0));
    life.onEnd(() => (this.interruptions = undefined));
    const interruptions = (this.interruptions = new Interruptions(stream.getVideoTracks()[0], this.video, life));
    life.every(TICK_MS, () => {
      if (document.hidden) return;
      // Another user of the same video may have cleared it.
      this.video.srcObject ??= stream;
      interruptions.tick(watchdog.silentMs);
      if (interruptions.current) {
        watchdog.excuse();
        return void this.hold(interruptions, life);
      }
      const problem = watchdog.tick();
      if (problem) fail(new CameraError(problem));
    });
    life.listen(navigator.mediaDevices, 'devicechange', () => this.cameras.reconsider() && this.attempt());
  }

  /** The track is kept, since the system may give it back, and Safari would ask the player anew for another. */
  private async hold({ current, lastedMs }: Interruptions, life: Lifetime): Promise<void> {
    if (current !== this.problem) this.report('lost', current);
    if (current !== 'muted') return;
    let isOver = lastedMs === MUTED_MS.unproven && (await this.cameras.leaveIfUnproven());
    if (lastedMs === MUTED_MS.longest)
      isOver = this.isUnattended || (!isWebKit() && (await cameraPermission())?.state === 'granted');
    if (isOver && !life.ended) this.attempt();
  }

  private async open(life: Lifetime, fail: (error: unknown) => void): Promise<MediaStream> {
    const request = this.opening.then(async () => {
      if (life.ended) throw new CameraError('unplugged', 'no longer wanted');
      const stream = await this.cameras.open();
      life.onEnd(() => stream.getTracks().forEach((track) => track.stop()));
      return stream;
    });
    this.opening = Promise.allSettled([request]);
    const stream = await request;
    if (life.ended) return stream;
    const track = (this.track = stream.getVideoTracks()[0]);
    life.onEnd(() => (this.track = undefined));
    life.listen(track, 'ended', () => fail(new CameraError('unplugged')));
    this.video.srcObject = stream;
    life.onEnd(() => this.video.srcObject === stream && (this.video.srcObject = null));
    play(this.video);
    return stream;
  }

  private trackerEvents(life: Lifetime, watchdog: Watchdog, failure: (error: unknown) => void): TrackerEvents {
    return {
      failure,
      backend: (backend) => void (this.backend = backend),
      arms: (state) => this.armsChanged.emit((this.arms = state)),
      cutOut: (cutOut) => (life.ended ? cutOut.image.close() : this.cutOut.emit(cutOut)),
      heartbeat: () => watchdog.heartbeat(),
      progress: (share) => {
        if (life.ended) return;
        this.progress = share;
        this.changed.emit();
      },
      result: (result) => {
        // Safari goes on sending black frames from a muted camera.
        if (life.ended || this.track?.muted || this.interruptions?.current) return;
        watchdog.result();
        this.trackers.noteResult();
        this.hasWorked = true;
        this.readings += result.readings;
        this.players = result.roster.players;
        if (this.state !== 'on') this.report('on');
        this.tracked.emit(result);
        this.judgeCamera(result, life);
      },
    };
  }

  private judgeCamera(result: TrackingResult, life: Lifetime): void {
    const { cameras } = this;
    if (cameras.observe(result))
      return void cameras.moveOn().then((isAnother) => isAnother && !life.ended && this.attempt());
    if (cameras.active.id !== this.announcedId && cameras.isStandIn) this.swapped.emit(cameras.active.label);
    this.announcedId = cameras.active.id;
  }

  /** Reports the problem, and tries again after a growing pause, or at once on a sign that its cause has gone. */
  private async awaitRemedy({ problem, message }: CameraError): Promise<void> {
    if (problem !== this.problem) console.warn(`Camera problem, ${message}`);
    if (problem === 'tracker') this.trackers.noteFailure();
    const life = this.renew();
    this.report(CAMERA_PROBLEMS[problem], problem);
    if (LASTING.includes(problem)) return;
    if (problem === 'frozen') await this.cameras.noteSilence();
    const again = (): void => this.attempt();
    life.listen(navigator.mediaDevices, 'devicechange', again);
    life.listen(window, 'online', again);
    const permission = await cameraPermission();
    if (permission) life.listen(permission, 'change', again);
    // Asking again would put the browser's prompt back in front of someone who has just dismissed it.
    const wouldNag =
      (problem === 'dismissed' || (problem === 'denied' && permission?.state === 'prompt')) && !this.isUnattended;
    if (!wouldNag) life.after(retryDelay(this.failures++), again);
  }

  private report(state: CameraState, problem?: CameraProblem): void {
    this.state = state;
    this.problem = problem;
    this.changed.emit();
  }
}
