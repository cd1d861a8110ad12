// The pointers and the players, as `wavecade.state()` lists them and the lab measures them.
import type { ScreenPoint } from '../../core/math';
import { playerOf } from '../../core/players';
import type { Cursors } from '../cursors';
import type { CameraRig, TrackedCamera } from './camera-rig';

/** Someone who is hidden for a moment is still listed, where they last were. */
const LISTED_MS = 2000;

export interface ListedPointer extends ScreenPoint {
  id: number;
  source: string;
  pressed: boolean;
  seat: number;
  by?: 'finger' | 'arm';
}

export interface ListedPlayer extends ScreenPoint {
  seat: number;
}

export function listPointers(
  cursors: Cursors,
  { settings, framing: { screen } }: CameraRig<TrackedCamera>,
): ListedPointer[] {
  return cursors.all
    .filter(({ source, endsAt }) => source !== 'demo' && endsAt > 0)
    .map(({ id, source, x, y, pressed, player, by }) => ({
      id,
      source,
      x,
      y,
      pressed,
      seat: playerOf({ player, x: x / screen.width }, settings.players),
      ...(by && { by }),
    }));
}

export function listPlayers({ roster, framing }: CameraRig<TrackedCamera>): ListedPlayer[] {
  return roster.players.flatMap(({ seat, home }) =>
    home && home.absentMs < LISTED_MS ? { seat, ...framing.toScreen(home.lastSeen, { x: 0, y: 0 }) } : [],
  );
}
