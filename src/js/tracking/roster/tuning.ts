// The roster's tuning. A torso is the length from someone's shoulders to their hips.

/**
 * Shares of the picture's height. A body is near if its torso is larger than `torso`, or larger than `bust` when the
 * picture ends within `chest` torsos of the shoulders. A hand is near if it is longer than `hand`.
 */
export const NEAR = { torso: 0.62, bust: 0.45, chest: 0.62, hand: 0.17 };
/** A far player must look this much larger, as a factor, before they are near again. It stops them flickering between the two. */
export const NEAR_AGAIN = 1.11;
/** A torso smaller than this share of the picture's height is too far back for a desk. */
export const WELL_BACK = 0.5;

/** Hand lengths. A palm that is closer than this to the end of an arm is on that arm. */
export const ON_ARM = 1.3;
/** Another hand takes over if it is this many times as likely to be a player's. */
export const TAKE_OVER = 1.35;
/** A second hand stops playing after this long with its finger down, or without moving. */
export const SECOND_HAND_MS = { lowered: 1500, still: 3000 };
/**
 * Across the room an arm replaces a finger that is faster than `speed` hand lengths a second. A hand `inFront` times the
 * size of their own is someone else's.
 */
export const PREFER_ARM = { speed: 8, inFront: 2.5 };

/** A limb keeps its id and its seat for this long after it was last seen. */
export const LIMB_MEMORY_MS = 1000;
/** An arm that has not been read for this long no longer points. */
export const ARM_FRESH_MS = 400;
/** An arm continues a finger that was lost this recently, within this many hand lengths. */
export const HANDOVER = { ms: 400, lengths: 2.5 };
/** The other arm takes the pointer once it has been this many torsos higher for this long. */
export const OTHER_ARM = { higher: 0.4, forMs: 450 };

/** A seat is `kept` this long for someone who has left. It may go to another once its player has been `idle` this long. */
export const SEAT_MS = { kept: 10_500, idle: 1500 };
/** On the joining screen a hand must be this many torsos below the shoulders at most, for this long. */
export const JOIN = { drop: 0.45, ms: 900 };
/** Time constants, for a seat's home, its shirt's colour and its `farShare`. */
export const SEAT_SETTLE_MS = { home: 900, shirt: 3000, far: 250 };
/** How far someone may have gone while out of sight, in torsos and torsos a second, and the factor by which their size may change. */
export const RETURN = { torsos: 2, perSecond: 3, size: 1.45 };
/** A body whose shirt has looked wrong for this long may be somebody else. */
export const MIXED_UP_MS = 250;
/** A longer gap between two frames counts as this long, so that a stall costs nobody their seat. */
export const LONGEST_STEP_MS = 1200;
