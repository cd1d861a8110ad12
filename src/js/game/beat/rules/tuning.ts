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

/** How a hit and a miss move the difficulty, and the shares of a flight and of a radius that are left at its hardest. */
export const HARDER = { up: 0.08, down: 0.06, flight: 0.27, radius: 0.6 };
/** The levels from which a phrase has the hard chart's notes, and may be a blackout, in which they fade as they come. */
export const LEVEL_FOR = { hardChart: 1.2, blackout: 2 };
export const BLACKOUT_CHANCE = 0.35;
export const BARS_A_PHRASE = 4;
