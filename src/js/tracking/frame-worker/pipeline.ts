import { clamp, lerp, type Size } from '../../core/math';
import { Roster } from '../roster/roster';
import type { RosterState } from '../roster/state';
import type { CameraMove } from '../shared/camera-move';
import type { Frame } from '../shared/picture';
import { FIRST_SETTINGS, type TrackerSettings } from '../shared/settings';
import type { Timer } from '../shared/timer';
import type { BodyTracker } from './bodies/body-tracker';
import type { CutOutMaker } from './cut-outs/cut-out-maker';
import type { HandTracker } from './hands/hand-tracker';
import { RoomMonitor } from './room/room-monitor';
import { planFrame } from './schedule/schedule';

/** One frame's way through the worker: the schedule plans, the trackers read, and the roster says who is playing. */
export class Pipeline {
  /** Undefined until the body models have loaded, and if they fail. */
  bodies: BodyTracker | undefined;
  readonly roster = new Roster();
  readonly room = new RoomMonitor();
  settings = FIRST_SETTINGS;
  private shape = '';
  private lastTime = 0;
  private frameMs = 33;

  constructor(
    readonly hands: HandTracker,
    private readonly cutOuts: CutOutMaker,
    private readonly timer: Timer,
  ) {}

  configure(settings: TrackerSettings): void {
    this.settings = settings;
    this.roster.setRequest(settings.request);
  }

  /** Tells who is playing as soon as it can, and again after each reading of an arm that the frame waits for. */
  async analyse(frame: Frame, tell: (state: RosterState, cameraMove?: CameraMove) => void): Promise<void> {
    const { hands, bodies, roster, cutOuts, settings } = this;
    const { time, picture } = frame;
    this.noteShape(picture);
    // The shortest gaps are the camera's own. Longer ones are frames that there was no time for.
    this.frameMs = lerp(
      this.frameMs,
      clamp(time - this.lastTime, 15, 100),
      time - this.lastTime < this.frameMs ? 0.5 : 0.1,
    );
    this.lastTime = time;
    hands.tracks.dropStale(time, hands.slowness);

    const plan = planFrame({ time, frameMs: this.frameMs, picture, settings, roster: roster.state, hands, bodies });
    cutOuts.setOrder(plan.cutOuts);
    if (!plan.hands) hands.tracks.clear();
    const readings = bodies?.run(frame, plan.bodies) ?? [];

    const timeUp =
      readings.length > 0 && plan.bodyWaitMs > 0 ? this.timer.sleep(plan.bodyWaitMs).then(() => true) : undefined;
    // The workers run side by side, so their readings end in batches.
    const nextBatch = (): Promise<unknown> => Promise.race([Promise.all(readings.splice(0, bodies?.workers)), timeUp]);
    const work = Promise.all([plan.hands ? hands.run(frame, plan.hands) : [], timeUp && nextBatch()]);
    // While the models are at work.
    let cameraMove = this.room.observe(frame, roster.state);
    const [seen, firstBatch] = await work;
    const candidates = this.room.judgeHands(seen);
    let late = firstBatch;
    for (;;) {
      const state = roster.update({ time, picture, hands: candidates, bodies: bodies?.report(time) ?? [] });
      hands.tracks.setPlaying(state.playingHands);
      bodies?.setPeople(state.people);
      cutOuts.noteHands(state.hands);
      tell(state, cameraMove);
      cameraMove = undefined;
      // A finger that is told of twice would seem to have stopped.
      if (!timeUp || late === true || readings.length === 0 || state.hands.length > 0) return;
      late = await nextBatch();
    }
  }

  /** When the picture has turned or changed its size, no place means what it did. */
  private noteShape({ width, height }: Size): void {
    const shape = `${width} ${height} ${this.settings.turns}`;
    if (shape === this.shape) return;
    this.shape = shape;
    this.hands.tracks.clear();
    this.room.clear();
    this.bodies?.tracks.splice(0);
  }
}
