import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { findChromium } from '../../bin/find-chromium.mjs';
import { EMOJI_POSES } from './pictures';

const LAPTOP = { width: 1280, height: 720 };
const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

export const bundle = (file) => buildSync({ entryPoints: [file], bundle: true, write: false }).outputFiles[0].text;
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export function launch(args = []) {
  return chromium.launch({ executablePath: findChromium(), args: [...QUIET, ...args] });
}

/** A script that installs the rig, with a puppet camera unless `puppet` is undefined. */
function rigScript(puppet) {
  const worker = JSON.stringify(bundle(join(__dirname, 'puppet-worker.ts')));
  const install = `window.puppet = installPuppetCamera(${worker}, ${JSON.stringify({ poses: EMOJI_POSES, ...puppet })});`;
  // tsx names functions with this helper, also those that are sent to the page.
  return `window.__name = (value) => value; ${bundle(join(__dirname, 'in-page.ts'))}; ${puppet ? install : ''}`;
}

/** Opens a page in a context of its own, and collects its uncaught errors and dialogs in `page.errors`. */
export async function openPage(browser, url, { puppet = undefined, init = undefined, ...options } = {}) {
  // The puppet's worker is a blob, which the site's policy forbids.
  const context = await browser.newContext({ viewport: LAPTOP, bypassCSP: Boolean(puppet), ...options });
  await context.addInitScript(rigScript(puppet));
  if (init) await context.addInitScript(init);
  const page = Object.assign(await context.newPage(), { errors: [] });
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => page.errors.push(error.stack ?? String(error)));
  page.on('dialog', (dialog) => (page.errors.push(`dialog: ${dialog.message()}`), dialog.dismiss()));
  await page.goto(url);
  return page;
}

export const state = (page) => page.evaluate(() => wavecade.state());

/** Waits until `test(state, argument)` holds in the page. */
export async function until(page, test, argument = undefined, timeout = 60_000) {
  try {
    await page.waitForFunction(`window.wavecade && (${test})(wavecade.state(), ${JSON.stringify(argument)})`, null, {
      timeout,
      polling: 30,
    });
  } catch (cause) {
    throw new Error(
      `Never held: ${test} ${JSON.stringify(argument)}, with ${JSON.stringify(await state(page))} ${page.errors}`,
      { cause },
    );
  }
}

export const untilScreen = (page, screen, timeout?) => until(page, (s, name) => s.screen === name, screen, timeout);
export const untilCamera = (page, camera) => until(page, (s, name) => s.camera === name, camera);
export const untilHands = (page, count = 1) =>
  until(page, (s, n) => s.pointers.filter((p) => p.source === 'camera').length === n, count);
export const action = (page, name) => page.locator(`[data-action="${name}"]`);

/** A player `metres` away: the hand, still at the start of its wave, and the same hand waving 60 cm from side to side. */
export function playerAt(metres, hz = 1) {
  const [length, dx] = [190 / metres, 300 / metres];
  const centre = { x: metres > 1 ? 280 : 640, y: 300 - length / 2, length };
  return { length, still: { ...centre, x: centre.x - dx }, waving: { ...centre, wave: { dx, dy: dx / 5, hz } } };
}
