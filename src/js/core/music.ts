/**
 * Seconds in every piece's file: the loop's own end, the loop, its own start, a gap, and the sting. Decoders disagree on
 * where an MP3 begins, and with that padding any stretch of the loop's length joins up.
 */
export const PIECE = { lead: 0.25, loop: 62, trail: 0.35, gap: 0.2, sting: 3.2 };

/** A song has a longer loop than other pieces. */
export function stingAt(loop: number): number {
  return PIECE.lead + loop + PIECE.trail + PIECE.gap;
}

/** The whole seconds in the loop of a file of this length. */
export function loopIn(duration: number): number {
  return Math.round(duration - stingAt(0) - PIECE.sting);
}

/** How the music answers the game. */
export type Mood = 'steady' | 'swelling' | 'ducked' | 'muffled';

/** What plays at one moment: a piece by its address, and seconds into its loop. */
export interface MusicMoment {
  piece: string;
  position: number;
  mood: Mood;
}
