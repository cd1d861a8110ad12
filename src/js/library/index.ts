// The entry point of `wavecade/hands`.
import { checkStart } from './camera-session';
import { HandSession } from './session';
import type { Hands, HandsOptions } from './types';

export type * from './common-types';
export type * from './types';

/**
 * Lets the page be worked by a finger. Resolves once hands are being tracked, or at the first problem, which it goes on
 * trying to mend. Rejects only for a bad option, or outside a browser.
 */
export async function startHands(options: HandsOptions = {}): Promise<Hands> {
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
  await checkStart('startHands', options, {
    "reach is 'auto' or 'full'": reach === 'auto' || reach === 'full',
    'hands is 1 or 2': hands === 1 || hands === 2,
    'arms is true or false': typeof arms === 'boolean',
    'dwellMs is a number above 0': dwellMs > 0,
  });
  const session = new HandSession({ dwellMs, cursor, events, video, files });
  await session.start({ players: hands, reach, sense: arms ? 'auto' : 'finger' });
  return session;
}
