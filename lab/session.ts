import { Config, type Options } from '../src/js/config';
import type { Size } from '../src/js/core/math';
import { Signal } from '../src/js/core/signal';
import { Viewport } from '../src/js/core/viewport';
import { Budget } from '../src/js/engine/budget/budget';
import { Clock, STEP_MS } from '../src/js/engine/clock';
import { cameraSettings, shareBudget, type Situation } from '../src/js/flow/camera/camera-settings';
import { SceneDefault } from '../src/js/flow/camera/scene-default';
import { SLICE_TRAITS } from '../src/js/game/slice/traits';
import { CameraRig } from '../src/js/input/camera/camera-rig';
import { listPlayers, listPointers, type ListedPlayer, type ListedPointer } from '../src/js/input/camera/listing';
import { Cursors } from '../src/js/input/cursors';
import type { Pointer } from '../src/js/input/pointer';
import { Store } from '../src/js/platform/store';
import { MACHINES, type Machine } from './machine/machines';
import { Scheduler } from './machine/scheduler';
import { VirtualCamera, type Film } from './machine/virtual-camera';
import { VirtualScreen, type Extras } from './machine/virtual-screen';
import { VirtualWorkers } from './machine/virtual-workers';

export interface Setup {
  machine?: Machine;
  /** As a link gives them. */
  options?: Partial<Options>;
  window?: Size;
  /** A round of Slice, unless this says otherwise. */
  situation?: Partial<Situation>;
}

const LAPTOP = { width: 1280, height: 720 };
const NOTHING_STORED = { getItem: () => null, setItem: () => undefined };

/** One visit to the arcade on a virtual machine: the page's own camera rig and budget, with a film for a webcam. */
export class Session {
  readonly scheduler: Scheduler;
  readonly workers: VirtualWorkers;
  readonly config: Config;
  readonly viewport: Viewport;
  readonly cursors: Cursors;
  readonly rig: CameraRig<VirtualCamera>;
  readonly budget = new Budget(true);
  /** The pointers that a game's rules would get, at each of their steps. */
  readonly stepped = new Signal<readonly Pointer[]>();
  readonly drawn = new Signal();
  private readonly situation: Situation;
  private readonly sceneDefault: SceneDefault;
  private readonly clock = new Clock((time) => this.stepped.emit(this.cursors.step(time, STEP_MS)));

  constructor(film: Film, { machine = MACHINES['two-threads'], options = {}, window = LAPTOP, situation }: Setup = {}) {
    const scheduler = (this.scheduler = new Scheduler(machine));
    const config = (this.config = new Config(options, new Store(() => NOTHING_STORED)));
    const viewport = (this.viewport = new Viewport(window.width, window.height));
    const screen = new VirtualScreen(scheduler, viewport, this.budget);
    const workers = (this.workers = new VirtualWorkers(scheduler, screen.page));
    this.cursors = new Cursors(viewport);
    this.rig = new CameraRig(
      {
        timer: screen.timer,
        workers,
        options: config.options,
        openCamera: (loadTracker) => new VirtualCamera(film, scheduler, workers, loadTracker),
      },
      viewport,
      this.cursors,
    );
    shareBudget(this.rig, this.budget);
    this.sceneDefault = new SceneDefault(config, this.rig);
    const { players } = config.options;
    this.situation = { screen: 'playing', players, game: SLICE_TRAITS, isParty: false, isHidden: false };
    this.enter(situation);
    config.changed.on(() => this.enter());
    screen.start(
      (now, elapsedMs) => this.frame(now, elapsedMs),
      () => this.drawn.emit(),
    );
  }

  /** Milliseconds since the camera came on. */
  get now(): number {
    return this.scheduler.now;
  }

  get pointers(): ListedPointer[] {
    return listPointers(this.cursors, this.rig);
  }

  get players(): ListedPlayer[] {
    return listPlayers(this.rig);
  }

  /** Goes to another screen or game. */
  enter(change?: Partial<Situation>): void {
    this.rig.configure(cameraSettings(this.config.options, Object.assign(this.situation, change)));
  }

  /** Plays for `ms`, or until `isDone` holds. */
  play(ms: number, isDone?: () => boolean): Promise<void> {
    return this.scheduler.run(this.now + ms, isDone);
  }

  private frame(now: number, elapsedMs: number): Extras {
    const { video, recordsReplay } = this.config.options;
    const isInRound = this.situation.screen === 'playing';
    this.rig.update(now, elapsedMs);
    this.sceneDefault.update(elapsedMs, isInRound);
    this.clock.advance(now);
    this.budget.noteFrame(elapsedMs);
    return { hasVideo: video === 'show' || video === 'dim', isRecording: isInRound && recordsReplay };
  }
}
