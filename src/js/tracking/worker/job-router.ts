import { lerp } from '../../core/math';
import { asPalmInput, palmGap } from '../hands/models/agreement';
import { PRESENCE } from '../hands/models/hand-models';
import type { PalmModel } from '../hands/models/palms';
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

interface Offer {
  port: Port;
  trial: Trial;
  isBusy: boolean;
  slowestMs: number;
}

/** The frame worker's side of the engines: sends each job to the best, and to the first if that one fails. */
export class JobRouter {
  private upgrade: Upgrade | undefined;
  private offer: Offer | undefined;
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
    const isShadowed = job.model === 'landmarks' && offer && !offer.isBusy;
    if (isShadowed && offer.trial.palmGap === undefined) await this.comparePalms(offer, job);
    else if (isShadowed) return this.compare(offer, job);
    return this.runOnBest(job);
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
    return answer;
  }

  /** Only the engine in use is waited for, here and in `compare`: the one on offer may be very slow, or dead. */
  private async comparePalms(offer: Offer, { pixels }: Job): Promise<void> {
    offer.isBusy = true;
    const jobOf = (model: PalmModel): Job => ({ model, pixels: asPalmInput(model, pixels) });
    const own = { look: await this.runOnBest(jobOf('look')), glance: await this.runOnBest(jobOf('glance')) };
    const jobs = { look: jobOf('look'), glance: jobOf('glance') };
    const gapOf = async (model: PalmModel): Promise<number> =>
      palmGap(model, own[model].outputs, (await ask(offer.port, jobs[model])).outputs);
    void gapOf('look').then(async (gap) => {
      offer.trial.palmGap = Math.max(gap, await gapOf('glance'));
      offer.isBusy = false;
    });
  }

  private async compare(offer: Offer, job: Job): Promise<JobResult> {
    offer.isBusy = true;
    const offered = timed(ask(offer.port, job));
    const own = await timed(this.runOnBest(job));
    void offered.then((other) => {
      const result = own.outputs[1][0] >= PRESENCE.sure ? offer.trial.note(own, other) : undefined;
      offer.isBusy = result !== undefined;
      if (!result) return;
      offer.slowestMs = slowestKeptMs(result);
      this.tell({ type: 'trial', result });
    });
    return own;
  }
}

type Timed = JobResult & { ms: number };

async function timed(work: Promise<JobResult>): Promise<Timed> {
  const startedAt = performance.now();
  return { ...(await work), ms: performance.now() - startedAt };
}

function ask(port: Port, job: Job, transfer: Transferable[] = []): Promise<JobResult> {
  return new Promise((resolve) => {
    port.onmessage = ({ data }: MessageEvent<JobResult>) => resolve(data);
    port.postMessage(job, transfer);
  });
}
