// The tuning of cut-outs. A cell is one value of the mask, and colours run from 0 to 1.

// The silhouette

/** A cell whose colour has changed by less than `still` keeps this much of its cover, and from `moved` on none. */
export const STEADY = { still: 0.03, moved: 0.12, kept: 0.7 };
/** The model's logits run into the hundreds, which nothing could outweigh. */
export const MOST_LOGIT = 6;
/** The model is shy of hands. Within this many cells of one that it has seen, its logits are raised. */
export const HAND = { cells: 4, boost: 2 };
/** Cells from the edge of the grid that stay clear, so that there is room for a rim. */
export const BORDER = 4;
/** Of the picture's height. Where cells are smaller than this, the rim takes more of them. */
export const RIM_WIDTH = 0.011;
/** Fewer cells than this are no person. */
export const LEAST_CELLS = 150;
/** A part is what is joined by cells of at least `joined`. Its fainter fringe goes down to `fringe`. */
export const COVER = { joined: 0.35, fringe: 0.02 };
/** It begins `down` torsos below the shoulders. Colours are `alike` or `unlike` that of the room, so many cells `beside` the legs. */
export const LEG_GAP = { down: 1.05, beside: 3, alike: 0.06, unlike: 0.18 };
/** Torsos around each bone that a person can fill, with their hair and clothes. A joint is known from this confidence on. */
export const AROUND = { head: 0.55, trunk: 0.5, arm: 0.3, leg: 0.38, unseenArm: 1.5, unseenLeg: 0.9 };
export const SURE_JOINT = 0.4;
/** Beyond that, the mask's logits fall by so much for each torso. */
export const STRAY_PENALTY = 25;
/** Hand lengths. */
export const BONE_RADIUS = { finger: 0.065, palm: 0.12 };

// The picture

/** The most pixels in one player's cut-out, from the finest detail down. */
export const CUT_OUT_PIXELS = [400_000, 180_000, 100_000, 60_000];
/** A dim picture is brightened by this power of what the models get, since that brings up its grain too. */
export const GAIN = { power: 0.75, settle: 0.15 };
/** Cells to each side in which the two colours are looked for. */
export const COLOUR_REACH = 2;
/** Two colours that are no further apart than this, squared, count for half. */
export const FAINT = 0.012;
/** Each colour's own variance counts this many times against it. */
export const BUSY = 2;
/** In depth, which runs from 0 outside to 1 inside over about three cells: where the rim and the person begin and are whole. */
export const RIM = { from: 0.04, to: 0.36 };
export const EDGE = { from: 0.38, to: 0.68 };
export const SOLID = 0.9;
/** From this gain on, four pixels are averaged. */
export const GRAINY_GAIN = 1.5;
/** How far a pixel's colour may move the edge, in a picture without grain. */
export const COLOUR_WEIGHT = 1.1;
/** The rim's share of white, where it meets the person. */
export const GLEAM = 0.45;
