// What a tracker might see, for the tests of the roster and of what reads it.
import { Roster } from '../../src/js/tracking/roster/roster';
import { handLength, palmCentre } from '../../src/js/tracking/shared/landmarks';
import { FIRST_SETTINGS } from '../../src/js/tracking/shared/settings';
import { handPose, range } from './helpers';

export const PICTURE = { width: 1280, height: 720 };
export const [RED, GREEN, BLUE] = range(3).map((part) => range(3).map((each) => (each === part ? 0.7 : 0.2)));

/** The signs of someone who has raised a hand, of someone who only moves, and of someone who stands and watches. */
export const KEEN = { isAlive: true, movement: 1, gesture: 1, raisedHand: 1 };
export const MOVING = { ...KEEN, gesture: 0, raisedHand: 0 };
export const WATCHING = { ...MOVING, movement: 0 };

/** A hand in the pose that `handPose` makes of `options`, which is plainly playing unless `more` says otherwise. */
export function hand(id, options = {}, more = {}) {
  const pose = handPose(options);
  const { points } = pose;
  return {
    ...{ id, points, hand: { id, points, isSure: true, pose: { ...pose, age: 0 } } },
    ...{ palm: palmCentre(points, { x: 0, y: 0 }), length: handLength(points), speed: 0, isConfirmed: true, misses: 0 },
    ...{
      isLost: false,
      activity: 1,
      isIdle: false,
      stillMs: 0,
      loweredMs: 0,
      hasArrived: true,
      hasPlayed: true,
      ...more,
    },
  };
}

/** A hand with its palm at a place. */
export const handAt = (id, x, y, length, more = {}) => hand(id, { x, y: y + 0.4 * length, length }, more);

export const arm = (x, y, more = {}) => ({
  x,
  y,
  state: 'up',
  confidence: 1,
  isSeen: true,
  drop: (y - 300) / 140,
  stillMs: 0,
  speed: 0,
  ...more,
});

/** Across the room, with hands 52 pixels long. One of them is 60 to the right of the shoulders, and 100 above. */
export function body(id, x, shirt = RED, state = 'up', more = {}) {
  const joint = (across, y) => ({ x: x + across, y, confidence: 1 });
  return {
    ...{
      id,
      x,
      y: 300,
      torso: 140,
      shirt,
      age: 0,
      signs: KEEN,
      facing: 1,
      presence: 0.8,
      velocity: 0,
      head: joint(0, 240),
    },
    ...{ shoulders: [joint(45, 300), joint(-45, 300)], elbows: [joint(80, 260), joint(-55, 380)] },
    ...{ hips: [joint(25, 440), joint(-25, 440)], knees: [joint(30, 555), joint(-30, 555)] },
    ...{ ankles: [joint(30, 660), joint(-30, 660)], travel: { x: 0, y: 0 } },
    ...{ arms: [arm(x + 60, state === 'up' ? 200 : 450, { state }), arm(x - 50, 450, { state: 'down' })], ...more },
  };
}

/** A roster, and a function that shows it the same hands and bodies for a time and returns its answer. */
export function rosterFor(first = {}) {
  const roster = new Roster();
  let [time, request] = [0, { ...FIRST_SETTINGS.request, sense: 'auto', isMirrored: false }];
  const ask = (change) => roster.setRequest((request = { ...request, ...change }));
  const see = (ms, ...seen) => {
    const [hands, bodies] = [seen.filter(({ palm }) => palm), seen.filter(({ torso }) => torso)];
    range(ms / 100).forEach(() => roster.update({ time: (time += 100), picture: PICTURE, hands, bodies }));
    return roster.state;
  };
  ask(first);
  see(100);
  return { roster, ask, see, request: () => request };
}
