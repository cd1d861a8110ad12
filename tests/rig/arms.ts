// Playing by the arms of the puppet camera's drawn people.
import { action, state, until, untilCamera } from './browser';

/** Someone about 3.5 m from the camera. */
export const FAR = { height: 440, floor: 690 };
export const ARMS = { down: [12, 8, 12, 8], left: [70, 165, 12, 8], right: [12, 8, 70, 165], both: [70, 165, 70, 165] };
/** From the camera's left, which is the screen's right: an adult, a child, an adult and someone on the sofa. */
export const FAMILY = [
  { x: 160, height: 440, shirt: '#1e8449' },
  { x: 460, height: 330, shirt: '#d4ac0d' },
  { x: 780, height: 470, shirt: '#c0392b' },
  { x: 1080, height: 460, floor: 860, shirt: '#7d3c98' },
];
export const raised = (figure) => ({ ...figure, arms: ARMS.right });

/** They step into a room that the camera has seen empty. What has always been there and never moves is a poster. */
export async function showFigures(page, ...list) {
  await untilCamera(page, 'on');
  await page.evaluate((all) => puppet.figures.show(...all), list);
}

export const moveFigure = (page, index, change, ms = 400, swings = false) =>
  page.evaluate((all) => puppet.figures.move(...all), [index, change, ms, swings]);
export const untilArms = (page, count = 1) =>
  until(page, (s, n) => s.pointers.length === n && s.pointers.every(({ by }) => by === 'arm'), count);

/** Opens a page with the view that players get, and waits for the body models. */
export async function withFigures(it, query, ...list) {
  const page = await it.open(`seed=1&${query}`, { puppet: {} });
  await showFigures(page, ...list);
  await until(page, (s) => s.tracking.arms === 'on');
  return page;
}

/** Where a point of the camera's picture shows on the screen. */
export const onScreen = (page, point) =>
  page.evaluate(([x, y]) => {
    const box = document.querySelector('video').getBoundingClientRect();
    return { x: box.right - (x * box.width) / 1280, y: box.top + (y * box.height) / 720 };
  }, point);

/**
 * Returns what to call ten times a second, with the pointer and the view's zoom, to steer a figure's arm towards a point
 * of the screen, as a player does who watches it. It also runs in the page.
 *
 * A pointer that lags, or moves much further than its hand, overshoots, and can take the hand down to where it has no
 * pointer. The player then begins again, and grows more careful with each such mistake.
 */
export function steerArm(figures, to, who, arm, [out, up] = [60, 50]) {
  const [{ shoulder, elbow, hand: start }, outwards] = [figures.joints(who).sides[arm], arm ? 1 : -1];
  const first = [shoulder[0] + out * outwards, shoulder[1] - up];
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const reach = apart(shoulder, elbow) + apart(elbow, start);
  const axes = first.map(() => ({ gain: 0.16, lastMiss: 0 }));
  const calm = (axis) => Object.assign(axis, { gain: Math.max(axis.gain / 2, 0.01), lastMiss: 0 });
  let [hand, turnsLost] = [first, 0];
  figures.move(who, { arms: [12, 8, 12, 8] }, 1);
  return (pointers, zoom) => {
    const pointer = pointers.find(({ seat = who }) => seat === who);
    const isThere = apart(figures.joints(who).sides[arm].hand, hand) < 40;
    turnsLost = pointer ? 0 : turnsLost + 1;
    if (turnsLost > 10 && hand !== first) {
      hand = first;
      axes.forEach(calm);
    } else if (pointer && isThere && Math.hypot(to.x - pointer.x, to.y - pointer.y) > 14) {
      const moved = [pointer.x - to.x, to.y - pointer.y].map((miss, at) => {
        const axis = axes[at];
        if (Math.abs(miss) > 14) {
          if (miss * axis.lastMiss < 0) calm(axis);
          axis.lastMiss = miss;
        }
        return hand[at] + (axis.gain * miss) / zoom;
      });
      // The hand would never get to a place out of its reach, and the steering would stop there.
      const share = Math.min(1, reach / apart(moved, shoulder));
      hand = moved.map((place, at) => shoulder[at] + share * (place - shoulder[at]));
    }
    figures.reach(who, arm, hand, 90);
  };
}

export function aimArm(page, { x, y }, { index = 0, side = x > 640 ? 0 : 1, seat = index, from = [60, 50] } = {}) {
  return page.evaluate(`{
    const steer = (${steerArm})(puppet.figures, ...${JSON.stringify([{ x, y }, index, side, from])});
    const zoom = () => document.querySelector('video').getBoundingClientRect().width / 1280;
    const own = () => wavecade.state().pointers.filter((each) => each.seat === ${seat}).map(({ x, y }) => ({ x, y }));
    clearInterval(window.aiming);
    window.aiming = setInterval(() => steer(own(), zoom()), 100);
  }`);
}

/** Rests an arm on an outer button until the screen changes. It comes from outside, as creeping over a neighbour would pick that. */
export async function pickByArm(page, name, options = {}) {
  const [{ screen }, box] = [await state(page), await action(page, name).boundingBox()];
  await aimArm(page, { x: box.x + box.width / 2, y: box.y + box.height / 2 }, { from: [130, 50], ...options });
  await until(page, (s, before) => s.screen !== before, screen);
  await page.evaluate('clearInterval(aiming)');
}
