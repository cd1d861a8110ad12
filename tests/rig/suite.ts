import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { action, launch, openPage, sleep, state, until, untilCamera, untilScreen } from './browser';
import { hasFootage } from './pictures';
import { serveSite } from './site';

/** A browser and the built site for one test file. Every page must end without an uncaught error or a dialog. */
export function suite(args = []) {
  const pages = [];
  const it = {
    browser: undefined,
    site: undefined,
    /** Takes on the checking and closing of a page. */
    adopt: (page) => (pages.push(page), page),
    async open(query = '', options = {}) {
      return it.adopt(await openPage(it.browser, `${it.site.url}?${query}`, { serviceWorkers: 'block', ...options }));
    },
    async withMouse(query = '', options = {}) {
      const page = await it.open(`shouldUseCamera=false&seed=1&${query}`, options);
      await untilScreen(page, query.includes('game=') ? 'playing' : 'title');
      return page;
    },
    async withHand(query = '', options = {}) {
      const page = await it.open(`reach=full&seed=1&${query}`, { puppet: {}, ...options });
      await untilCamera(page, 'on');
      return page;
    },
  };
  beforeAll(async () => void ([it.browser, it.site] = await Promise.all([launch(args), serveSite()])));
  afterEach(async () => {
    it.site.intercept = undefined;
    const used = pages.splice(0);
    for (const page of used) await page.context().close();
    expect(used.flatMap(({ errors }) => errors)).toEqual([]);
  });
  afterAll(async () => (await it.browser.close(), it.site.close()));
  return it;
}

export function sayIfNoFootage() {
  if (!hasFootage) console.warn('There is no shared footage here, so the checks on real hands are skipped.');
}

export const HAND_LENGTH = 130;
export const WAVE = { x: 640, y: 240, length: 170, wave: { dx: 420, dy: 70, hz: 0.6 } };
export const showHands = (page, ...hands) => page.evaluate((all) => puppet.show(...all), hands);
export const alertText = async (page) => (await page.getByRole('alert').allTextContents()).join(' ');
export const saved = (page) => page.evaluate(() => JSON.parse(localStorage.wavecade ?? '{}'));
/** An init script that stores a save, unless there is one. */
export const storing = (save) => `localStorage.wavecade ??= ${JSON.stringify(JSON.stringify({ version: 2, ...save }))}`;
export const focused = (page) => page.evaluate(() => document.activeElement.dataset.action);

/** Collects the details of one of wavecade's events; call the result to read them. */
export async function listen(page, event) {
  const list = await page.evaluateHandle((name) => {
    const details = [];
    wavecade.on(name, (detail) => details.push(detail));
    return details;
  }, event);
  return () => list.jsonValue();
}

/** Waits until the game has drawn for about this long, for checking that something does not happen. */
export async function letRun(page, seconds) {
  const { frames } = await state(page);
  await Promise.all([sleep(seconds * 1000), until(page, (s, enough) => s.frames > enough, frames + 15 * seconds)]);
}

/** Moves the puppet's fingertip to a point of the screen, and waits for the pointer. */
export async function pointAt(page, { x, y }, ms = 400) {
  await page.evaluate((to) => puppet.moveTo(1280 - to.x, to.y, to.ms), { x, y, ms });
  await until(page, (s, to) => s.pointers.some((p) => Math.hypot(p.x - to.x, p.y - to.y) < 25), { x, y });
}

/** A point high on a button, so that the hand below it stays in the picture. */
export async function spotOn(page, name) {
  const { x, y, width, height } = await action(page, name).boundingBox();
  return { x: x + width / 2, y: y + Math.min(height / 2, 30) };
}

/** Picks a button by resting the puppet's hand on it, coming from above, or from the side for one at the top. */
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
  await pointAt(page, spot.y > 150 ? { x: spot.x, y: spot.y - 110 } : { x: 640, y: spot.y }, 350);
  await letRun(page, 0.2);
  await page.evaluate((to) => puppet.moveTo(1280 - to.x, to.y, 250), spot);
  await page.waitForFunction((result) => result.isPicked, picked);
}

/** Swipes the mouse through each fruit until `isDone(state)`. */
export async function sliceByMouse(page, isDone) {
  for (let now = await state(page); !isDone(now); now = await state(page)) {
    const fruit = now.targets.find(({ kind }) => kind === 'fruit');
    if (!fruit) await sleep(30);
    else for (const side of [-1, 1]) await page.mouse.move(fruit.x + side * 70, fruit.y);
  }
}

/** A puppet hand whose fingertip is at a point of the screen. */
export const hand = (x, y, extra = {}) => ({ x: 1280 - x, y, length: HAND_LENGTH, ...extra });
export const pose = (page, name) => page.evaluate((each) => puppet.pose(each), name);

/** Makes a pose until the pointer presses, then points until it lets go. */
export async function press(page, name) {
  await pose(page, name);
  await until(page, (s) => s.pointers[0]?.pressed);
  await pose(page, 'point');
  await until(page, (s) => s.pointers[0]?.pressed === false);
}
