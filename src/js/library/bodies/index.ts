// The entry point of `wavecade/bodies`.
import { PLAYER_COUNTS } from '../../core/players';
import { checkStart } from '../camera-session';
import { BodySession } from './session';
import type { Bodies, BodiesOptions } from './types';

export type * from '../common-types';
export type * from './types';

/**
 * Follows whole bodies, and recognises their jumps, ducks and steps. Resolves once tracking runs, or at the first problem,
 * which it goes on trying to mend. Rejects only for a bad option, or outside a browser.
 */
export async function startBodies(options: BodiesOptions = {}): Promise<Bodies> {
  const { players = 1, cutOuts = false } = options;
  await checkStart('startBodies', options, {
    'players is 1, 2, 3 or 4': PLAYER_COUNTS.includes(players),
    'cutOuts is true or false': typeof cutOuts === 'boolean',
  });
  const session = new BodySession(options);
  await session.start({
    players,
    seating: 'nearest',
    sense: 'arm',
    handsEach: 0,
    reach: 'full',
    usesMoves: true,
    avatarStyle: cutOuts ? 'cut-outs' : 'none',
    hasRims: false,
  });
  return session;
}
