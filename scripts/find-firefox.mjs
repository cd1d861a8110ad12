import { existsSync } from 'node:fs';
import { findOnPath } from '../bin/find-chromium.mjs';

const USUAL_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

export function findFirefox() {
  return (
    process.env.FIREFOX_PATH ||
    ['firefox-esr', 'firefox'].map(findOnPath).find(Boolean) ||
    USUAL_PLACES.find(existsSync)
  );
}
