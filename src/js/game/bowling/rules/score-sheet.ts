// The rules of tenpin scoring, from the pins that each of a player's balls has felled.

export const PINS = 10;

export interface Frame {
  /** As a sheet writes them: `X`, `/`, `-` or a number. */
  marks: string[];
  /** The score up to here, once this frame's bonus is known. */
  total: number | undefined;
}

export interface Sheet {
  /** Those that have been begun. */
  frames: Frame[];
  /** With as much of each bonus as is known. */
  score: number;
  /** How many frames need no more balls. */
  finished: number;
  /** The next ball meets all ten pins. */
  isNewRack: boolean;
}

export function sheetOf(balls: readonly number[], frameCount: number): Sheet {
  const sheet: Sheet = { frames: [], score: 0, finished: 0, isNewRack: true };
  for (let first = 0; first < balls.length && sheet.frames.length < frameCount;) {
    const isStrike = balls[first] === PINS;
    // A strike or a spare counts three balls. In the last frame they are all its own.
    const counted = isStrike || balls[first] + balls[first + 1] === PINS ? 3 : 2;
    const own = sheet.frames.length === frameCount - 1 ? counted : isStrike ? 1 : 2;
    const { marks, isNewRack } = marksOf(balls.slice(first, first + own));
    sheet.score += balls.slice(first, first + counted).reduce((sum, pins) => sum + pins);
    sheet.frames.push({ marks, total: first + counted <= balls.length ? sheet.score : undefined });
    sheet.finished += Number(marks.length === own);
    sheet.isNewRack = isNewRack || marks.length === own;
    first += own;
  }
  return sheet;
}

function marksOf(balls: readonly number[]): { marks: string[]; isNewRack: boolean } {
  let [standing, isNewRack] = [PINS, true];
  const marks = balls.map((pins) => {
    const isCleared = pins === standing;
    const mark = isCleared ? (isNewRack ? 'X' : '/') : String(pins || '-');
    [standing, isNewRack] = [isCleared ? PINS : standing - pins, isCleared];
    return mark;
  });
  return { marks, isNewRack };
}
