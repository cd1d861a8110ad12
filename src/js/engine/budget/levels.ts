/** What everything but the tracker may spend. */
export interface Level {
  /** Canvas pixels along the window's height at 16:9. */
  lines: number;
  /** The share of particles. */
  effects: number;
  /** How coarse the scene's cut-outs are, from 0. */
  cutOuts: number;
  /** The size and rate of a replay's pictures. */
  replay: { lines: number; fps: number };
  /** Without a GPU, smoothing a layer that is scaled costs more than all the drawing on it. */
  isSmoothed: boolean;
  allowsFullModel: boolean;
  /** An even 30 frames a second. */
  isHalfRate: boolean;
  /** The share of late frames that is tolerated before dropping to the next level. */
  tolerates: number;
}

const RICHEST: Level = {
  lines: 2160,
  effects: 1,
  cutOuts: 0,
  replay: { lines: 540, fps: 24 },
  isSmoothed: true,
  allowsFullModel: true,
  isHalfRate: false,
  tolerates: 0.1,
};

/** What each level gives up of the one before it. */
const SAVINGS: Partial<Level>[] = [
  { lines: 1440 },
  { lines: 1080, tolerates: 0.06 },
  { replay: { lines: 360, fps: 15 }, tolerates: 0.1 },
  { lines: 720, cutOuts: 1, tolerates: 0.06 },
  { replay: { lines: 288, fps: 10 } },
  { replay: { lines: 216, fps: 6 } },
  { replay: { lines: 180, fps: 3 }, tolerates: 0.1 },
  { effects: 0.6, cutOuts: 2, allowsFullModel: false, tolerates: 0.3 },
  { effects: 0.4, cutOuts: 3 },
  { lines: 540, isSmoothed: false },
  { lines: 360 },
  { isHalfRate: true },
];

/** The richest first. */
export const LEVELS = SAVINGS.reduce<Level[]>(
  (levels, saving) => [...levels, { ...levels[levels.length - 1], ...saving }],
  [RICHEST],
);

const firstWith = (lines: number, replayLines: number): number =>
  LEVELS.findIndex((level) => level.lines === lines && level.replay.lines === replayLines);

export const START = { gpu: firstWith(1080, 540), cpu: firstWith(720, 288) };
/** Drawing on the CPU takes time from the tracker, which needs it more. */
export const RICHEST_BESIDE_TRACKER = firstWith(720, 360);
/** Without a GPU, a larger replay would cost more than the game. */
export const RICHEST_CPU_REPLAY = LEVELS[RICHEST_BESIDE_TRACKER].replay;
