// The entry point of `wavecade/hands`.
import { HandSession } from './session';
import type { Hands, HandsOptions } from './types';

export type * from './types';

/**
 * Lets the page be worked by a finger. Resolves once hands are being tracked, or at the first problem, which it goes on
 * trying to mend. Rejects only for a bad option, or outside a browser.
 */
export async function startHands(options: HandsOptions = {}): Promise<Hands> {
  if (typeof document === 'undefined')
    throw new Error('startHands needs a page. Call it in the browser, not on a server: in React, from useEffect.');
  const {
    reach = 'auto',
    hands = 1,
    arms = false,
    dwellMs = 1000,
    cursor = true,
    events = true,
    video,
    files,
  } = options;
  const expectations = {
    "reach is 'auto' or 'full'": reach === 'auto' || reach === 'full',
    'hands is 1 or 2': hands === 1 || hands === 2,
    'arms is true or false': typeof arms === 'boolean',
    'dwellMs is a number above 0': dwellMs > 0,
    'video is a <video> element': video === undefined || video instanceof HTMLVideoElement,
  };
  for (const [expected, holds] of Object.entries(expectations))
    if (!holds) throw new TypeError(`startHands: ${expected}.`);
  if (!document.body) await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }));
  const session = new HandSession({ reach, hands, arms, dwellMs, cursor, events, video, files });
  await session.start();
  return session;
}
