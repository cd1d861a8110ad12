// Playing by the puppet camera's hands.
import { action, neverHeld, until } from './browser';
import { letRun } from './suite';

export const HAND_LENGTH = 130;
export const WAVE = { x: 640, y: 240, length: 170, wave: { dx: 420, dy: 70, hz: 0.6 } };
/** A hand whose fingertip is at a point of the screen, until the view zooms in on it. */
export const hand = (x, y, extra = {}) => ({ x: 1280 - x, y, length: HAND_LENGTH, ...extra });
/** However the view zooms, it is on no button. */
export const ABOVE_THE_MENU = hand(640, 40);

export const showHands = (page, ...hands) => page.evaluate((all) => puppet.show(...all), hands);
export const pose = (page, name) => page.evaluate((each) => puppet.pose(each), name);

/** Runs in the page. Moves the fingertip to a point of the screen, and corrects it as a player does who sees the pointer. */
function steer([goal, ms]) {
  const box = () => document.querySelector('video').getBoundingClientRect();
  const zoom = () => box().width / 1280;
  const aim = () => ({ x: (box().right - goal.x) / zoom(), y: (goal.y - box().top) / zoom() });
  let tip = aim();
  puppet.moveTo(tip.x, tip.y, ms);
  let before;
  window.steering = setInterval(() => {
    const pointer = wavecade.state().pointers.find(({ source }) => source === 'camera');
    const isWithin = (pixels, other) => other && Math.hypot(other.x - pointer.x, other.y - pointer.y) < pixels;
    const isAtRest = pointer && isWithin(8, before);
    before = pointer;
    if (pointer && (!isAtRest || isWithin(12, goal))) return;
    // A pointer that has lost its hand rests too, and correcting for that would steer the hand out of the picture.
    if (!pointer) tip = aim();
    else tip = { x: tip.x - (0.6 * (goal.x - pointer.x)) / zoom(), y: tip.y + (0.6 * (goal.y - pointer.y)) / zoom() };
    puppet.moveTo(tip.x, tip.y, 100);
  }, 300);
}

async function steerUntil(page, goal, ms, wait) {
  await page.evaluate(steer, [goal, ms]);
  await wait();
  await page.evaluate('clearInterval(steering)');
}

/** Moves the puppet's fingertip to a point of the screen, and waits for the pointer. */
export function pointAt(page, { x, y }, ms = 400) {
  const isThere = (s, to) => s.pointers.some((p) => Math.hypot(p.x - to.x, p.y - to.y) < 25);
  return steerUntil(page, { x, y }, ms, () => until(page, isThere, { x, y }));
}

/** A point high on a button, so that the hand below it stays in the picture. */
export async function spotOn(page, name) {
  const { x, y, width, height } = await action(page, name).boundingBox();
  return { x: x + width / 2, y: y + Math.min(height / 2, 30) };
}

/** Runs in the page. The nearest place that is well away from a spot, and where a hand can linger without a pick. */
function clearOf(spot) {
  const boxes = [...document.querySelectorAll('button')].map((button) => button.getBoundingClientRect());
  const isFree = ({ x, y }) =>
    boxes.every(({ left, right, top, bottom }) => Math.max(left - x, x - right, top - y, y - bottom) > 50);
  const away = ({ x, y }) => Math.hypot(x - spot.x, y - spot.y);
  return Array.from({ length: 25 * 11 }, (_, at) => ({ x: 160 + 40 * (at % 25), y: 60 + 40 * Math.floor(at / 25) }))
    .filter((place) => isFree(place) && away(place) > 100)
    .sort((a, b) => away(a) - away(b))[0];
}

/** Picks a button by resting the puppet's hand on it. It comes from elsewhere, as a button under a still hand waits. */
export async function restOn(page, name) {
  await letRun(page, 0.4);
  const spot = await spotOn(page, name);
  const picked = await action(page, name).evaluateHandle((button) => {
    const result = { isPicked: false };
    addEventListener(
      'click',
      ({ target }) => (result.isPicked ||= target.dataset.action === button.dataset.action),
      true,
    );
    return result;
  });
  await pointAt(page, await page.evaluate(clearOf, spot), 350);
  await steerUntil(page, spot, 250, () =>
    page
      .waitForFunction((result) => result.isPicked, picked)
      .catch(async (cause) => {
        throw await neverHeld(page, `a pick of ${name}`, spot, cause);
      }),
  );
}

/** Makes a pose until the pointer presses, then points until it lets go. */
export async function press(page, name) {
  await pose(page, name);
  await until(page, (s) => s.pointers[0]?.pressed);
  await pose(page, 'point');
  await until(page, (s) => s.pointers[0]?.pressed === false);
}
