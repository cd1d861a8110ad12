// How many can play, and how they are told apart. Players count from 0, left to right on the screen.
import { clamp } from './math';

/** One for each player. Blue and orange stay apart under the common kinds of colour blindness, and a number goes with each. */
const COLOURS = [0x19b9ff, 0xff8a1f, 0x52e08a, 0xff6fc0, 0xffe14d, 0xb48cff, 0x5ff0e6, 0xff8f8f];

/** At the same time. More can play a game of turns. */
export const MOST_PLAYERS = 4;
export const MOST_IN_TURNS = COLOURS.length;
/** Every number of players who can play at once. */
export const PLAYER_COUNTS = everyone(MOST_PLAYERS).map((player) => player + 1);

export function everyone(players: number): number[] {
  return Array.from({ length: players }, (_, player) => player);
}

export function colourOf(player: number): number {
  return COLOURS[player];
}

/** The screen is shared out in equal lanes. `x` is a fraction of its width. */
export function laneAt(x: number, players: number): number {
  return clamp(Math.floor(x * players), 0, players - 1);
}

/** A pointer that belongs to nobody, such as a touch, plays for the lane that it is in. */
export function playerOf({ player, x }: { player: number | undefined; x: number }, players: number): number {
  return Math.min(player ?? laneAt(x, players), players - 1);
}

/** The player that a newcomer at `x` becomes: the free one whose lane is nearest, or with none free, that of the lane. */
export function freePlayerAt(x: number, players: number, taken: readonly (number | undefined)[]): number {
  const lane = laneAt(x, players);
  const free = everyone(players).filter((player) => !taken.includes(player));
  return free.sort((a, b) => Math.abs(a - lane) - Math.abs(b - lane))[0] ?? lane;
}

/** Whether a player's score belongs on the right of the screen. */
export function isOnRight(player: number, players: number): boolean {
  return player >= players / 2;
}

/** Undefined for a draw. */
export function winnerOf(scores: readonly number[]): number | undefined {
  const best = Math.max(...scores);
  return scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : undefined;
}

/** Torsos from a standing player's shoulders down to the floor. */
export const TO_FLOOR = 2.7;
