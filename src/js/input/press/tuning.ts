// The tuning of presses. `PoseVerdict` explains closure and lean.

// Noticing a press

/** A press lets go below the first closure, and the next must come from below the second. */
export const OPEN = { released: 0.75, clearly: 0.6 };
/** How long a hand must stay closed. One odd frame is noise; and what began in a blur may end with it. */
export const CONFIRM_MS = { calm: 25, afterBlur: 125 };
/** Where readings are always this far apart, waiting for a second would feel slow, and one this closed will do. */
export const PLAIN = { gapMs: 100, closure: 1.15 };
export const RELEASE_MS = 60;
/** Hand lengths a second at which blur can hide a finger: one that is upright, and one that is already foreshortened. */
export const BLUR_SPEED = { upright: 2, leaning: 0.8 };
/** A closed hand that is still in doubt after this long has not pressed. */
export const DOUBT_MS = 170;
/** No hand takes longer than this to close on purpose. */
export const CLOSING_MS = 600;
/**
 * A finger aimed at the lens reads as curled. The palm then leans further than `least`, or has tipped forward by `drop`
 * on the way, while a hand that really closes holds its palm or rocks it back. Beyond `blind` no pose can be read.
 */
export const LEAN = { least: -0.58, drop: 0.27, harmless: -0.25, blind: -0.94 };
/** Hand lengths that the model's palm shifts when only the fingers move. */
export const PALM_SHIFT = 0.22;

// Holding the aim

/** A finger that is this many hand lengths shorter than it lately was is curling. */
export const CURL = { least: 0.04, withinMs: 450 };
/**
 * A curl keeps the pointer back only if the palm stayed within `rest` hand lengths for `restMs` before it, since a hand
 * that turns as it moves shortens its finger too. A very still hand gets the benefit of the doubt
 * until the model reads it as closing.
 */
export const DOUBT = { forMs: 200, shift: 0.08, rest: 0.04, restMs: 250 };
export const CLOSING = { forMs: CURL.withinMs, shift: PALM_SHIFT, rest: 0.1, restMs: 100, closure: 0.3 };
/** Hand lengths: a pressed hand trembles within the first, and from the second its pointer follows it fully. */
export const DRAG = { from: 0.1, full: 0.3 };
/** After a press the finger gets this long to straighten. The pointer then glides to it. */
export const LETTING_GO = { waitMs: 300, glideMs: 70 };

// A taught press

/** Low enough for the classic tracker on a slow TV, which reads three poses a second. */
export const MIN_SAMPLES = 6;
/** Distances between shapes. One finger, straight against curled, is about 0.7. */
export const MIN_DIFFERENCE = 0.42;
export const SAME_POSE = 0.6;
/** The share of the way from rest to press at which a press begins. */
export const PRESS_AT = 0.6;
/** The most that a finger aimed at the lens shows of its extension, and of the thumb's distance from the fingers. */
export const LENS_SHAPE = { index: 1.65, thumb: 0.5 };
export const COUNTDOWN_MS = 2000;
export const SAMPLING_MS = 3000;
/** A little short of the lean at which a press is doubted. */
export const LEANING = -0.5;
