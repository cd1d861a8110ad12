import { podiumSpot } from '../../stage/avatars/podium';
import { playerAt } from '../../tracking/roster/state';
import { isGame } from '../menu-entries';
import type { Parts } from '../parts';
import type { Outcome } from './outcome';

/** Torsos from the shoulders to the soles. */
const TO_FEET = 2.6;

/** Stands those who have played across the room on a podium, and returns whether it has. An upright screen has no room for one. */
export function raisePodium({ input: { camera }, playfield }: Parts, { scores, spec }: Outcome): boolean {
  const { stage, set, viewport } = playfield;
  const played = camera.roster.players.filter(({ seat, isFar }) => isFar && seat < scores.length);
  const tookTurns = isGame(spec.game) && spec.game.takesTurns && scores.length > 1;
  if (!stage.scenery || set.hasPicture || played.length === 0 || tookTurns || viewport.width <= viewport.height)
    return false;
  // Seats are numbered anew as people come and go, so places are kept by who holds them.
  const places = new Map(
    played.map(({ holder, seat }) => [holder, 1 + scores.filter((score) => score > scores[seat]).length]),
  );
  stage.scenery = {
    ...stage.scenery,
    spot(lane) {
      const { roster, framing } = camera;
      const { holder, home } = playerAt(roster, roster.lanes.indexOf(lane)) ?? {};
      const below = Math.min(TO_FEET, home ? (framing.camera.height - home.y) / home.torso - 0.1 : 0);
      const columns = Math.max(lane + 1, roster.players.length);
      return podiumSpot({ column: lane, columns, place: places.get(holder), below }, viewport);
    },
  };
  return true;
}
