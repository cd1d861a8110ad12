// The tuning of Dash. Times are seconds.

export const WORLDS = 3;
/** From a world's start: its fork, its ramp and the breather after that, its chase, and its end. */
export const WORLD = { fork: 14, ramp: 26, breather: 5, chase: 36, escape: 47, length: 50 };
export const FIRST_DUE = 4.5;
/** Things come over the horizon this long before they are due. */
export const FLIGHT = 3.4;
/** A move is due this long before its obstacle gets to the cart, which is then at the top of its jump. */
export const CONTACT = 0.28;
/** A move counts from `early` before it is due until `late` after. A miss waits for pictures that are `lag` old. */
export const WINDOW = { early: 0.6, late: 0.34, lag: 0.14 };
/** Between two obstacles, at the lowest pace and the highest. A chase brings them closer, and gentle play further apart. */
export const GAP = { slowest: 2.6, fastest: 1.3, inChase: 0.9, least: 1.25, gentle: 1.4 };
/** The pace runs from 0 to 1. It rises with each obstacle that everyone passes, and falls with each that everyone hits. */
export const PACE = { pass: 0.035, hit: 0.12, ofParty: 0.45 };
/** Lengths of track a second, where one length halves a thing's size. A hit leaves the share `jolted`, which then recovers. */
export const SPEED = { slowest: 1.5, fastest: 2.7, jolted: 0.45, recovery: 0.5 };
export const POINTS = { pass: 10, perStreak: 1, mostStreak: 10, coin: 2, spilled: 10, escape: 40 };
/** Coins come in rows, so far apart. */
export const COINS = { row: 3, apart: 0.16, shower: 9, room: 1.55 };
/** Torsos of room that a player needs on a side to be sent there. */
export const STEP_ROOM = 0.7;

/** How long a cart stays up, down or aside after a move, and how soon a remote or a mouse may make the next. */
export const MOVE_TIME = { jump: 0.66, duck: 0.7, left: 0.8, right: 0.8, again: 0.4, offRamp: 1.7 };
/** Torsos: a crouch, a step and a reach that count while they are held. Someone seated moves this share as far. */
export const HELD = { crouch: 0.32, aside: 0.45, reach: 0.8, seated: 0.62 };
/** Units from where a pointer rests at which it jumps, ducks or steps. */
export const POINTER_ZONE = { up: 0.15, down: 0.15, side: 0.1, restY: 0.55 };
