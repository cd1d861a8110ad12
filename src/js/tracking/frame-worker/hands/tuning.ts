// The tuning of hand tracking. A hand length runs from the wrist to the fingertip.

// Finding a hand

/** A zoomed search takes faces for hands unless a new hand has to pass both of these. */
export const NEW_HAND = { logit: 0.8, presence: 0.9 };
/** A hand that was here a moment ago is probably blurred, and need not be as sure. */
export const LOST_HAND = { logit: -0.6, presence: 0.7 };
/** A palm this faint earns a closer look on the next search. */
export const HINT_LOGIT = -0.4;
/** Hand lengths: how far around a lost hand the search goes, and the most that the quick model can take in. */
export const AROUND_LOST = { least: 3.5, most: 7, quickPalms: 4.5 };
/** Neighbouring tiles share at least this much of a side, so that a palm on a seam is whole in one of them. */
export const TILE_OVERLAP = 0.15;
/** The sides of the zoomed tiles, in the frame's longer edge. The smallest finds a hand 3.5 m away. */
export const TILE_SIDES = { middle: 0.56, small: 0.3 };
/** How many times a change's side each model takes in, and the least share of the frame's longer edge. */
export const AROUND_MOVEMENT = {
  quickPalms: { times: 1.6, least: TILE_SIDES.small / 2 },
  palms: { times: 2.2, least: TILE_SIDES.small },
};
/** How many palms wide a view each model is surest of. */
export const CLOSE_UP_PALMS = { quickPalms: 4, palms: 7 };
/** Once a still, empty room has been swept, only every so many turns is used, so the model is free when something moves. */
export const STILL_ROOM_EVERY = 6;
/** The same tile of a still picture would miss the same hand for ever, so each sweep is a little different. */
export const SWEEP_SCALES = [1, 1.1, 0.92];
/** Of 255: above a webcam's grain. */
export const MOVED_LUMA = 20;
export const MOVED_CELLS = 3;
/** Hand lengths around a palm within which a change is that hand's doing. */
export const OWN_RADIUS = 1.2;
/** Boxes closer than this many sides are the same palm. */
export const SAME_PALM = 0.5;

// Reading it

/** Below `least` there is no hand. Real hands are nearly always `sure`, and a face is not. `certain` needs no second reading. */
export const PRESENCE = { least: 0.5, sure: 0.85, certain: 0.97 };
/** Below this the crop holds no part of a hand. */
export const PART_PRESENCE = 0.15;
/** In sides of the crop: a hand this far off centre was partly cut off. */
export const OFF_CENTRE = 0.3;
/**
 * The model reads a blurred or distant hand better in a tight crop. But one that shrank with a misread hand would cut
 * off the fingers, and so confirm the mistake.
 */
export const CROP = { share: 0.95, leastLengths: 1.15 };
/** The tip's distance from the wrist, in lengths of the palm: a finger that is out, and a drop that no real one makes at speed. */
export const FINGER_REACH = { out: 1.45, drop: 0.35 };
/** Hand lengths a second, and for how long a lost finger is put back. */
export const FINGER_BLUR_SPEED = 1.5;
export const FINGER_MEMORY_MS = 300;

// Matching it between readings

/** Costs as a share of what the room around the hand costs. Below `clear` nothing wider is tried; above `poor` it is no match. */
export const MATCH = { clear: 0.18, strict: 0.4, fair: 0.5, distant: 0.6, poor: 0.72 };
/** How far from its expected place a hand is looked for, in hand lengths. It grows with the time unseen and the pace. */
export const RADIUS = { least: 0.35, perSecond: 10, perPace: 2.5, most: 4, mostMs: 200 };
/** Hand lengths. The step is under a finger's width. */
export const NEAR_RADIUS = 0.22;
export const MIDDLE_RADIUS = 1;
export const STEP = 0.055;
export const TIP = { radius: 0.2, step: 0.03 };
/** One badly wrong sample (a moved finger, a sleeve in front) counts no more than this, of 765. */
export const MAX_SAMPLE_COST = 72;
/** Enough that a place wholly outside the picture never passes for a match. */
export const OUTSIDE_COST = 0.75 * MAX_SAMPLE_COST;
/** The coarse search reads only this many samples, so spots must be given in a well-mixed order. */
export const COARSE_SAMPLES = 40;
/** Motion is carried forward no further than this: beyond it, the hand may as well have turned. */
export const MAX_COAST_MS = 100;

// Keeping it

/** Hand lengths a second. A face does not sweep about this fast, and a hand that does may be too blurred to read. */
export const SWEEP_SPEED = 4;
/** How long after its last reading a hand is still reported: by matching, by matching as it sweeps, or left in place. */
export const BRIDGE_MS = { missed: 250, sweeping: 1000, guessed: 400 };
/** A hand is given up this long after it was last seen, or last surely a raised hand. One that does not play gets a `trial`. */
export const HAND_KEPT_MS = { unseen: 800, doubtful: 1300, trial: 1200 };
/** Activity fades slowly enough that resting on a button does not hand the game to someone else. */
export const ACTIVITY_MS = { rise: 350, fade: 2500 };
export const PACE_MEMORY_MS = 800;
