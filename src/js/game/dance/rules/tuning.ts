// The tuning of Dance. Times are seconds, and lengths torsos.

export const COUNT_IN = 2.4;
/** A step is listed, and slides into view, this long before it is due. */
export const LOOK_AHEAD = 3;
/** The coach takes this share of a step to get to its pose, and no longer than `longest`. */
export const TRANSIT = { share: 0.85, longest: 0.6 };
/** A dancer may be this early or late, with the camera's lag. Beyond `onTime`, each second costs this much of a step's quality. */
export const TIMING = { offsets: [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3], onTime: 0.12, cost: 0.9 };
/** A hand's mean distance from the coach's: where a step is worth all, and nothing. */
export const MISS = { near: 0.27, far: 0.85 };
/** The share of the coach's movement that a dancer makes: where a step begins to count, and counts fully. */
export const FOLLOWED = { least: 0.2, full: 0.62 };
/** A hand whose place varies by less than this, in torsos squared, keeps still. */
export const STILL_ARM = 0.004;
/** Torsos of miss for a degree of lean, and for a full crouch. */
export const TRUNK = { perDegree: 0.006, perCrouch: 0.3 };
/** The quality that each grade takes, from a miss to perfect, and its points. */
export const GRADES = [
  { from: 0, points: 0 },
  { from: 0.25, points: 3 },
  { from: 0.5, points: 7 },
  { from: 0.8, points: 10 },
];
/** For the pose that ends a chorus, if everyone strikes it. */
export const TOGETHER = 30;
/** Gentle play forgives misses by this factor. */
export const GENTLE = 1.35;
/** The longest wait for the pictures of a step. */
export const MOST_LAG = 0.4;

/** The music plays for between these times, and then stops for `still`, of which the first `grace` is for stopping. */
export const FREEZE = { plays: [4, 8], still: 3.2, grace: 0.9, length: 80, points: 50 };
/** A statue's hands may stray this far from where they are on the whole. One that is further in this share of the readings has moved. */
export const STATUE = { strays: 0.3, share: 0.25 };
/** Dancing earns a point for each so many torsos that the hands go, up to so many a second. A move under `noise` is none. */
export const ENERGY = { perPoint: 0.9, mostPoints: 4, noise: 0.45, beforeFreeze: 3 };
