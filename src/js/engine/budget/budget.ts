import { clamp } from '../../core/math';
import { Signal } from '../../core/signal';
import { BEST_FRAME_MS, LoadMeter, LONGEST_FRAME_MS, type Load } from './load-meter';
import { LEVELS, RICHEST_BESIDE_TRACKER, RICHEST_CPU_REPLAY, START, type Level } from './levels';

const LEANEST = LEVELS.length - 1;
/** Frames within `spread` of each other are steady, and then at most the share `late` of them may be late. */
const STEADY = { spread: 0.02, late: 0.1 };
/** The level may rise when the late frames are this share of what the richer level tolerates. */
const ROOM = 1 / 3;
/**
 * A reading's time. Above `enough` there are too few, and above `hopeless` play is poor whatever is given up.
 * The level may rise below `easy`, and the frame rate double below `idle`.
 */
const READ_MS = { idle: 28, easy: 45, enough: 70, hopeless: 140 };
/** A heavy load skips levels: one for each such share of a reading's time, or of late frames. */
const PER_LEVEL = { readMs: 0.15, late: 0.2 };
/** Seconds in a row. The wait for a rise grows each time that one has to be taken back. */
const SECONDS = { strained: 2, easy: 4, longestWait: 600, onTrial: 10, hopeless: 15 };
const HALF_RATE_MS = 1000 / 30;

/** Shares out the machine. Enough readings come first, then even frames, and the picture gets what is left. */
export class Budget {
  readonly changed = new Signal();
  /** Once, if the leanest level still leaves the tracker too little. */
  readonly exhausted = new Signal();
  private index: number;
  private readonly meter = new LoadMeter();
  /** What the screen can do: the shortest frames that have been common. TVs run at 30 and 50 Hz too. */
  private screenMs = Infinity;
  /** How things stood before late frames began to lower the level. */
  private beforeDrop: { index: number; frameMs: number } | undefined;
  private readonly seconds = { easy: 0, strained: 0, hopeless: 0, sinceRise: Infinity };
  private wait = SECONDS.easy;
  /** The last that was measured. A player who steps away has not made the machine any faster. */
  private readMs = 0;
  private isTracking = false;
  private isExhausted = false;

  constructor(public isOnCpu: boolean) {
    this.index = this.start;
  }

  get level(): Level {
    return LEVELS[this.index];
  }

  get replay(): Level['replay'] {
    return this.isOnCpu && this.index < RICHEST_BESIDE_TRACKER ? RICHEST_CPU_REPLAY : this.level.replay;
  }

  /** The least time from one drawn frame to the next. */
  get frameGapMs(): number {
    return this.level.isHalfRate ? HALF_RATE_MS : 0;
  }

  /** The renderer has turned out to run in software. The load so far says nothing about the drawing that follows. */
  restartOnCpu(): void {
    this.isOnCpu = true;
    this.beforeDrop = undefined;
    this.moveTo(this.start);
  }

  noteTracking(isOn: boolean): void {
    const hasStopped = this.isTracking && !isOn;
    this.isTracking = isOn;
    if (hasStopped) {
      // The picture gets back at once what it gave up to the tracker. Rising level by level would take half a minute.
      [this.readMs, this.beforeDrop] = [0, undefined];
      this.moveTo(Math.min(this.index, this.start));
    } else if (this.index < this.richest) this.moveTo(this.richest);
  }

  /** A rise that failed with other players, or in another game, says little about this round. */
  noteRound(): void {
    this.wait = SECONDS.easy;
  }

  /** Of a result that has a player in it. */
  noteResult(ageMs: number, readMs: number): void {
    this.meter.noteResult(ageMs, readMs);
  }

  noteFrame(elapsedMs: number): void {
    const load = this.meter.noteFrame(elapsedMs);
    if (!load) return;
    this.readMs = load.readMs ?? this.readMs;
    this.seconds.sinceRise++;
    this.judge(load);
    this.checkExhaustion(load);
  }

  private get start(): number {
    return this.isOnCpu ? START.cpu : START.gpu;
  }

  private get richest(): number {
    return this.isOnCpu && this.isTracking ? RICHEST_BESIDE_TRACKER : 0;
  }

  private judge({ frameMs, shortFrameMs, lateResults, readMs = 0 }: Load): void {
    const { seconds, level, beforeDrop } = this;
    // No screen is this slow, so a machine that has crawled from the start must not pass for one.
    const isCrawling = shortFrameMs >= LONGEST_FRAME_MS;
    if (!isCrawling) this.screenMs = Math.min(this.screenMs, shortFrameMs);
    const late = level.isHalfRate ? 0 : 1 - (this.screenMs < Infinity ? this.screenMs : BEST_FRAME_MS) / frameMs;
    const isSteady = !isCrawling && shortFrameMs > (1 - STEADY.spread) * frameMs;
    // The leanest picture is no quicker than the sharp one was, and as even as a clock: the screen itself has slowed.
    if (
      this.index === LEANEST - 1 &&
      beforeDrop &&
      isSteady &&
      late > STEADY.spread &&
      frameMs > 0.97 * beforeDrop.frameMs
    ) {
      this.screenMs = frameMs;
      return this.moveTo(beforeDrop.index);
    }
    const lateShare = Math.max(late, lateResults / 2);
    const isStarved = readMs > READ_MS.enough;
    const isLate = lateShare > (isSteady ? Math.min(level.tolerates, STEADY.late) : level.tolerates);
    const isEasy = lateShare < ROOM * LEVELS[Math.max(0, this.index - 1)].tolerates;
    const hasRoom = isEasy && this.readMs < (level.isHalfRate ? READ_MS.idle : READ_MS.easy);
    seconds.strained = isStarved || isLate ? seconds.strained + 1 : 0;
    seconds.easy = hasRoom ? seconds.easy + 1 : 0;
    if (!isLate) this.beforeDrop = undefined;
    if (seconds.strained >= SECONDS.strained) {
      this.beforeDrop ??= { index: this.index, frameMs };
      const forReadings = Math.ceil(Math.log(readMs / READ_MS.enough) / PER_LEVEL.readMs);
      // Even frames may be the screen's own, which shows only at the last level before half rate.
      const forFrames = isSteady ? 1 : Math.ceil((lateShare - level.tolerates) / PER_LEVEL.late);
      this.fall(Math.max(forReadings, forFrames));
    } else if (seconds.easy >= this.wait && this.index > this.richest) {
      this.moveTo(this.index - 1);
      seconds.sinceRise = 0;
    }
  }

  private fall(levels: number): void {
    const { seconds } = this;
    if (seconds.sinceRise < SECONDS.onTrial) this.wait = Math.min(3 * this.wait, SECONDS.longestWait);
    this.moveTo(this.index + levels);
    // If the load goes on, so does the fall.
    Object.assign(seconds, { strained: SECONDS.strained - 1, sinceRise: Infinity });
  }

  private moveTo(index: number): void {
    const before = this.index;
    this.index = clamp(index, this.richest, LEANEST);
    this.seconds.easy = this.seconds.strained = 0;
    if (this.index !== before) this.changed.emit();
  }

  private checkExhaustion({ readMs }: Load): void {
    const { seconds } = this;
    if (readMs === undefined || this.isExhausted) return;
    seconds.hopeless = this.index === LEANEST && readMs > READ_MS.hopeless ? seconds.hopeless + 1 : 0;
    this.isExhausted = seconds.hopeless >= SECONDS.hopeless;
    if (this.isExhausted) this.exhausted.emit();
  }
}
