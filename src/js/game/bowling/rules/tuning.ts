// The tuning of Bowling. The lane and its pins have their real sizes, in metres, and times are seconds.

export const LANE = { half: 0.53, gutter: 0.24, headPin: 18.29, pit: 19.2, pinsApart: 0.305 };
export const BALL = { radius: 0.108, kilos: 6.8, slowest: 5, fastest: 9.5 };
/** A real belly is 0.06. Seen from above, pins miss the knocks that they would give in the air, and this makes up for those. */
export const PIN = { radius: 0.069, height: 0.38, kilos: 1.55, bounce: 0.62 };
/** A full hook begins `from` the foul line, and takes the ball this far `aside` by the head pin. */
export const HOOK = { from: 5, aside: 0.42 };
/** No two balls are alike: each arrives up to this far off. */
export const WOBBLE = 0.022;
/** Beside the head pin, where a strike is likeliest. */
export const POCKET = 0.065;
/** As the oil on a real lane does, the lane draws a first ball that comes `near` a pocket this `share` of the way into it. Ease widens that. */
export const FUNNEL = { near: [0.08, 0.15, 0.3], share: 0.8 };
/** How far from the middle a ball can start, and how far one press of an arrow moves it. */
export const AIM = { widest: 0.42, nudge: 0.035 };
/** Metres of aim for a torso of stepping or leaning. Whoever steps up may settle for this long first. */
export const BODY_AIM = { perTorso: 0.36, settling: 1.2, easing: 0.15 };
/**
 * Torsos below the shoulder. A swing starts from a hand that has been `low` for `restTime`, and passes `high` within
 * `longest`, in a rise of `shortest` or more. Its speeds are torsos a second.
 */
export const SWING = {
  low: 0.62,
  high: 0.15,
  shortest: 0.75,
  hanging: 1.1,
  restTime: 0.2,
  longest: 1.3,
  slowest: 0.8,
  fastest: 6,
};
/** A swing's or a flick's slant, as across over up: under `straight` is no hook, `full` is all of it, and over `most` is no ball. */
export const SLANT = { straight: 0.14, full: 0.75, most: 1.4 };
/** Units, and units a second. A flick is a rise of `length` that is never slower than `least`. */
export const FLICK = { length: 0.2, least: 0.35, slowest: 0.7, fastest: 4 };
/** Someone has stepped up if their feet are this many torsos nearer than anyone else's. */
export const STEPPED_UP = 0.35;

/** Before a ball may go; while its result shows; and the same in a party. */
export const WAIT = { ready: 0.6, result: 1.7, inParty: 0.5, ending: 1.2 };
/** A strike is shown at this `pace`, for so long from just before the ball gets there. */
export const SLOW_MOTION = { pace: 0.2, length: 0.42 };
export const PARTY_BONUS = 5;
