import { findOnPath } from '../bin/find-chromium.mjs';

/** Debian's packages for Safari's engine, a screen for it, and its cameras and codecs. */
export const WEBKIT_PACKAGES = [
  'webkit2gtk-driver',
  'xvfb',
  'xauth',
  ...['plugins-good', 'plugins-bad', 'gl', 'libav'].map((name) => `gstreamer1.0-${name}`),
];

export function hasWebKit() {
  return Boolean(findOnPath('WebKitWebDriver') && findOnPath('xvfb-run'));
}
