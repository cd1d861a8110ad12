import { execFileSync } from 'node:child_process';
import { existsSync, statfsSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { findChromium, findOnPath } from '../../bin/find-chromium.mjs';
import { EMOJI_HEAD, EMOJI_POSES } from './pictures';

const LAPTOP = { width: 1280, height: 720 };
const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
/** Each window would load its address bar as a web page, which costs as much as the arcade's title does. */
const ADDRESS_BAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'InitialWebUI', 'PreloadTopChromeWebUI'];
/** Chromium reads only one such list, so this one repeats what the tests need of Playwright's. */
const IN_THE_WAY = [
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'MediaRouter',
  'PaintHolding',
  'Translate',
  'OptimizationHints',
];

export const bundle = (file) => buildSync({ entryPoints: [file], bundle: true, write: false }).outputFiles[0].text;
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The browser as players have it. */
export function launch(args = [], options = {}) {
  const features = `--disable-features=${[...ADDRESS_BAR, ...IN_THE_WAY]}`;
  return chromium.launch({ executablePath: findChromium(), args: [...QUIET, features, ...args], ...options });
}

/** Shared memory is otherwise kept on disk, for the sake of containers that have only 64 MB of it. */
const hasSharedMemory = () =>
  existsSync('/dev/shm') && statfsSync('/dev/shm').bavail * statfsSync('/dev/shm').bsize > 2e9;

/** The same engine without its tabs and toolbars, which saves about a fifth of the work. */
export const launchLight = (args = []) =>
  launch(args, {
    executablePath: process.env.CHROMIUM_PATH || findOnPath('chromium-headless-shell') || findChromium(),
    ignoreDefaultArgs: hasSharedMemory() ? ['--disable-dev-shm-usage'] : [],
  });

/** A browser that has one of the machine's threads, as under `taskset -c 0`. It inherits that from this process. */
export async function launchOnOneThread(args = []) {
  const taskset = (...list) => execFileSync('taskset', ['-cp', ...list, String(process.pid)], { encoding: 'utf8' });
  const all = taskset().trim().split(' ').at(-1);
  taskset(all.match(/\d+/)[0]);
  try {
    return await launch(args);
  } finally {
    taskset(all);
  }
}

const rigBundles = new Map();
const rigBundle = (name) =>
  rigBundles.get(name) ?? rigBundles.set(name, bundle(join(__dirname, `${name}.ts`))).get(name);

/**
 * Frames a second, of the screen and of the puppet camera, in tests of wiring. At this rate two browsers fit on two
 * cores with time to spare, so what happens in them does not depend on the machine's speed.
 */
export const TEST_HZ = 15;

/** A script that installs the rig, with a puppet camera, a tape camera or neither. With `hz` the page gets a `clock`. */
export function rigScript({ puppet = undefined, tape = false, hz = undefined }) {
  const worker = (name) => JSON.stringify(rigBundle(name));
  const options = JSON.stringify({ poses: EMOJI_POSES, head: EMOJI_HEAD, fps: Math.min(hz ?? 30, 30), ...puppet });
  return [
    // tsx names functions with this helper, also those that are sent to the page.
    'window.__name = (value) => value',
    rigBundle('in-page'),
    hz ? `window.clock = installClock(${hz})` : '',
    puppet ? `window.puppet = installPuppetCamera(${worker('puppet-worker')}, ${options})` : '',
    tape ? `window.tape = installTapeCamera(${worker('tape-worker')})` : '',
  ].join(';');
}

/** Opens a page in a context of its own, and collects its uncaught errors and dialogs in `page.errors`. */
export async function openPage(
  browser,
  url,
  { puppet = undefined, tape = false, hz = undefined, init = undefined, ...options } = {},
) {
  // A scripted camera's worker is a blob, which the site's policy forbids.
  const context = await browser.newContext({ viewport: LAPTOP, bypassCSP: Boolean(puppet || tape), ...options });
  await context.addInitScript(rigScript({ puppet, tape, hz }));
  if (init) await context.addInitScript(init);
  const page = Object.assign(await context.newPage(), { errors: [] });
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => page.errors.push(error.stack ?? String(error)));
  page.on('dialog', (dialog) => (page.errors.push(`dialog: ${dialog.message()}`), dialog.dismiss()));
  // The stock baseline's page does not finish loading until a tape sends it a frame.
  await page.goto(url, { waitUntil: tape ? 'domcontentloaded' : 'load' });
  return page;
}

export const state = (page) => page.evaluate(() => wavecade.state());

/** Waits until `test(state, argument)` holds in the page. */
/** Playwright would evaluate text anew each time, which the page's policy forbids. */
export const untilTrue = (page, expression, timeout = 60_000) =>
  page.waitForFunction(new Function(`return ${expression}`), null, { timeout, polling: 30 });

export async function until(page, test, argument = undefined, timeout = 60_000) {
  try {
    await untilTrue(page, `window.wavecade && (${test})(wavecade.state(), ${JSON.stringify(argument)})`, timeout);
  } catch (cause) {
    throw await neverHeld(page, test, argument, cause);
  }
}

export async function neverHeld(page, test, argument = undefined, cause = undefined) {
  const found = `${JSON.stringify(await state(page))} ${page.errors}`;
  return new Error(`Never held: ${test} ${JSON.stringify(argument)}, with ${found}`, { cause });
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

export const skipTutorial = (page) => action(page, 'skip').dispatchEvent('click');

/** Picks a game from the title for the first time, and goes straight to its round. */
export async function pickGame(page, game) {
  await action(page, `play-${game}`).click();
  await skipTutorial(page);
}
