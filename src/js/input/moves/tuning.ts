// The tuning of moves. Lengths are in torsos, and speeds in torsos a second.

// Standing height and home

/** Speed is measured over this long, and someone who was out of sight for `gapMs` has none. */
export const SPEED = { overMs: 55, gapMs: 300 };
/** Within this of their standing height, and of home, someone is at ease. */
export const AT_EASE = { height: 0.16, place: 0.3 };
/** Time constants with which both follow someone who is at ease, who has risen, and who has settled elsewhere. */
export const FOLLOW_MS = { height: 1200, home: 2500, risen: 250, settled: 350 };
/** Someone who stays slower than `speed` has settled: lower down, or to one side. */
export const SETTLED = { speed: 0.5, lowerMs: 3000, asideMs: 4000 };
/** Their standing height is known once they have been at ease for this long. The bottom of a slow squat is shorter. */
export const KNOWN_MS = { standing: 300, seated: 1000, unknown: 1000 };
/** Someone who has not been at ease for `afterMs` is bouncing. They stand this share of the way `up` each bounce. */
export const BOUNCING = { afterMs: 1200, up: 0.4 };

// Sitting

/** A joint that is less sure than this is not used. */
export const SURE = 0.35;
/** A knee is at most `bent` below the hips in sitting, and at least `straight` in standing, if it is as `sure` as that. */
export const THIGH = { bent: 0.5, straight: 0.62, sure: 0.5, settleMs: 500 };
/** With no knees to go by, a change of height by this much is sitting down or standing up. */
export const CHAIR = 0.55;

// Moves

/** A jump passes standing height at `speed` or more, on its way to `apex`. Jogging and tiptoes stay under that. */
export const JUMP = { above: 0.03, speed: 1.2, apex: 0.24, hoverMs: 200, longestMs: 1100 };
export const GRAVITY = 22;
/**
 * While the standing height is not known, the body must fall again `withinMs`. Or both feet must rise by `lift`, and by
 * the share `ofRise` of what the shoulders do.
 */
export const PROOF_OF_FLIGHT = { lift: 0.2, ofRise: 0.6, withinMs: 380 };
/** Arms and body that go up within this time of each other make one jump. */
export const SAME_JUMP_MS = 400;
/** For a seated jump both hands go from `low` to `high`, below the shoulders, within this time. */
export const ARMS_UP = { low: 0, high: -0.55, withinMs: 700 };
/** How far down a duck goes, and how far aside a step, for each way of standing. */
export const DUCK_DEPTH = { standing: 0.38, unknown: 0.28, seated: 0.2 };
export const STEP_WIDTH = { standing: 0.5, unknown: 0.38, seated: 0.3 };
/**
 * A dip is a duck once it has been `held`, or once no jump has followed it for `unjumped`. One that begins within
 * `landing` of a jump must be held for that long.
 */
export const DUCK_MS = { held: 260, unjumped: 180, landing: 550 };
/** A move ends within this share of the distance that began it. */
export const RETURNED = 0.55;
/** A further step counts after a stop of this long. */
export const STOP_MS = 200;
