// What the player is told when something goes wrong: what happened, and what to do about it.
import type { Advice } from '../input/camera/coach';
import type { Refusal } from '../input/press/taught-press';
import type { StorageTrouble } from '../platform/store';

export const GRAPHICS_LOST = { what: 'The graphics were interrupted', remedy: 'Restoring them. Your game will wait.' };

export const STUCK = {
  what: 'Something keeps going wrong',
  remedy: 'Your scores are safe. Try again reloads the page.',
};

export const FAULT_MESSAGES = {
  roundEnded: 'Something went wrong, so the round ended early. Your score is saved, and you can play again.',
  screenLeft: 'Something went wrong there. Your scores are safe. Pick a game to play on.',
};

export const ARMS_FAILED =
  'Arms cannot be followed just now. Come close and point with a finger, or check the connection.';

export const TOO_SLOW =
  'This device is too slow to follow you well. Close other apps and tabs, plug it in, or make the window smaller.';

export const NO_MUSIC = 'The music did not load. Play on, and it will be tried again.';

export const NO_CAMERA_ON_TV = 'No camera is available here, so play with the remote: arrows and OK.';

export const STORAGE_TROUBLES: Record<StorageTrouble, string> = {
  blocked: 'Storage is blocked, so scores last only until you leave. Allow site data to keep them.',
  full: 'Storage is full, so new scores last only until you leave. Free some space to keep them.',
  damaged: 'Some saved data was damaged. The rest was kept, and a copy of it all is set aside. You can play on.',
  newer:
    'Your saved data is from a newer Wavecade and is left untouched. Reload to update; until then nothing is saved.',
};

export const KEEP_ON_HOME_SCREEN =
  'Your scores are kept for a week after each tap. For scores that stay, play from the Home Screen: Share, then Add.';

export const ADVICE: Record<Exclude<Advice, 'covered'>, string> = {
  dark: 'It is too dark: turn on a light',
  near: 'Too near: move {hand} back a little',
  far: 'Too far: come a little closer',
  stepBack: 'Too near: take a step back',
  cutOff: 'Your head is cut off: step back, or tilt the camera up',
  spread: 'Too close together: take a step apart',
  aside: 'Move towards the middle of the picture',
  edge: 'Keep {hand} inside the picture',
};

export const REFUSALS: Record<Refusal, string> = {
  few: 'Too few samples: your hand was not seen enough. Keep it in view, and show that pose again.',
  unsteady: 'A pose kept changing. Hold each one still, and show them again.',
  alike: 'Those poses are too alike to tell apart. Show a press that differs more.',
};

export const REPLAY_UNREADABLE = 'Part of the replay cannot be shown. Your score is safe; go back to the results.';

/** What was made, and then what is known of where it went. */
export const KEEPSAKE_MESSAGES = {
  video: 'Your video is ready.',
  silent: 'Your video is ready, but this browser could not give it sound.',
  still: 'This browser cannot make a video, so here is a picture.',
  offered: 'Look for it in your downloads.',
  doubtful: 'The browser may hold it back. If it is not in your downloads, click or tap Save.',
  inApp: 'This app’s browser may ignore downloads. If none comes, pick Share, or play in Safari or Chrome.',
  needsClick: 'To share it, click or tap Share: the browser needs a real click.',
  failed: 'It cannot be shared from here. Pick Save instead.',
};
