import { lerp } from '../../../core/math';
import type { Timer } from '../../shared/timer';
import {
  HEARTBEAT_MS,
  type BackendNews,
  type BackendOrder,
  type Job,
  type JobPort,
  type JobResult,
} from '../../shared/protocol';
import { slowestKeptMs, Trial, type Comparison } from './trial';

/** An upgrade that is silent for this long has died, unless it was asked for by name and may simply be slow. */
const SILENT_MS = { chosen: 500, forced: 15_000 };
/** No run of a model takes this long, even the first on a slow TV. */
const HUNG_MS = 4000;

interface Upgrade {
  port: JobPort;
  silentMs: number;
  slowestMs: number;
  readMs: number;
}

interface Offer {
  port: JobPort;
  trial: Trial;
  isBusy: boolean;
  slowestMs: number;
}

/** The frame worker's side of the backends: sends each job to the best, and to the first if that one fails. */
export class JobRouter {
  /** Since a job that is still out went to the first backend. Heartbeats are counted because, unlike a clock, they stop while the machine sleeps. */
  private beatsOnFirst: number | undefined;
  private upgrade: Upgrade | undefined;
  private offer: Offer | undefined;
  /** Ends the wait for an upgrade that has gone. */
  private abandon: (() => void) | undefined;

  constructor(
    private readonly first: JobPort,
    private readonly tell: (news: BackendNews) => void,
    private readonly comparison: Comparison,
    private readonly timer: Timer,
  ) {}

  /** Call on each heartbeat. An upgrade's silence is timed apart, and costs only the upgrade. */
  isHung(): boolean {
    return this.beatsOnFirst !== undefined && ++this.beatsOnFirst * HEARTBEAT_MS > HUNG_MS;
  }

  /** A job has been out from one heartbeat to the next. */
  get isOverdue(): boolean {
    return (this.beatsOnFirst ?? 0) > 1;
  }

  async run(job: Job): Promise<JobResult> {
    const { offer } = this;
    const isShadowed = this.comparison.readers.includes(job.model) && offer && !offer.isBusy;
    if (isShadowed && offer.trial.othersGap === undefined) await this.compareOthers(offer, job);
    else if (isShadowed) return this.compare(offer, job);
    return this.runOnBest(job);
  }

  obey(order: BackendOrder): void {
    if (order.type === 'offer') this.takeOffer(order.jobs, order.isForced);
    else if (order.type === 'verdict') this.takeVerdict(order.isTaken);
    else this.demote();
  }

  /** An offered backend runs beside the one in use until the page has judged it. */
  takeOffer(port: JobPort, isForced: boolean): void {
    if (isForced) this.use({ port, silentMs: SILENT_MS.forced, slowestMs: Infinity, readMs: 0 });
    else this.offer = { port, trial: new Trial(this.comparison), isBusy: false, slowestMs: 0 };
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

  private async runOnFirst(job: Job): Promise<JobResult> {
    this.beatsOnFirst = 0;
    const result = await ask(this.first, job, [job.pixels.buffer]);
    this.beatsOnFirst = undefined;
    return result;
  }

  private async runOnBest(job: Job): Promise<JobResult> {
    const { upgrade } = this;
    const isReading = this.comparison.readers.includes(job.model);
    const isUpgradable = isReading || this.comparison.others.some(({ model }) => model === job.model);
    if (!upgrade || !isUpgradable) return this.runOnFirst(job);
    const stopWaiting = this.timer.after(upgrade.silentMs, () => upgrade === this.upgrade && this.demote());
    // The pixels are copied, not handed over, so that the job can be run again if this backend is lost.
    const answer = await new Promise<Timed | void>((resolve) => {
      this.abandon = resolve;
      void this.timed(ask(upgrade.port, job)).then(resolve);
    });
    stopWaiting();
    if (!answer) return this.runOnBest(job);
    if (isReading) upgrade.readMs = lerp(upgrade.readMs, answer.ms, 0.03);
    if (upgrade.readMs > upgrade.slowestMs && upgrade === this.upgrade) this.demote();
    return answer;
  }

  /** Only the backend in use is waited for, here and in `compare`: the one on offer may be very slow, or dead. */
  private async compareOthers(offer: Offer, { pixels }: Job): Promise<void> {
    offer.isBusy = true;
    let worst = Promise.resolve(0);
    for (const { model, input, gap } of this.comparison.others) {
      const job = { model, pixels: input(pixels) };
      const own = await this.runOnBest({ model, pixels: job.pixels.slice() });
      worst = worst.then(async (before) => Math.max(before, gap(own.outputs, (await ask(offer.port, job)).outputs)));
    }
    void worst.then((gap) => {
      offer.trial.othersGap = gap;
      offer.isBusy = false;
    });
  }

  private async compare(offer: Offer, job: Job): Promise<JobResult> {
    offer.isBusy = true;
    const offered = this.timed(ask(offer.port, job));
    const own = await this.timed(this.runOnBest(job));
    void offered.then((other) => {
      const result = offer.trial.note(own, other);
      offer.isBusy = result !== undefined;
      if (!result) return;
      offer.slowestMs = slowestKeptMs(result);
      this.tell({ type: 'trial', result });
    });
    return own;
  }

  private async timed(work: Promise<JobResult>): Promise<Timed> {
    const startedAt = this.timer.now();
    return { ...(await work), ms: this.timer.now() - startedAt };
  }
}

type Timed = JobResult & { ms: number };

function ask(port: JobPort, job: Job, transfer: Transferable[] = []): Promise<JobResult> {
  return new Promise((resolve) => {
    port.onmessage = ({ data }) => resolve(data);
    port.postMessage(job, transfer);
  });
}
