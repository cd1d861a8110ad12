import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchLight, openPage, sleep, state, TEST_HZ, until, untilCamera, untilScreen } from './browser';
import { hasFootage } from './pictures';
import { serveSite } from './site';

/** A browser and the built site for one test file. Every page must end without an uncaught error or a dialog. */
export function suite(args = [], start = launchLight) {
  const pages = [];
  const it = {
    browser: undefined,
    site: undefined,
    /** Takes on the checking and closing of a page. */
    adopt: (page) => (pages.push(page), page),
    async open(query = '', options = {}) {
      return it.adopt(
        await openPage(it.browser, `${it.site.url}?${query}`, { serviceWorkers: 'block', hz: TEST_HZ, ...options }),
      );
    },
    async withMouse(query = '', options = {}) {
      const page = await it.open(`shouldUseCamera=false&seed=1&${query}`, options);
      await untilScreen(page, query.includes('game=') ? 'playing' : 'title');
      return page;
    },
    async withHand(query = '', options = {}) {
      const page = await it.open(`seed=1&${query}`, { puppet: {}, ...options });
      await untilCamera(page, 'on');
      return page;
    },
  };
  beforeAll(async () => void ([it.browser, it.site] = await Promise.all([start(args), serveSite()])));
  afterEach(async ({ task }) => {
    it.site.intercept = undefined;
    const used = pages.splice(0);
    if (task.result?.state === 'fail')
      for (const page of used) console.error(`"${task.name}" left a page with ${await describePage(page)}`);
    for (const page of used) await page.context().close();
    expect(used.flatMap(({ errors }) => errors)).toEqual([]);
  });
  afterAll(async () => (await it.browser.close(), it.site.close()));
  return it;
}

export function sayIfNoFootage() {
  if (!hasFootage) console.warn('There is no shared footage here, so the checks on real hands are skipped.');
}

export const alertText = async (page) => (await page.getByRole('alert').allTextContents()).join(' ');
export const saved = (page) => page.evaluate(() => JSON.parse(localStorage.wavecade ?? '{}'));
/** An init script that stores a save, unless there is one. */
export const storing = (save) => `localStorage.wavecade ??= ${JSON.stringify(JSON.stringify({ version: 2, ...save }))}`;
/** Someone who has scored in Slice before can lose a round of it without a cut. */
export const PLAYED_SLICE = storing({ scores: { 'slice/zen': [{ points: 1, at: 1 }] } });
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
  await Promise.all([sleep(seconds * 1000), until(page, (s, enough) => s.frames > enough, frames + 10 * seconds)]);
}

/** A wait that times out says only what never came. This says what was there instead, or that the page had hung. */
function describePage(page) {
  const shown = page.evaluate(() =>
    JSON.stringify({
      ageMs: Math.round(performance.now()),
      state: window.wavecade?.state(),
      actions: [...document.querySelectorAll('[data-action]')].map(({ dataset }) => dataset.action),
      text: document.body.innerText,
    }),
  );
  return Promise.race([shown.catch(String), sleep(5000).then(() => 'no answer in five seconds')]);
}
