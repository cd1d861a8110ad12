import type { CameraPoint } from '../../src/js/core/math';
import type { Move } from '../../src/js/input/moves/move';
import { withFilm, type Clip } from '../footage/clip';
import { forwardsMs } from '../footage/reel';
import { Session, type Setup } from '../session';

/** Times are from the clip's start. */
export interface SeenMove extends Move {
  /** When the page heard of it. */
  reportedAt: number;
  /** Where its player was. */
  place: CameraPoint;
}

/** So much of the clip is played backwards first, so that the players have their seats when it starts. */
const LEAD_IN_MS = 3000;
const GAME = { needs: 'camera', usesMoves: true, isOpenToAll: true } as const;

/** The moves in one play of a clip, as a game for the whole body gets them. Everyone in view has a seat. */
export function playMoves(whole: Clip, { machine, options }: Setup = {}): Promise<SeenMove[]> {
  const clip = { ...whole, firstFrame: 0 };
  return withFilm(clip, Infinity, async (film) => {
    const session = new Session(
      { ...film, frameAt: (time) => film.frameAt(Math.abs(time - LEAD_IN_MS)) },
      { machine, options: { video: 'scene', ...options }, situation: { game: GAME } },
    );
    const moves: SeenMove[] = [];
    session.rig.moves.made.on(({ seat, kind, at }) => {
      const [{ x, y }] = session.rig.roster.people.filter((person) => person.seat === seat);
      moves.push({ seat, kind, at: at - LEAD_IN_MS, reportedAt: session.now - LEAD_IN_MS, place: { x, y } });
    });
    await session.play(LEAD_IN_MS + forwardsMs(clip));
    return moves.filter(({ at }) => at >= 0);
  });
}
