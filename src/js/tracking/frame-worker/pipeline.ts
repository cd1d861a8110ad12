import { clamp, lerp, type Size } from '../../core/math';
import type { HandCandidate } from '../roster/observation';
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

const FRAME_MS = { shortest: 15, usual: 33, longest: 100 };

/** One frame's way through the worker: the schedule plans, the trackers read, and the roster says who is playing. */
export class Pipeline {
  /** Undefined until the body models have loaded, and if they fail. */
  bodies: BodyTracker | undefined;
  readonly roster = new Roster();
  readonly room = new RoomMonitor();
  settings = FIRST_SETTINGS;
  private shape = '';
  private lastTime = 0;
  private frameMs = FRAME_MS.usual;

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
    this.noteTime(time);
    hands.tracks.dropStale(time, hands.slowness);

    const { frameMs, room } = this;
    const plan = planFrame({
      time,
      frameMs,
      picture,
      settings,
      roster: roster.state,
      hands,
      bodies,
      arrival: room.arrival,
    });
    cutOuts.setOrder(plan.cutOuts);
    if (!plan.hands) hands.tracks.clear();
    const readings = bodies?.run(frame, plan.bodies) ?? [];
    const timeUp = readings.length > 0 && plan.bodyWaitMs > 0 && this.timer.sleep(plan.bodyWaitMs);
    // The workers run side by side, so their readings end in batches. When the time is up, no more are waited for.
    const nextBatch = (): Promise<unknown> =>
      Promise.race([Promise.all(readings.splice(0, bodies?.workers)), timeUp && timeUp.then(() => readings.splice(0))]);
    const work = Promise.all([plan.hands ? hands.run(frame, plan.hands) : [], timeUp && nextBatch()]);
    // While the models are at work.
    const awaitsModels = !bodies && settings.request.sense !== 'finger';
    const cameraMove = room.observe(frame, roster.state, { usesMoves: settings.usesMoves, awaitsModels });
    const candidates = room.judgeHands((await work)[0], time);
    tell(this.updateRoster(frame, candidates), cameraMove);
    // A finger that is told of twice would seem to have stopped.
    while (timeUp && readings.length > 0 && roster.state.hands.length === 0) {
      await nextBatch();
      tell(this.updateRoster(frame, candidates));
    }
  }

  private updateRoster({ time, picture }: Frame, candidates: HandCandidate[]): RosterState {
    const state = this.roster.update({ time, picture, hands: candidates, bodies: this.bodies?.report(time) ?? [] });
    this.hands.tracks.setPlaying(state.playingHands);
    this.bodies?.setPeople(state.people);
    this.cutOuts.noteHands(state.hands);
    return state;
  }

  /** The shorter gaps are the camera's own. Longer ones are frames that there was no time for. */
  private noteTime(time: number): void {
    const gapMs = clamp(time - this.lastTime, FRAME_MS.shortest, FRAME_MS.longest);
    this.frameMs = lerp(this.frameMs, gapMs, gapMs < this.frameMs ? 0.5 : 0.1);
    this.lastTime = time;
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
