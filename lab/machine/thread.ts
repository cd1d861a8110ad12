import type { Timer } from '../../src/js/tracking/shared/timer';
import type { Scheduler } from './scheduler';

/** If it returns a promise, virtual time stands still until that is settled. */
export type Task = () => unknown;

/** From one thread's `postMessage` to another's waking up. */
const MESSAGE_MS = 0.2;

/** One virtual thread. It takes its tasks in turn, and each is over only once what it was charged has been worked off. */
export class Thread {
  /** What is left of the piece of work in hand. */
  workMs = 0;
  /** The rest of the current task: more work, and what happens between the pieces. */
  private readonly steps: (number | Task)[] = [];
  private readonly inbox: Task[] = [];

  /** As code on this thread sees it, for which the time that it was charged has already passed. */
  readonly timer: Timer = {
    now: () => this.steps.reduce<number>((sum, step) => sum + workOf(step), this.scheduler.now + this.workMs),
    after: (ms, action) => {
      let isWanted = true;
      this.scheduler.at(this.timer.now() + ms, () => this.post(() => isWanted && action()));
      return () => void (isWanted = false);
    },
    sleep: (ms) => new Promise((resolve) => this.timer.after(ms, resolve)),
  };

  constructor(
    private readonly scheduler: Scheduler,
    readonly shares: number,
  ) {}

  post(task: Task): void {
    this.inbox.push(task);
  }

  /** Charges the current task a cost from `COSTS`. */
  spend(ms: number): void {
    this.steps.push(ms * this.scheduler.machine.slowness);
  }

  /** Runs `task` once all that the current task has been charged so far is worked off. */
  afterWork(task: Task): void {
    this.steps.push(task);
  }

  /** Sends another thread a message, which `task` handles. */
  send(to: Thread, task: Task): void {
    const { scheduler } = this;
    this.afterWork(() => scheduler.at(scheduler.now + MESSAGE_MS, () => to.post(task)));
  }

  /** For the scheduler, once the work in hand is done. */
  nextTask(): Task | undefined {
    const step = this.steps.shift() ?? this.inbox.shift();
    return typeof step === 'number' ? () => (this.workMs = step) : step;
  }
}

function workOf(step: number | Task): number {
  return typeof step === 'number' ? step : 0;
}
