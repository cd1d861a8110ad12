import type { Size } from '../../core/math';
import { Roster } from '../roster/roster';
import type { RosterState } from '../roster/state';
import type { Frame } from '../shared/picture';
import { FIRST_SETTINGS, type TrackerSettings } from '../shared/settings';
import type { Timer } from '../shared/timer';
import type { BodyTracker } from './bodies/body-tracker';
import type { CutOutMaker } from './cut-outs/cut-out-maker';
import type { HandTracker } from './hands/hand-tracker';
import { planFrame } from './schedule/schedule';

/** One frame's way through the worker: the schedule plans, the trackers read, and the roster says who is playing. */
export class Pipeline {
  /** Undefined until the body models have loaded, and if they fail. */
  bodies: BodyTracker | undefined;
  readonly roster = new Roster();
  settings = FIRST_SETTINGS;
  private shape = '';

  constructor(
    readonly hands: HandTracker,
    private readonly cutOuts: CutOutMaker,
    private readonly timer: Timer,
  ) {}

  configure(settings: TrackerSettings): void {
    this.settings = settings;
    this.roster.setRequest(settings.request);
  }

  async analyse(frame: Frame): Promise<RosterState> {
    const { hands, bodies, roster, cutOuts, settings } = this;
    const { time, picture } = frame;
    this.noteShape(picture);
    hands.tracks.dropStale(time, hands.slowness);

    const plan = planFrame({ time, picture, settings, roster: roster.state, hands, bodies });
    cutOuts.setOrder(plan.cutOuts);
    if (!plan.hands) hands.tracks.clear();
    const bodyReadings = bodies?.run(frame, plan.bodies);
    const [candidates] = await Promise.all([
      plan.hands ? hands.run(frame, plan.hands) : [],
      bodyReadings && plan.bodyWaitMs > 0 && Promise.race([bodyReadings, this.timer.sleep(plan.bodyWaitMs)]),
    ]);

    const state = roster.update({ time, picture, hands: candidates, bodies: bodies?.report(time) ?? [] });
    hands.tracks.setPlaying(state.playingHands);
    bodies?.setPeople(state.people);
    cutOuts.noteHands(state.hands);
    return state;
  }

  /** When the picture has turned or changed its size, no place means what it did. */
  private noteShape({ width, height }: Size): void {
    const shape = `${width} ${height} ${this.settings.turns}`;
    if (shape === this.shape) return;
    this.shape = shape;
    this.hands.tracks.clear();
    this.bodies?.tracks.splice(0);
  }
}
