import { clamp, type Size } from '../core/math';

/** Canvas pixels along the window's height at 16:9, and the share of particles, from the leanest level up. */
const LEVELS = [
  { lines: 360, effects: 0.5 },
  { lines: 360, effects: 0.75 },
  { lines: 450, effects: 1 },
  { lines: 576, effects: 1 },
  { lines: 720, effects: 1 },
  { lines: 1080, effects: 1 },
  { lines: 1440, effects: 1 },
  { lines: 2160, effects: 1 },
];
const START = { software: 1, softwareWithoutTracker: 4, hardware: 5 };
const WINDOW_MS = 1000;
/** Shares of frames: drawn late, or never seen by the tracker. Above `strained` the level drops; below `easy` it may rise. */
const LATE = { strained: 0.08, easy: 0.02 };
const SKIPPED = { strained: 0.15, easy: 0.01 };
const EASY_WINDOWS = 5;
/** One long stall says little about the load, so it counts as no more than this. */
const LONGEST_FRAME_MS = 60;
/** With no tracker to feed, a coarse picture is worse than a few late frames. */
const COARSE = { below: 3, late: 0.3 };

/** Lowers resolution and effects when the game or the tracker falls behind, and raises them when there is room. */
export class Quality {
  private level: number;
  private window = { ms: 0, frames: 0, sightings: 0, skipped: 0 };
  private easyWindows = 0;
  private strainedWindows = 0;
  /** Doubles each time a rise has to be taken back, so that the picture does not pump. */
  private patience = EASY_WINDOWS;
  private hasJustRisen = false;
  private isTracking = false;

  constructor(private readonly isSoftware: boolean) {
    this.level = isSoftware ? START.softwareWithoutTracker : START.hardware;
  }

  get effects(): number {
    return LEVELS[this.level].effects;
  }

  /** The last resort. Without a GPU, smoothing the enlarged canvas costs more than halving its pixels would save. */
  get isSmooth(): boolean {
    return this.level > 0;
  }

  /** Canvas pixels per CSS pixel. */
  resolution({ width, height }: Size, deviceRatio: number): number {
    return Math.min(deviceRatio, (LEVELS[this.level].lines * (4 / 3)) / Math.sqrt(width * height));
  }

  /** Without a GPU the canvas and the tracker share cores, and a sharp canvas starves the tracker while fps looks fine. */
  noteTracking(isOn: boolean): void {
    if (isOn === this.isTracking) return;
    this.isTracking = isOn;
    if (this.isSoftware) this.level = isOn ? START.software : START.softwareWithoutTracker;
    this.patience = EASY_WINDOWS;
  }

  /** Only while a hand is followed: a search skips frames on any machine. */
  noteSighting(skipped: number): void {
    this.window.sightings++;
    this.window.skipped += Math.min(skipped, 3);
  }

  noteFrame(elapsedMs: number): void {
    const { window } = this;
    window.frames++;
    if ((window.ms += Math.min(elapsedMs, LONGEST_FRAME_MS)) < WINDOW_MS) return;
    const late = 1 - (window.frames * (1000 / 60)) / window.ms;
    const skipped = window.skipped / (window.sightings + window.skipped || 1);
    this.window = { ms: 0, frames: 0, sightings: 0, skipped: 0 };
    const mayBeLate = !this.isTracking && this.level <= COARSE.below ? COARSE.late : LATE.strained;
    this.strainedWindows = late > mayBeLate || skipped > SKIPPED.strained ? this.strainedWindows + 1 : 0;
    this.easyWindows = late < LATE.easy && skipped < SKIPPED.easy ? this.easyWindows + 1 : 0;
    if (this.strainedWindows >= (this.hasJustRisen ? 1 : 2)) {
      if (this.hasJustRisen) this.patience = Math.min(this.patience * 2, 120);
      this.shift(-1);
    } else if (this.easyWindows >= this.patience) this.shift(1);
  }

  private shift(by: number): void {
    this.level = clamp(this.level + by, 0, LEVELS.length - 1);
    this.hasJustRisen = by > 0;
    this.easyWindows = this.strainedWindows = 0;
  }
}
