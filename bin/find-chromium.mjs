import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
  'microsoft-edge-stable',
  'msedge',
];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  ['Chromium', 'Application', 'chrome.exe'],
  ['Google', 'Chrome', 'Application', 'chrome.exe'],
  ['Microsoft', 'Edge', 'Application', 'msedge.exe'],
];

/** Where installers put a browser, for everyone or for one user. */
function usualPlaces() {
  const { LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': olderPrograms } = process.env;
  const windowsRoots = [PROGRAMFILES, olderPrograms, LOCALAPPDATA].filter(Boolean);
  return [
    ...MAC_APPS.flatMap((app) =>
      ['/', homedir()].map((root) => join(root, 'Applications', `${app}.app`, 'Contents', 'MacOS', app)),
    ),
    ...WINDOWS_PROGRAMS.flatMap((path) => windowsRoots.map((root) => join(root, ...path))),
  ];
}

export function findOnPath(name) {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find(existsSync);
}

/** The browser for the kiosk and the tests: CHROMIUM_PATH, then PATH, then where installers put it. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || NAMES.map(findOnPath).find(Boolean) || usualPlaces().find(existsSync);
}
