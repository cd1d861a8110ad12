// Installs what a command needs and the machine lacks: always the packages; with --browser, Chromium and ffmpeg too;
// with --ffmpeg, --firefox, --webkit and --fonts, those.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findChromium, findOnPath } from '../bin/find-chromium.mjs';
import { findFirefox } from './find-firefox.mjs';
import { hasWebKit, WEBKIT_PACKAGES } from './find-webkit.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));
const run = (command, ...args) =>
  spawnSync(command, args, { cwd: root, stdio: ['inherit', 2, 2], shell: process.platform === 'win32' }).status === 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function hasPackages() {
  const { dependencies, devDependencies } = readJson('package.json');
  return Object.entries({ ...dependencies, ...devDependencies }).every(
    ([name, version]) =>
      existsSync(join(root, 'node_modules', name)) &&
      readJson('node_modules', name, 'package.json').version === version,
  );
}

function aptInstall(...names) {
  if (!findOnPath('apt-get')) return false;
  const apt = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', 'apt-get'];
  return run(...apt, 'update', '-qq') && run(...apt, 'install', '-y', '-qq', ...names);
}

async function hasChromium() {
  const { chromium } = await import('playwright-core');
  return Boolean(findChromium()) || existsSync(chromium.executablePath());
}

if (!hasPackages()) {
  console.warn('Installing the packages, which takes a minute…');
  // Scripts are skipped because `prepare` would build the site, which comes back here.
  if (!run('npm', 'ci', '--ignore-scripts', '--include=dev', '--global=false', '--dry-run=false')) {
    fail('Could not install the packages. Check the network, then run `npm ci`.');
  }
}
if (process.argv.includes('--browser')) {
  if (!(await hasChromium()) && !aptInstall('chromium') && !run('npx', 'playwright-core', 'install', 'chromium')) {
    fail('Could not install Chromium. Install it, or set CHROMIUM_PATH to a Chromium or Chrome program.');
  }
  if (!findOnPath('chromium-headless-shell') && !aptInstall('chromium-headless-shell')) {
    console.warn("Chromium's headless shell is missing: the tests use the whole browser, and take longer.");
  }
}
const needsFfmpeg = ['--browser', '--ffmpeg'].some((flag) => process.argv.includes(flag));
if (needsFfmpeg && !findOnPath('ffmpeg') && !aptInstall('ffmpeg')) {
  console.warn('ffmpeg is missing, so no video can be read, and the checks on clips will be skipped.');
}
if (process.argv.includes('--firefox') && !findFirefox() && !aptInstall('firefox-esr')) {
  console.warn('Firefox is missing: its rounds will be skipped.');
}
if (process.argv.includes('--webkit') && !hasWebKit() && !aptInstall(...WEBKIT_PACKAGES)) {
  console.warn('WebKitGTK is missing: its rounds will be skipped.');
}
if (
  process.argv.includes('--fonts') &&
  !existsSync('/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc') &&
  !aptInstall('fonts-noto-cjk')
) {
  console.warn('Japanese and Chinese are laid out in whatever font this machine has for them.');
}
