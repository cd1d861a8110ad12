import type { Person } from '../../tracking/roster/state';
import type { SeatMark } from '../../ui/seat-marks';
import type { Parts } from '../parts';

/** Torsos from the shoulders to just over the head. */
const OVER_HEAD = 1.05;
/** Of the screen's height: a mark stays below the heading. */
const HIGHEST = 0.2;

/** Shows who has which seat: over their heads as they join, and by their pointers wherever those share the screen. */
export function markSeats({ input, ui, screens, playfield }: Parts): void {
  const { framing, roster, settings } = input.camera;
  const overHead = ({ x, y, torso, seat, joinProgress }: Person): SeatMark => {
    const at = framing.toScreen({ x, y: y - OVER_HEAD * torso }, { x: 0, y: 0 });
    return {
      x: at.x,
      y: Math.max(at.y, HIGHEST * framing.screen.height),
      player: seat,
      progress: seat === undefined ? joinProgress : 0,
    };
  };
  if (screens.current === 'join')
    return ui.seatMarks.draw(
      roster.people.filter(({ seat, joinProgress }) => seat !== undefined || joinProgress > 0).map(overHead),
      'head',
    );
  const game = screens.current === 'playing' ? playfield.stage.round?.game : undefined;
  const isShared = settings.players > 1 && !game?.hasLanes && !game?.isByBody;
  const owned = input.cursors.all.filter(({ player }) => isShared && player !== undefined);
  ui.seatMarks.draw(
    owned.map(({ x, y, player }) => ({ x, y, player, progress: 0 })),
    'pointer',
  );
}
