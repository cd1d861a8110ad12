// The tuning of body tracking. A torso runs from the shoulders to the hips, and confidences from 0 to 1.

// Finding people

/** Those who might want to play are followed too, or a child could never take over from an adult who only stands there. */
export const MOST_PEOPLE = 6;
/** Along the picture's longer edge. On the whole picture at once, the detector misses the smaller of two people. */
export const SEARCH_AT = [0.5, 0, 1];
/** The same square of a still picture would miss the same person for ever, so each sweep is a little different. */
export const SWEEP_SCALES = [1, 0.8, 1.1];
/** Torsos that the detector takes in, to look again at one person, and how far down. Without their legs it shrinks them. */
export const CHECK = { side: 5.5, down: 1 };
/** Of the picture's height. Less than this is noise in the room, or someone too far off to read. */
export const LEAST_TORSO = 0.07;
export const LEAST_CONFIDENCE = 0.5;
/** Shoulders whose middles are closer than this many torsos are one person's. */
export const SAME_PERSON = 0.45;

// Reading them

/**
 * The torsos that the input takes in from side to side, and how far down it the shoulders are, as a share of its width.
 * The model was trained with the hips 128 pixels from the top, and is far surer near there. Someone who fills the picture
 * gets a closer crop, for a finer mask.
 */
export const CROP = { torsos: 3.7, shouldersAt: 0.41, closest: 2.6 };
/** Torsos. A joint is looked for only where this person's could be, which keeps a neighbour's out. */
export const WITHIN = {
  shoulder: 0.9,
  nose: 1,
  elbow: 1.2,
  hip: 0.7,
  knee: 1.05,
  ankle: 1.2,
  wristOfHand: 0.4,
  sameHand: 0.4,
};
/** Torsos below the shoulders around which each is looked for: between where it is in standing and in a squat. */
export const LEGS = { hip: 1, knee: 1.5, ankle: 2.25 };
/** A neighbour, in their own torsos: to each side of their middle, and above and below their shoulders. One who is smaller than `size` times the player is left in. */
export const NEIGHBOUR = { side: 0.45, up: 0.8, down: 0.15, size: 0.8 };
/** Torsos to each side of the middle that are always left to the person who is being read. */
export const OWN_SIDE = 0.5;
/** Torsos from shoulder to shoulder: square on, and so close that the model may have put both on the same one. */
export const SHOULDERS = { square: 0.6, collapsed: 0.3 };
/**
 * Hips tell someone's size if they are `margin` torsos inside the picture, and the crop was within `offset` torsos of the
 * shoulders. The model makes a torso `bias` times as long as the detector does.
 */
export const HIPS = { margin: 0.3, offset: 0.25, confidence: [0.4, 0.65] as const, bias: 1.02 };
/** Of the picture's height. A joint of the legs that is nearer than this to its lower edge is a guess. */
export const LEG_MARGIN = 0.025;
export const SIZE_MS = 400;
/** Torsos from a shoulder, and the confidence from which a hand there is believed. */
export const ON_SHOULDER = { within: 0.2, sure: 0.6 };
/** One crop could miss the same raised hand for ever, so those who do not play yet get these in turn. */
export const CROP_SCALES = [1, 1.12, 0.9];
export const FACING_MS = 600;

// Keeping them

/** To be taken for a person, and to stay one. */
export const PRESENCE = { begin: 0.45, keep: 0.3 };
/** Torsos between two people's middles, within which one hides the other. */
export const OVERLAP = 0.7;
/** Someone who is smaller than this share of a person does not hide them, unless their clothes say so. */
export const ALIKE_SIZE = 0.9;
/** Someone has gone once so many readings in a row have missed them, for this long. */
export const GONE = { readings: 2, afterMs: 350 };
/** Someone who is hidden behind another is waited for this long. */
export const HIDDEN_MS = 1500;

export const SHIRT_MS = 1000;
/** Torsos, and torsos a second. Shoulders that are further off than both allow are a neighbour's. */
export const STEP = { least: 0.35, perSecond: 1, mostMs: 400 };
/** A crop that jitters makes every joint jitter, so all are eased. */
export const SETTLE_MS = { place: 100, velocity: 220 };
/**
 * The patch by which someone is followed between readings. A `step` is in torsos, and the patch's size around the
 * shoulders and the search's `reach` are in steps. The best match must cost under `unlike` times the worst.
 */
