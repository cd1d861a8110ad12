// Figures that need no baseline.
import { kilobytesBeforePlay } from '../tests/rig/bytes';
import { ghostFrames, pointingMisses } from '../tests/rig/footage';
import { cell, markdown, verdict } from './table';

const HEAD = ['Case', 'Ours', 'Target', 'Met'];
const atMost = (label, value, most) => [label, cell(value, 0), `≤ ${most}`, verdict(value <= most)];

export async function photoTable({ browser, urls }) {
  const misses = Object.values<number>(await pointingMisses(browser, urls.ours));
  return markdown('Photos and faces', HEAD, [
    atMost('Pointing photos missed by over 12 px, of 8', misses.filter((miss) => miss > 12).length, 0),
    atMost('No-hands clips: frames with a pointer', await ghostFrames(urls.ours), 0),
  ]);
}

export async function byteTable({ browser, site }) {
  return markdown('Downloads', HEAD, [
    atMost('KB before mouse play, gzipped', await kilobytesBeforePlay(browser, site, false), 500),
    atMost('KB before camera play, gzipped', await kilobytesBeforePlay(browser, site, true), 7000),
  ]);
}
