export const SEASONS = ['bubbles', 'balloons', 'leaves', 'snow'] as const;
export type Season = (typeof SEASONS)[number];

/** In units and seconds: its size, how fast it falls and sways, how many come, and the bats that it takes before a pop. */
export const STUFF: Record<
  Season,
  { radius: [number, number]; fall: number; sway: number; perSecond: number; bats: number }
> = {
  bubbles: { radius: [0.04, 0.085], fall: 0.15, sway: 0.07, perSecond: 3.2, bats: 0 },
  balloons: { radius: [0.06, 0.075], fall: 0.19, sway: 0.04, perSecond: 2, bats: 1 },
  leaves: { radius: [0.036, 0.05], fall: 0.22, sway: 0.16, perSecond: 4.2, bats: 0 },
  snow: { radius: [0.026, 0.042], fall: 0.2, sway: 0.06, perSecond: 5.5, bats: 0 },
};

export const TWISTS: Record<string, Season> = { foam: 'bubbles', balloons: 'balloons' };
export const SECONDS = { round: 120, season: 15 };
export const MOST_FLOATERS = 48;
/** This many are already in the air at the start. */
export const FIRST_FLOATERS = 10;
/** The share that falls over somebody, and how many more come for each person after the first. */
export const CROWD = { aimed: 0.7, more: 0.3 };
/** A bat's own push in units a second, its share of the limb's speed, its top speed, and the seconds until the next. */
export const BAT = { push: 0.45, share: 0.6, most: 1.3, rest: 0.3 };
/** Seconds for a batted thing to slow to its drift. */
export const DRAG_TIME = 0.55;
/** Things in one pile at most; seconds that they stay; and the torsos a second at which a body shakes them off. */
export const PILE = { most: 12, seconds: 9, shake: 2.6 };
export const GENTLE = { radius: 1.25, fall: 0.75 };