export const TRUNK = { step: 0.08, side: 3, up: 7, down: 8, reach: 7, inertia: 0.3, unlike: 0.6 };
/** Someone who is out of sight is carried on for this long at most. */
export const COAST_MS = 700;
/** Torsos a second. Swaying is slower, and is not carried on. */
export const WALKING_SPEED = 0.7;
/** Torsos from the middle of the shoulders: the chest, which shows above a table or a sofa's arm. */
export const CHEST = { across: 0.17, top: 0.15, bottom: 0.6 };
/** Torsos to the side at which a shirt is searched for, the nearest first. */
export const SHIRT_SEARCH = [0.2, 0.4, 0.6, 0.8, 1, 1.2].flatMap((torsos) => [torsos, -torsos]);

// Their arms

/** Each is weighed against a hand's confidence, which runs from 0 to 1. */
export const PAIRING_COST = {
  /** For each torso from where the arm was heading, up to `mostTorsos`. */
  jump: 0.22,
  mostTorsos: 1.5,
  /** For a hand that the model gave to the other side. It takes left for right now and then, but not for long. */
  otherSide: 0.08,
  /** For giving both arms the same hand. */
  shared: 0.2,
};
/** Torsos. */
export const SAME_HAND_WITHIN = 0.2;
/** A hand this sure may begin to point, and one that points is kept down to the second figure. */
export const ARM_CONFIDENCE = { begin: 0.42, keep: 0.27 };
/** Torsos below the shoulders. A hanging hand is at 1.1, one on a lap at 0.9, and folded arms at about 0.6. */
export const DROP = { up: 0.68, down: 0.88, folded: 0.35 };
/** Torsos from the body's middle. A hand that is further out is being held there: it is neither folded, on a hip nor on an armrest. */
export const HELD_OUT = 0.75;
/** How long an arm stays up: low, faint, unseen, at rest on the other's hand, and as still as folded arms are. */
export const PATIENCE_MS = { low: 120, faint: 300, unseen: 300, shared: 500, folded: 4000 };
/** A dipped arm is down once it has been still, unseen, or just low, for this long. */
export const DIP_MS = { still: 750, unseen: 500, longest: 1800 };
/** Torsos. A hand that stays within this is still. */
export const STILL_WITHIN = 0.15;
/** A hand's motion is carried forward no further than this. */
export const ARM_COAST_MS = 70;
export const SPEED_MEMORY_MS = 400;
/** Torsos. */
export const EDGE = 0.22;

// Wanting to play

/** A sign is complete after `riseMs` of sure readings, each of which counts for `readingMs` at most. Without any it fades. */
export const EVIDENCE = { riseMs: 450, readingMs: 130, fadeMs: 1500 };
/** A hand counts from not at all to fully over these confidences: a `raised` one, one that is `swung`, and an `elbow` within `toElbow` torsos. */
export const PLAYING_HAND = { raised: [0.48, 0.68], swung: [0.35, 0.52], elbow: [0.25, 0.45], toElbow: 0.95 } as const;
/** Torsos. A hand on a `shoulder` or a `face` is no sign, and one within `side` of their middle loses `doubt` of its confidence. */
export const LOOKALIKE = { shoulder: 0.18, face: 0.35, side: 0.4, doubt: 0.1 };
/** Torsos a second. */
export const SWINGING_HAND = [0.8, 2] as const;
/** The share of their elbows and hands on moving pixels, from which they begin to count as moving, and count fully. */
export const STIRRING = [0.25, 0.75] as const;
/** Torsos a second. Someone who only watches sways more slowly. */
export const MOVING_BODY = [0.25, 0.6] as const;
/** Torsos below the shoulders, at most, of a hand that is raised, and of one that is swung in play. */
export const HAND_DROP = { raised: 0.35, swung: 0.68 };
/** Someone who walks past swings their arms too, so a low swing counts only from this `facing` on. */
export const SQUARE_ON = 0.5;
/** Torsos around a joint that are compared with the background. */
export const JOINT_RADIUS = 0.3;
