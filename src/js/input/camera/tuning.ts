// The tuning of what turns a limb into a pointer. Lengths are in hand lengths or torsos, as each says.

// Prediction

/** Speeds are hand lengths a second, so near and far players get the same feel. Tuned on recordings of real hands. */
export const FINGER = {
  /** The 1€ filter: its cut-off for a still hand, and how fast that rises with speed. */
  restHz: 0.9,
  hzPerSpeed: 25,
  /** What noise alone makes a still hand's speed. */
  noiseSpeed: 0,
  /** Below the first speed nothing is predicted, since noise would be magnified; from the second, all of it. */
  fromSpeed: 0.3,
  fullSpeed: 2,

  /** However late the tracker is, the guess runs no further than this. */
  maxAheadMs: 65,
  /** Nor further than this many hand lengths, ahead and to the side. */
  maxLead: 0.7,
  maxSwerve: 0.08,
  /** The more a hand has been turning lately, the shorter the guess: such turning may bend it this many hand lengths. */
  maxBend: 0.04,
  /** On a curve the lead is cut to where a straight one would stray this far from it, but not below `leastLead`. */
  maxStray: 0.05,
  leastLead: 0.28,
  /** How much of each new measurement of acceleration is believed. */
  accelerationTrust: 0.5,
  /** Braking counts extra and speeding up hardly at all: falling a little short looks better than overshooting. */
  braking: 1.35,
  speeding: 0.15,
  /** The jump between an old guess and a new one fades out with this time constant. */
  blendMs: 30,
};
/** An arm's place is several times noisier than a fingertip's, and it swings further. Tuned on recordings of real bodies. */
export const ARM = {
  ...FINGER,
  restHz: 0.7,
  hzPerSpeed: 0.9,
  noiseSpeed: 1.2,
  fromSpeed: 0.8,
  fullSpeed: 4,
  blendMs: 18,
};
/**
 * An arm's swing is carried on for `maxAheadMs` at most, and slows with the time constant `brakingMs`. Only the share
 * `straight` of any other movement is. It counts as a swing from not at all to fully over this `radius`, in hand lengths.
 */
export const SWING = { maxAheadMs: 115, brakingMs: 65, straight: 0.3, radius: [1, 2.5], fastest: 70 } as const;
/**
 * The last `spanMs` of a hand's path, at so many `points`, are compared with its path every `stepMs` before that. They are
 * `alike` or `unlike` by their gap, as a share of the path's size, which must be `leastSize` hand lengths.
 */
export const RHYTHM = {
  spanMs: 450,
  points: 7,
  periodMs: { shortest: 250, longest: 2400 },
  stepMs: 20,
  leastSize: 0.3,
  alike: 0.3,
  unlike: 0.75,
};

// Dropouts

/** A dropout shorter than this is bridged, so that a fast stroke still cuts. */
export const BRIDGE_MS = 220;
/** With no result at all for this long, the tracker has stalled, and nobody counts as in view. */
export const STALL_MS = 1200;
/** A straight line between results further apart than this is a guess, not a proof. */
export const PROOF_MS = 250;
/** Hand lengths that a hand must move to count as someone doing something. */
export const STIR = 0.25;
/** A fingertip and the end of its arm may be up to `most` hand lengths apart. The gap closes over this time, or this far a move. */
export const HANDOVER_GAP = { most: 0.8, ms: 400, lengths: 0.6 };

// A camera that moves

/** The view and a player's home follow a camera that has moved, so its drift is taken out for this long afterwards. */
export const CAMERA_SETTLE_MS = 3000;
/** What was taken out is given back as the hand travels: over so many hand lengths, at over so many a second. Until then it creeps back, in screen pixels a second. */
export const REJOIN = { lengths: 1, speed: 1.5, speedMs: 200, creep: 3 };

// The view

/** What a zoomed view takes in at least, in hand lengths: a head and an arm's sweep. The raised fingertip is this far down it. */
export const VIEW = { width: 4.7, height: 2.65, tipDown: 0.58 };
/** A zoom of less than `least` would gain too little to be worth cropping the picture. */
export const ZOOM = { least: 1.65, most: 5 };
/** Where a picture is taller than the screen, this share of the spare is cut from the top. Heads are near the top. */
export const TOP_CUT = 0.25;
/** Faster than this is a stroke, and the view holds until the hand has been slower for CALM_MS. */
export const STROKE_SPEED = 1.5;
export const CALM_MS = 120;
export const FIT_AFTER_MS = 250;
export const EASE_MS = 380;
/** The view is chosen anew when the hand's size changes by this factor, or nobody has been there for a while. */
export const RESIZED = 1.35;
export const ABSENT_MS = 4000;
/**
 * Torsos from the middle of the shoulders that the view takes in. For `arms` that is their reach, the waist, and a head
 * that jumps. For `moves` it is the feet too, and a wide step to each side.
 */
export const IN_VIEW = { arms: { up: 1.55, down: 0.85, side: 1.55 }, moves: { up: 2, down: 2.85, side: 3 } };
/** Torsos that a body may stray from where its view was fitted, and the factor by which its size may change. */
export const STRAY = {
  menu: { across: 0.6, down: 0.35, size: 1.2 },
  play: { across: 1.2, down: 0.7, size: 1.45 },
  moves: { across: 3, down: 2, size: 2 },
};

// Reaching the edges

/** What must stay in the picture around the fingertip for the hand to be tracked, in hand lengths. */
export const MARGIN = { side: 0.3, top: 0.05, bottom: 0.65 };
/** How far an arm goes to either side in comfort, in hand lengths: 42 cm. */
export const SWEEP = 2.2;
/** However near the hand, no edge is brought in by more than this share of the screen. */
export const MOST_STRETCH = 0.22;
/** A hand's measured length wavers, and the edges that it can reach must not. */
export const STRETCH_SETTLE_MS = { length: 3000, lowest: 100 };
/** An easy reach, which a child has too, in torsos from a point just above the middle of the shoulders. */
export const EASY = { up: 0.85, down: 0.75, side: 1.4, centreUp: 0.08 };
/** Out to this share of an easy reach the pointer is on the hand. From there it gains on it, along this power. */
export const LEAD = { from: 0.5, power: 1.8 };
/** Beside a neighbour, the reach to the sides is halfway to them, but no less than this. */
export const LEAST_SIDE = 0.6;
/** In a lane, the pointer rests this near its middle, as a share of its width, wherever its player stands. */
export const OFF_MIDDLE = 0.15;
