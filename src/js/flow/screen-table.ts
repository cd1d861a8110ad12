// Every screen, and what leads from one to another.

// prettier-ignore
export type ScreenName = 'loading' | 'title' | 'join' | 'playing' | 'paused' | 'party' | 'results' | 'replay' | 'blades'
  | 'scores' | 'settings' | 'teach' | 'timing' | 'attract' | 'profiles' | 'stretch' | 'party-setup' | 'teams'
  | 'tour' | 'wardrobe';

/** A button whose `data-action` is an event of its screen sends that event, and the Back key sends `back`. */
export type ScreenEvent = 'home' | 'back' | 'idle' | 'play' | 'pause' | ScreenName;
export type Transitions = Partial<Record<ScreenEvent, ScreenName | 'previous'>>;

export interface ScreenRow {
  /** A round lasts while its `round` screens show, and its clip while its `results` screens do. */
  group: 'menu' | 'round' | 'party' | 'results' | 'attract';
  /** Captions explain how to pick its buttons by hand. */
  teachesPicking?: boolean;
  /** Those who raise a hand here play the next round. */
  seatsPeople?: boolean;
  /** Someone here is in the middle of something, so a kiosk waits longer for them. */
  isTask?: boolean;
  on: Transitions;
}

/** Both abandon any round or party that is under way. */
export const FROM_ANYWHERE: Transitions = { home: 'title', idle: 'attract' };

const START: Transitions = { play: 'playing', party: 'party' };
const END: Transitions = { results: 'results', party: 'party' };

// prettier-ignore
export const SCREENS: Record<ScreenName, ScreenRow> = {
  loading:  { group: 'menu',                                                           on: START },
  title:    { group: 'menu',    teachesPicking: true, seatsPeople: true,               on: { ...START, join: 'join', blades: 'blades', scores: 'scores', settings: 'settings', timing: 'timing', profiles: 'profiles', 'party-setup': 'party-setup', tour: 'tour' } },
  join:     { group: 'menu',    teachesPicking: true,                                  on: { ...START, back: 'title' } },
  playing:  { group: 'round',                                            isTask: true, on: { ...END, pause: 'paused' } },
  paused:   { group: 'round',                                            isTask: true, on: { ...END, play: 'playing' } },
  party:    { group: 'party',                         seatsPeople: true, isTask: true, on: { play: 'playing', results: 'results', teams: 'teams' } },
  results:  { group: 'results', teachesPicking: true, seatsPeople: true,               on: { ...START, replay: 'replay', results: 'results', tour: 'tour', back: 'title' } },
  replay:   { group: 'results',                                                        on: { results: 'results', back: 'results' } },
  blades:   { group: 'menu',                                                           on: { wardrobe: 'wardrobe', back: 'title' } },
  tour:     { group: 'menu',    teachesPicking: true, seatsPeople: true,               on: { ...START, join: 'join', wardrobe: 'wardrobe', back: 'title' } },
  wardrobe: { group: 'menu',    teachesPicking: true, seatsPeople: true,               on: { back: 'previous' } },
  scores:   { group: 'menu',    teachesPicking: true,                                  on: { back: 'title' } },
  settings: { group: 'menu',    teachesPicking: true,                    isTask: true, on: { teach: 'teach', timing: 'timing', stretch: 'stretch', back: 'title' } },
  teach:    { group: 'menu',                                             isTask: true, on: { back: 'settings' } },
  timing:   { group: 'menu',    teachesPicking: true,                    isTask: true, on: { home: 'previous', back: 'previous' } },
  profiles: { group: 'menu',    teachesPicking: true, seatsPeople: true, isTask: true, on: { stretch: 'stretch', back: 'title' } },
  stretch:  { group: 'menu',                                             isTask: true, on: { back: 'previous' } },
  teams:    { group: 'menu',    teachesPicking: true,                    isTask: true, on: { back: 'previous' } },
  'party-setup': { group: 'menu', teachesPicking: true,                  isTask: true, on: { ...START, join: 'join', teams: 'teams', back: 'title' } },
  attract:  { group: 'attract',                                                        on: {} },
};

/** In a round or between a party's rounds. */
export function isInGame(screen: ScreenName): boolean {
  return SCREENS[screen].group === 'round' || SCREENS[screen].group === 'party';
}
