import { lerp } from '../../core/math';
import { PRESENCE } from '../hands/models/hand-models';
import type { Job, JobResult, ToPage } from './protocol';
import { slowestKeptMs, Trial } from './trial';

type Port = Pick<MessagePort, 'postMessage' | 'onmessage'>;

/** An upgrade that is silent for this long has died, unless it was asked for by name and may simply be slow. */
const SILENT_MS = { chosen: 500, forced: 15_000 };

interface Upgrade {
  port: Port;
  silentMs: number;
  slowestMs: number;
  readMs: number;
}

/** The frame worker's side of the engines: sends each job to the best, and to the first if that one fails. */
export class JobRouter {
  private upgrade: Upgrade | undefined;
  private offer: { port: Port; trial: Trial; isBusy: boolean; slowestMs: number } | undefined;
  /** Ends the wait for an upgrade that has gone. */
  private abandon: (() => void) | undefined;

  constructor(
    private readonly first: Port,
    private readonly tell: (message: ToPage) => void,
  ) {}

  /** An upgrade's silence is timed here, and costs only the upgrade. */
  get isUpgraded(): boolean {
    return this.upgrade !== undefined;
  }

  async run(job: Job): Promise<JobResult> {
    const { offer } = this;
    const offered = job.model === 'landmarks' && offer && !offer.isBusy ? timed(ask(offer.port, job)) : undefined;
    const own = timed(this.runOnBest(job));
    if (offer && offered) void this.compare(offer, own, offered);
    return (await own).result;
  }

  /** An engine on offer shadows the one in use until the page has judged it. */
  takeOffer(port: Port, isForced: boolean): void {
    if (isForced) this.use({ port, silentMs: SILENT_MS.forced, slowestMs: Infinity, readMs: 0 });
    else this.offer = { port, trial: new Trial(), isBusy: false, slowestMs: 0 };
  }

  takeVerdict(isTaken: boolean): void {
    if (isTaken && this.offer) this.use({ ...this.offer, silentMs: SILENT_MS.chosen, readMs: 0 });
    this.offer = undefined;
  }

  demote(): void {
    this.use(undefined);
    this.tell({ type: 'demoted' });
  }

  private use(upgrade: Upgrade | undefined): void {
    this.upgrade = upgrade;
    this.abandon?.();
  }

  private async runOnBest(job: Job): Promise<JobResult> {
    const { upgrade } = this;
    if (!upgrade) return ask(this.first, job, [job.pixels.buffer]);
    const timer = setTimeout(() => upgrade === this.upgrade && this.demote(), upgrade.silentMs);
    // The pixels are copied, not handed over, so that the job can be run again if this engine is lost.
    const answer = await new Promise<Timed | void>((resolve) => {
      this.abandon = resolve;
      void timed(ask(upgrade.port, job)).then(resolve);
    });
    clearTimeout(timer);
    if (!answer) return this.runOnBest(job);
    if (job.model === 'landmarks') upgrade.readMs = lerp(upgrade.readMs, answer.ms, 0.03);
    if (upgrade.readMs > upgrade.slowestMs && upgrade === this.upgrade) this.demote();
    return answer.result;
  }

  private async compare(
    offer: NonNullable<JobRouter['offer']>,
    own: Promise<Timed>,
    offered: Promise<Timed>,
  ): Promise<void> {
    offer.isBusy = true;
    const [a, b] = await Promise.all([own, offered]);
    const [points, [presence]] = a.result.outputs;
    const result = presence >= PRESENCE.sure ? offer.trial.note(points, a.ms, b.result.outputs[0], b.ms) : undefined;
    offer.isBusy = result !== undefined;
    if (!result) return;
    offer.slowestMs = slowestKeptMs(result);
    this.tell({ type: 'trial', result });
  }
}

interface Timed {
  result: JobResult;
  ms: number;
}

async function timed(work: Promise<JobResult>): Promise<Timed> {
  const startedAt = performance.now();
  return { result: await work, ms: performance.now() - startedAt };
}

function ask(port: Port, job: Job, transfer: Transferable[] = []): Promise<JobResult> {
  return new Promise((resolve) => {
    port.onmessage = ({ data }: MessageEvent<JobResult>) => resolve(data);
    port.postMessage(job, transfer);
  });
}
