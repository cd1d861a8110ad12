// The schedule's tuning. Intervals are the least time between two runs, and 0 means every frame.

/** A frame waits this many frames' time for its own readings of arms. A later reading goes out with the next frame. */
export const BODY_WAIT_FRAMES = 1.3;
/** A worker gets the readings that fit into this many frames' time. It is over 1, so that the worker never idles. */
export const BODY_SHARE = 1.4;
/** Between readings of one person, by the focus. A `candidate` could take a free seat, and a `bystander` could not. */
export const BODY_READ_MS = {
  player: { desk: 700, finger: 120, arm: 0 },
  candidate: { desk: 1400, finger: 300, arm: 80 },
  bystander: { desk: 2800, finger: 600, arm: 600 },
};
/** Between searches for people, and between the detector's checks of one person. A run costs as much as two readings. */
export const BODY_SEARCH_MS = {
  seatFree: { desk: 4000, finger: 1000, arm: 250 },
  seatsTaken: { desk: 8000, finger: 3000, arm: 3000 },
};
/** Between searches where someone may just have come in. */
export const ARRIVAL_SEARCH_MS = 250;
/** These come without a pause, so that everyone who is there already is found at once. */
export const FIRST_SEARCHES = 6;
export const BODY_CHECK_MS = { desk: 4000, finger: 1500, arm: 1500 };
/** Between masks, for each player who is cut out, from the finest detail down. Beside a finger they take the hand models' time. */
export const MASK_MS = { arm: [0, 0, 28, 55], finger: [0, 50, 80, 115] };
/** From this slowness on, reading an arm would keep a near finger from being found again. */
export const TOO_SLOW_FOR_BOTH = 1.5;

/** The hand models' share of a frame at 30 fps. */
export const HAND_BUDGET_MS = 27;
/** A frame waits up to `longest` for its own readings of hands, if they are `expected` this soon. */
export const HAND_WAIT_MS = { expected: 12, longest: 18 };
/** Between readings of a hand while someone plays across the room, and of a hand that is waiting to take over. */
export const HAND_READ_MS = { acrossRoom: 55, waiting: 150 };
/** Between searches for a hand. A search can cost a playing hand one reading. */
export const HAND_SEARCH_MS = {
  playerLost: 50,
  seatFree: 200,
  secondHand: 250,
  playerIdle: 450,
  playerActive: 1000,
  acrossRoom: 1500,
};
/** Between searches at the end of a raised arm. */
export const HINT_MS = 500;
/** Fingers can be read on a hand that is this share of the picture's height, and slower than this many hand lengths a second. */
export const READABLE_HAND = { length: 0.06, speed: 4 };
