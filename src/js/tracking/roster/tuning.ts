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
/** A finger whose extension is below this is not straight. */
export const CURLED = 1.4;
/** A hand that has never moved is a picture `afterMs`, unless it is over the share `largest` of the frame's height. */
export const PICTURE = { afterMs: 2500, largest: 0.25 };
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
/** Where readings are slow it counts for so many `rounds` of everyone's turns, up to `longestMs`. Each gap moves their mean by `settle`. */
export const SLOW_TURNS = { rounds: 2.5, longestMs: 1500, settle: 0.15 };
/** An arm continues a finger that was lost this recently, within this many hand lengths. */
export const HANDOVER = { ms: 400, lengths: 2.5 };
/** The other arm takes the pointer once it has been this many torsos higher for this long. */
export const OTHER_ARM = { higher: 0.4, forMs: 450 };

/** The evidence, from 0 to 1, that makes each sign certain. */
export const PROOF = { movement: 0.5, gesture: 0.6, raisedHand: 0.8 };
/**
 * From -1 for a back to 1 for a front. The model mixes up left and right on a dancer, but seldom on a back. So someone
 * who uses their arms need only be `notAway`, and a player keeps their pointers until they have turned right `away`.
 */
export const FACING = { towards: 0.2, notAway: -0.3, away: -0.75 };
/** Torsos a second. Anyone faster is walking past. */
export const PASSING_SPEED = 1.5;
/**
 * Someone is in a back row if they are under `size` times a player, with their feet this many `torsos` further up the
 * picture. Short of that, their rank falls `perTorso`, and by `covered` within `beside` torsos of someone nearer. Using
 * their arms adds `gesture`.
 */
export const BACK_ROW = { size: 0.72, torsos: 1.3, perTorso: 0.2, covered: 0.4, beside: 0.9, gesture: 0.3 };
export const RANK_MS = 1000;
/** A seat that is still new goes to someone whose rank is higher by this much. */
export const BETTER_RANK = 0.2;
/** Where the nearest are seated, it goes to someone who is this many times as large. */
export const NEARER = 1.15;

/**
 * A seat is `kept` this long for someone who has left a round, and `inMenu` elsewhere. It may go to another once its
 * player has been `idle` this long, and may change its player or its number while it is `new`.
 */
export const SEAT_MS = { kept: 10_500, inMenu: 3000, idle: 1500, new: 6000 };
/** How long someone must be among the likeliest before they get a seat. A wait lets those who are found later compete. */
export const JOIN_MS = { menu: 0, joining: 900, round: 500, open: 0, nearest: 400 };
/** Torsos between the middles of two who play side by side. */
export const SPACING = 1.6;
/** Torsos by which two people must have passed each other before their seats change places. */
export const PASSED = 0.3;
/** In a menu, the pointer goes to another raised hand once its own has been `lowered` or `still` for this long. */
export const TURN_MS = { lowered: 500, still: 3000 };
/** Time constants, for a seat's home, its shirt's colour and its `farShare`. */
export const SEAT_SETTLE_MS = { home: 900, shirt: 3000, far: 250 };
/** How far someone may have gone while out of sight, in torsos and torsos a second, and the factor by which their size may change. */
export const RETURN = { torsos: 2, perSecond: 3, size: 1.45 };
/** Someone who is found within this many torsos of where a player was lost this recently is them, if the light may have changed. */
export const SAME_PLACE = { torsos: 0.7, ms: 1200 };
/** A body whose shirt has looked wrong for this long may be another player's. */
export const MIXED_UP_MS = 250;
/** A longer gap between two frames counts as this long, so that a stall costs nobody their seat. */
export const LONGEST_STEP_MS = 1200;
