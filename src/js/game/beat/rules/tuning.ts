/** Seconds either side of a note's time. */
export const WINDOW = { perfect: 0.12, hit: 0.25 };
/** Seconds: a note's flight, by difficulty, and the silence before a song. */
export const FLIGHT = { easy: 1.6, hard: 1.25 };
export const COUNT_IN = 2.4;
/** A note's radius in its player's torsos, kept between two sizes in units. */
export const RADIUS = { torsos: 0.27, least: 0.04, most: 0.085 };
/** A strike must have come this many radii closer to its note. */
export const APPROACH = 0.8;
/** A hold allows this many radii of drift, and this many seconds out of sight. */
export const HOLD = { radii: 1.6, grace: 0.3 };
export const POINTS = { hit: 10, perfect: 20, hold: 20 };
/** The combos at which points are doubled and trebled. */
export const MULTIPLIERS = [10, 30];
export const GENTLE = { radius: 1.3, flight: 1.25, hit: 0.35 };
