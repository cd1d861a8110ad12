import { podiumSpot } from '../../stage/avatars/podium';
import { playerAt } from '../../tracking/roster/state';
import { isGame } from '../menu-entries';
import type { Parts } from '../parts';
import type { Outcome } from './outcome';

/** Torsos from the shoulders to the soles. */
const TO_FEET = 2.6;

/** Stands those who have played across the room on a podium, and returns whether it has. */
export function raisePodium({ input: { camera }, playfield }: Parts, { scores, spec }: Outcome): boolean {
  const { stage, viewport } = playfield;
  const tookTurns = isGame(spec.game) && spec.game.takesTurns && scores.length > 1;
  const played = camera.roster.players.filter(({ seat, isFar }) => isFar && (tookTurns || seat < scores.length));
  if (!stage.scenery || played.length === 0) return false;
  // After a game of turns, only a full row tells who was who: it has bowled from left to right.
  const ranked = tookTurns && played.length !== scores.length ? [] : played;
  const scoreOf = (seat: number): number => scores[tookTurns ? camera.roster.lanes[seat] : seat];
  // Seats are numbered anew as people come and go, so places are kept by who holds them.
  const places = new Map(
    ranked.map(({ holder, seat }) => [holder, 1 + scores.filter((score) => score > scoreOf(seat)).length]),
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
