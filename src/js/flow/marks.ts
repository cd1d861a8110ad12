import type { Input } from '../input/input';
import type { Round } from '../stage/stage';
import type { Body } from '../tracking/bodies/body';
import type { SeatMark, SeatMarks } from '../ui/seat-marks';
import type { ScreenName } from './screen-switch';

/** Torsos from the shoulders to just over the head. */
const OVER_HEAD = 1.05;
/** Of the screen's height: a mark stays below the heading. */
const HIGHEST = 0.2;

/** Shows who has which seat: over their heads as they join, and by their pointers wherever those share the screen. */
export function markSeats(
  { camera, cursors }: Input,
  marks: SeatMarks,
  screen: ScreenName,
  round: Round | undefined,
): void {
  const { framing } = camera;
  const { seats } = camera.input;
  const overHead = ({ x, y, torso }: Body, player: number | undefined, progress: number): SeatMark => {
    const at = framing.toScreen({ x, y: y - OVER_HEAD * torso }, { x: 0, y: 0 });
    return { x: at.x, y: Math.max(at.y, HIGHEST * framing.screen.height), player, progress };
  };
  if (screen === 'join') {
    const seated = seats.all.filter(({ isPresent }) => isPresent).map(({ body, player }) => overHead(body, player, 0));
    return marks.draw(
      [...seated, ...seats.joiners.map(({ body, progress }) => overHead(body, undefined, progress))],
      'head',
    );
  }
  const isShared = seats.count > 1 && !(screen === 'playing' && (round?.game.hasLanes || round?.game.isByBody));
  const owned = isShared ? cursors.all.filter(({ player }) => player !== undefined) : [];
  marks.draw(
    owned.map(({ x, y, player }) => ({ x, y, player, progress: 0 })),
    'pointer',
  );
}
