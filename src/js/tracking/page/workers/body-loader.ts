import { Lifetime } from '../../../core/lifetime';
import type { JobPort, ToPage } from '../../shared/protocol';
import { FIRST_BACKEND, type TrackerSettings } from '../../shared/settings';
import type { ArmState } from '../tracker';
import { BackendUpgrades } from './backend-upgrades';
import type { Listener, Send, TrackerParts } from './workers';

/** The hand models get this long to themselves, so that loading the body models does not delay a first pointer. */
const HEAD_START_MS = 950;
const RETRY_MS = { first: 5000, longest: 120_000 };
/** The page, the frames and the browser itself need this many cores before a second worker for bodies gains anything. */
const CORES_KEPT = 2;

/** One for each seated person, as far as there are cores for them. */
function workersFor(seated: number, cores: number): number {
  return Math.min(seated, cores - CORES_KEPT);
}

/** The page's side of the body models: fetches them once fingers work, and tries again if they fail. */
export class BodyLoader {
  private isWanted = false;
  private seated = 0;
  /** Starts workers until there are as many as the players can use. */
  private addWorkers: (() => Promise<void>) | undefined;
  /** When the body models were first wanted, on the frames' clock. */
  private wantedAt: number | undefined;
  private hasStarted = false;
  private failures = 0;
  private upgrades: BackendUpgrades | undefined;
  private fail: ((error: unknown) => void) | undefined;

  constructor(
    private readonly parts: TrackerParts,
    private readonly send: Send,
    private readonly report: (state: ArmState) => void,
    private readonly life: Lifetime,
  ) {
    life.onEnd(() => report('off'));
  }

  configure({ request, cutOutDetail }: TrackerSettings): void {
    this.isWanted = request.sense !== 'finger' || cutOutDetail !== undefined;
  }

  hear(message: ToPage): void {
    if (message.type === 'analysis') {
      if (this.isWanted && !this.hasStarted && message.stamp - (this.wantedAt ??= message.stamp) >= HEAD_START_MS)
        void this.attempt();
      this.seated = message.result.roster.players.filter(({ home }) => home).length;
      this.addWorkers?.().catch((error: unknown) => this.fail?.(error));
    }
    if (message.type === 'bodiesFailed') this.fail?.(message.message);
    this.upgrades?.hear(message);
  }

  /** For a tracker that has loaded them itself, and ends if they fail. */
  adopt(jobs: JobPort, failure: (error: unknown) => void): void {
    [this.hasStarted, this.fail] = [true, failure];
    this.connect(jobs, { life: this.life, failure }).catch(failure);
  }

  private async attempt(): Promise<void> {
    const { send } = this;
    this.hasStarted = true;
    const { timer, workers } = this.parts;
    const life = new Lifetime();
    this.life.onEnd(() => life.end());
    const failure = (this.fail = (error: unknown): void => {
      if (life.ended) return;
      life.end();
      console.warn('Arms cannot be followed just now, so only fingers play.', error);
      send({ type: 'dropBodies' });
      this.report('failed');
      const pauseMs = Math.min(RETRY_MS.first * 2 ** this.failures++, RETRY_MS.longest);
      this.life.onEnd(timer.after(pauseMs, () => void this.attempt()));
    });
    if (this.failures === 0) this.report('loading');
    try {
      await this.connect(await workers.startModelWorker('bodies', FIRST_BACKEND, { life, failure }), { life, failure });
    } catch (error) {
      failure(error);
    }
  }

  private async connect(jobs: JobPort, listener: Listener): Promise<void> {
    const [{ parts, send }, { life }] = [this, listener];
    const { workers, options } = parts;
    send({ type: 'connect', family: 'bodies', jobs }, jobs);
    this.report('on');
    let started = 1;
    this.addWorkers = async () => {
      while (!life.ended && started < workersFor(this.seated, workers.cores)) {
        started++;
        const helper = await workers.startModelWorker('bodies', FIRST_BACKEND, listener);
        send({ type: 'helper', jobs: helper }, helper);
      }
    };
    const liteOnly: TrackerParts = { ...parts, options: { ...options, model: 'lite' } };
    this.upgrades = new BackendUpgrades(liteOnly, 'bodies', send, () => undefined, life);
    await this.upgrades.run();
  }
}
