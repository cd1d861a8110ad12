import { clamp, lerp, type Size } from '../core/math';
import { resolutionFor } from '../core/viewport';

/** Canvas pixels along the window's height at 16:9, the share of particles, and how coarse cut-outs are. The leanest first. */
const LEVELS = [
  { lines: 360, effects: 0.5, cutOuts: 3 },
  { lines: 540, effects: 0.6, cutOuts: 3 },
  { lines: 720, effects: 0.6, cutOuts: 2 },
  { lines: 720, effects: 1, cutOuts: 1 },
  { lines: 1080, effects: 1, cutOuts: 0 },
  { lines: 1440, effects: 1, cutOuts: 0 },
  { lines: 2160, effects: 1, cutOuts: 0 },
];
const START = { cpu: 3, gpu: 4 };
/** Below this level the picture is coarse, which is worse than a few late frames. */
const LEAST_SHARP = 2;
const WINDOW_MS = 1000;
/** Shares of frames drawn late, or of sightings that came late. Below `easy` the level may rise. */
const LATE = { easy: 0.02, strained: 0.1, desperate: 0.3 };
const SIGHTING_LATE_MS = 90;
const EASY_WINDOWS = 5;
/** One long stall says little about the load, so it counts as no more than this. */
const LONGEST_FRAME_MS = 80;
/** A faster screen is not worth any sharpness. */
const BEST_FRAME_MS = 1000 / 60;

/** Lowers resolution and effects when the game or the tracker falls behind, and raises them when there is room. */
export class Quality {
  /** The share of the last few seconds' frames, or of their sightings, that came late. */
  load = 0;
  private level: number;
  private readonly frames: number[] = [];
  private window = { ms: 0, sightings: 0, lateSightings: 0 };
  /** What the screen can do: the shortest frames that have been common. TVs run at 30 and 50 Hz too. */
  private screenMs = Infinity;
  /** How things stood before the level began to drop. */
  private beforeDrop: { level: number; frameMs: number } | undefined;
  private easyWindows = 0;
  private strainedWindows = 0;
  /** Doubles each time a rise has to be taken back, so that the picture does not pump. */
  private patience = EASY_WINDOWS;
  private hasJustRisen = false;
  private isTracking = false;

  constructor(private readonly isOnCpu: boolean) {
    this.level = isOnCpu ? START.cpu : START.gpu;
  }

  get effects(): number {
    return LEVELS[this.level].effects;
  }

  get cutOuts(): number {
    return LEVELS[this.level].cutOuts;
  }

  /** Canvas pixels per CSS pixel. */
  resolution(screen: Size, deviceRatio: number): number {
    return resolutionFor(LEVELS[this.level].lines, screen, deviceRatio);
  }

  noteTracking(isOn: boolean): void {
    this.isTracking = isOn;
    this.level = Math.min(this.level, this.ceiling);
  }

  /** By its age, which does not depend on the camera's rate: webcams halve that in a dim room. */
  noteSighting(ageMs: number): void {
    this.window.sightings++;
    if (ageMs > SIGHTING_LATE_MS) this.window.lateSightings++;
  }

  noteFrame(elapsedMs: number): void {
    const frameMs = Math.min(elapsedMs, LONGEST_FRAME_MS);
    this.frames.push(frameMs);
    if ((this.window.ms += frameMs) < WINDOW_MS) return;
    this.judge();
    this.window = { ms: 0, sightings: 0, lateSightings: 0 };
    this.frames.length = 0;
  }

  /** Drawing on the CPU takes time from the tracker, which needs it more. */
  private get ceiling(): number {
    return this.isOnCpu && this.isTracking ? START.cpu : LEVELS.length - 1;
  }

  private judge(): void {
    const { frames, window, beforeDrop } = this;
    const frameMs = window.ms / frames.length;
    const shortMs = Math.max(frames.sort((a, b) => a - b)[frames.length >> 2], BEST_FRAME_MS);
    this.screenMs = Math.min(this.screenMs, shortMs);
    const late = 1 - this.screenMs / frameMs;
    const isSteady = shortMs > (1 - LATE.easy) * frameMs;
    // The leanest picture is no quicker than the sharp one was, and as even as a clock: the screen itself has slowed.
    if (this.level === 0 && beforeDrop && isSteady && late > LATE.easy && frameMs > 0.97 * beforeDrop.frameMs) {
      this.screenMs = frameMs;
      return this.shift(beforeDrop.level);
    }
    const load = Math.max(late, window.lateSightings / (window.sightings || 1) / 2);
    this.load = lerp(this.load, load, 0.5);
    const isStrained = load > (this.level > LEAST_SHARP || isSteady ? LATE.strained : LATE.desperate);
    this.strainedWindows = isStrained ? this.strainedWindows + 1 : 0;
    this.easyWindows = load < LATE.easy ? this.easyWindows + 1 : 0;
    if (!isStrained) this.beforeDrop = undefined;
    if (this.strainedWindows >= (this.hasJustRisen ? 1 : 2)) {
      if (this.hasJustRisen) this.patience = Math.min(this.patience * 2, 120);
      this.beforeDrop ??= { level: this.level, frameMs };
      this.shift(-1);
    } else if (this.easyWindows >= this.patience) this.shift(1);
  }

  private shift(by: number): void {
    const level = clamp(this.level + by, 0, this.ceiling);
    this.hasJustRisen = level > this.level;
    this.level = level;
    this.easyWindows = this.strainedWindows = 0;
  }
}
