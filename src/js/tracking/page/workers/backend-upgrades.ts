import { Lifetime } from '../../../core/lifetime';
import type { RosterState } from '../../roster/state';
import type { BackendOrder, JobPort, ModelFamily, ToPage } from '../../shared/protocol';
import { FIRST_BACKEND, type Backend, type TrackerSettings } from '../../shared/settings';
import { isWorthTaking, LITE_MS_FOR_FULL } from './trial-verdict';
import type { Send, TrackerParts } from './workers';

/** Frames with a player in them: before anything is tried, so that the pace is known, and for judging the page's own pace. */
const PLAYED_FRAMES = { warmUp: 90, baseline: 30 };

/** Tries the GPU, and then the full model, each in a worker of its own beside the first, which stays as the fallback. */
export class BackendUpgrades {
  private backend = FIRST_BACKEND;
  /** Of the upgrade in use. Ending it ends its worker, and with that its hold on the GPU. */
  private inUse: Lifetime | undefined;
  private playedFrames = 0;
  private readMs = Infinity;
  private allowsFullModel = true;
  private onMessage: ((message: ToPage) => void) | undefined;

  constructor(
    private readonly parts: TrackerParts,
    private readonly family: ModelFamily,
    private readonly post: Send,
    private readonly report: (backend: Backend) => void,
    private readonly life: Lifetime,
  ) {}

  hear(message: ToPage): void {
    if ('family' in message && message.family !== this.family) return;
    if (message.type === 'demoted') this.use(FIRST_BACKEND, undefined);
    if (message.type === 'analysis' && this.hasPlayer(message.result.roster)) {
      this.playedFrames++;
      this.readMs = message.result.readMs;
    }
    this.onMessage?.(message);
  }

  /** The full model is tried only while the machine has room for it, and on the CPU is given up when it has not. */
  configure({ allowsFullModel }: TrackerSettings): void {
    const isSpare =
      this.parts.options.model === 'auto' && this.backend.model === 'full' && this.backend.inference === 'cpu';
    if (isSpare && this.allowsFullModel && !allowsFullModel) this.send({ type: 'demote' });
    this.allowsFullModel = allowsFullModel;
  }

  async run(): Promise<void> {
    const { workers, options } = this.parts;
    const { inference, model } = options;
    if (inference === 'gpu') await this.attempt({ inference, model: model === 'full' ? model : 'lite' }, true);
    if (model === 'full' && this.backend.model !== model) await this.attempt({ inference: 'cpu', model }, true);
    await this.afterPlayedFrames(PLAYED_FRAMES.warmUp);
    if (inference === 'auto' && (await workers.hasGpu()))
      await this.attempt({ ...this.backend, inference: 'gpu' }, false);
    if (model !== 'auto' || workers.savesData) return;
    do await this.afterPlayedFrames(PLAYED_FRAMES.warmUp);
    while (!this.allowsFullModel);
    if (this.readMs <= LITE_MS_FOR_FULL) await this.attempt({ ...this.backend, model: 'full' }, false);
  }

  private hasPlayer({ hands, people }: RosterState): boolean {
    return this.family === 'hands' ? hands.length > 0 : people.some(({ isPlaying, age }) => isPlaying && age === 0);
  }

  private send(order: BackendOrder, ...transfer: unknown[]): void {
    this.post({ ...order, family: this.family }, ...transfer);
  }

  private async attempt(backend: Backend, isForced: boolean): Promise<void> {
    const life = new Lifetime();
    this.life.onEnd(() => life.end());
    const failure = (error: unknown): void => {
      console.debug(
        `The ${backend.model} model for ${this.family} cannot run on the ${backend.inference}, so tracking goes on without.`,
        error,
      );
      if (life === this.inUse) this.send({ type: 'demote' });
      life.end();
    };
    try {
      const jobs = await this.parts.workers.startModelWorker(this.family, backend, { life, failure });
      if (isForced) this.send({ type: 'offer', jobs, isForced }, jobs);
      if (isForced || (await this.passesTrial(backend, jobs, life))) this.use(backend, life);
      else life.end();
    } catch (error) {
      failure(error);
    }
  }

  private async passesTrial({ model }: Backend, jobs: JobPort, life: Lifetime): Promise<boolean> {
    const fpsBefore = await this.framesPerSecond(this.afterPlayedFrames(PLAYED_FRAMES.baseline));
    this.send({ type: 'offer', jobs, isForced: false }, jobs);
    const trial = this.next((message) => (life.ended ? null : message.type === 'trial' ? message.result : undefined));
    const fpsKept = (await this.framesPerSecond(trial)) / fpsBefore;
    const result = await trial;
    const isTaken = result !== null && isWorthTaking(model === this.backend.model ? 'gpu' : 'full', result, fpsKept);
    this.send({ type: 'verdict', isTaken });
    return isTaken;
  }

  private use(backend: Backend, life: Lifetime | undefined): void {
    this.inUse?.end();
    this.inUse = life;
    this.report((this.backend = backend));
  }

  private afterPlayedFrames(count: number): Promise<unknown> {
    const until = this.playedFrames + count;
    return this.next(() => this.playedFrames >= until || undefined);
  }

  /** The first thing that `pick` finds in the frame worker's messages. */
  private next<Found>(pick: (message: ToPage) => Found | undefined): Promise<Found> {
    return new Promise((resolve) => {
      this.onMessage = (message) => {
        const found = pick(message);
        if (found !== undefined) resolve(found);
      };
    });
  }

  /** How fast the page draws until `done`. */
  private async framesPerSecond(done: Promise<unknown>): Promise<number> {
    const { timer } = this.parts;
    const startedAt = timer.now();
    let [frames, isDone] = [0, false];
    void done.then(() => (isDone = true));
    for (; !isDone && !this.life.ended; frames++) await timer.nextFrame();
    return (1000 * frames) / (timer.now() - startedAt);
  }
}
