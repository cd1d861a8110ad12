/** After these, walls keep coming for as long as somebody gets through, up to the most. */
export const WALLS = 14;
export const MOST_WALLS = 24;
/** Seconds: a wall's approach, from the first to the last; the rest after it; and the wait for the first. */
export const FLIGHT = { first: 4.6, last: 2.8 };
export const REST_TIME = 1.3;
export const INTRO_TIME = 1.5;
/** The first wall picks among this many poses, and each one after among more. */
export const CHOICE = { first: 7, more: 4 };
export const DUET_EVERY = 3;
/** Seconds round a wall's arrival in which the best fit counts. */
export const WINDOW = { early: 0.45, late: 0.12 };
/** How far a limb may be off, in degrees; or its hand, in torsos; and the share of a lean or a crouch that is enough. */
export const TOLERANCE = { degrees: 35, hand: 0.3, share: 0.4 };
/** Degrees from hanging that no tolerance covers. */
export const CLEARLY_RAISED = 45;
export const POINTS = { through: 60, perfect: 100, perStreak: 10, mostStreak: 5, together: 50 };
export const GENTLE = { time: 1.35, tolerance: 1.2, poses: 14 };

/** How a wall passed and a wall hit move the difficulty, and the shares of a flight and of a tolerance that are left at its hardest. */
export const HARDER = { up: 0.26, down: 0.14, flight: 0.41, tolerance: 0.41 };

/** A `switch` changes its hole on the way, a `fog` has to be remembered, and a `tight` one forgives less and pays more. */
export type WallKind = 'plain' | 'switch' | 'fog' | 'tight';
/** From this level on, so many of the walls are tricky. */
export const TRICKY = { kinds: ['switch', 'fog', 'tight'] as WallKind[], from: 0.35, share: 0.55 };
/** The share of its flight at which a hole switches, which makes the flight `longer`; and what a tight one forgives and pays. */
export const SWITCH = { at: 0.35, longer: 1.3 };
export const TIGHT = { tolerance: 0.85, points: 50 };
