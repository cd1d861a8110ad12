import type { Size } from '../../../core/math';

/** By the number of players: fractions of the screen across, and of its height. Heads stay clear of the cards and the helps. */
const SPOTS = [
  { across: [0.135], height: 0.42 },
  { across: [0.14, 0.84], height: 0.27 },
  { across: [0.1, 0.168, 0.84], height: 0.22 },
  { across: [0.1, 0.168, 0.832, 0.892], height: 0.22 },
];
/** Where the screen is narrower than this there is no room beside the cards, and the players stand below them. */
const WIDE = 1.55;
const BELOW = 0.125;

/** Players stand at the front of the stage. */
export function spotBesideTable(
  player: number,
  players: number,
  { width, height }: Size,
): Record<'x' | 'y' | 'height', number> {
  const spots = SPOTS[players - 1];
  return {
    x: spots.across[player] * width,
    y: height,
    height: (width > WIDE * height ? spots.height : BELOW) * height,
  };
}
