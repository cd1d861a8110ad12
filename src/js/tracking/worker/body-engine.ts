import { Lifetime } from '../../core/lifetime';
import type { FileSource } from '../files/file-source';
import { FIRST_DEMAND, FIRST_ENGINE, type ArmState, type Demand, type Wishes } from '../tracker';
import { EngineUpgrades } from './engine-upgrades';
import { HeadStart } from './head-start';
import type { ToFrameWorker, ToPage } from './protocol';
import { startEngine } from './worker-link';

const RETRY_MS = { first: 5000, longest: 120_000 };
/** The page, the frames and the browser itself need this many cores before a second worker for bodies gains anything. */
const CORES_KEPT = 2;

/** One for each seated person, as far as there are cores for them. */
function workersFor(seated: number): number {
  return Math.min(seated, navigator.hardwareConcurrency - CORES_KEPT);
}

/** The page's side of the body models: fetches them once fingers work, and tries again if they fail. */
export class BodyEngine {
  private demand = FIRST_DEMAND;
  /** Starts workers until there are as many as the demand can use. */
  private staff: (() => Promise<void>) | undefined;
  private readonly headStart = new HeadStart();
  private failures = 0;
  private upgrades: EngineUpgrades | undefined;
  private fail: ((error: unknown) => void) | undefined;

  constructor(
    private readonly source: FileSource,
    private readonly wishes: Wishes,
    private readonly send: (message: ToFrameWorker, ...transfer: Transferable[]) => void,
    private readonly report: (state: ArmState) => void,
    private readonly life: Lifetime,
  ) {
    life.onEnd(() => report('off'));
  }

  setDemand(demand: Demand): void {
    this.demand = demand;
    this.staff?.().catch((error: unknown) => this.fail?.(error));
  }

  hear(message: ToPage): void {
    const isWanted = message.type === 'analysis' && this.demand.needsBodies;
    if (isWanted && this.headStart.endsWith(message.stamp, message.sighting.hands.length)) void this.attempt();
    if (message.type === 'bodiesFailed') this.fail?.(message.message);
    this.upgrades?.hear(message);
  }

  private async attempt(): Promise<void> {
    const { source, send } = this;
    const life = new Lifetime();
    this.life.onEnd(() => life.end());
    const failure = (this.fail = (error: unknown): void => {
      if (life.ended) return;
      life.end();
      console.warn('Arms cannot be followed just now, so only fingers play.', error);
      send({ type: 'dropBodies' });
      this.report('failed');
      this.life.after(Math.min(RETRY_MS.first * 2 ** this.failures++, RETRY_MS.longest), () => void this.attempt());
    });
    if (this.failures === 0) this.report('loading');
    try {
      const { port1, port2: jobs } = new MessageChannel();
      await startEngine(source, 'bodies', FIRST_ENGINE, port1, { life, failure });
      send({ type: 'connect', family: 'bodies', jobs }, jobs);
      this.report('on');
      let workers = 1;
      this.staff = async () => {
        while (!life.ended && workers < workersFor(this.demand.seated.length)) {
          workers++;
          const { port1: port, port2: helper } = new MessageChannel();
          await startEngine(source, 'bodies', FIRST_ENGINE, port, { life, failure });
          send({ type: 'helper', jobs: helper }, helper);
        }
      };
      this.upgrades = new EngineUpgrades(
        source,
        'bodies',
        { ...this.wishes, model: 'lite' },
        send,
        () => undefined,
        life,
      );
      await this.upgrades.run();
    } catch (error) {
      failure(error);
    }
  }
}
