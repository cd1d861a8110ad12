// The roster's answer for one frame. It is plain data, so that it can be sent to the page.
import type { CameraPoint } from '../../core/math';
import { everyone, MOST_PLAYERS } from '../../core/players';
import type { Body, BodyPosition } from '../shared/body';
import type { Hand } from '../shared/landmarks';
import type { RosterRequest, Seating } from '../shared/settings';

/** Someone whose body is in view, whether they play or not. */
export interface Person extends Body {
  seat: number | undefined;
  /** They stand or sit back from the camera, and not at a desk. */
  isFar: boolean;
  /** They have a seat, and have used their arms. */
  isPlaying: boolean;
  /** They have no seat, but stand where they could play, and face us. */
  isGuest: boolean;
  /** They are in a row behind the players. */
  isBehind: boolean;
  /** How near they are to getting a seat, from 0 to 1. */
  joinProgress: number;
}

/** Where a player has been standing lately. It follows them slowly, so that swaying does not move it. */
export interface Home extends BodyPosition {
  lastSeen: Body;
  absentMs: number;
  /** `isFar`, eased from 0 to 1. */
  farShare: number;
}

/** A seat that is taken, by a body or by a finger alone. */
export interface Player {
  seat: number;
  /** It stays with a person when the seats are numbered anew. Undefined for someone who is known only by a finger. */
  holder: number | undefined;
  /** They are pointing, or are in view across the room, where lowered arms do not mean that they have gone. */
  isPresent: boolean;
  isFar: boolean;
  /** They are so far back that they cannot be sitting at a desk. */
  isWellBack: boolean;
  /** Their body, if it is in view. */
  person: Person | undefined;
  /** Undefined for someone who is known only by a finger. */
  home: Home | undefined;
}

/** Something that points: a fingertip, or failing that the end of an arm. */
export interface Limb {
  /** The same while either its hand or its arm is followed. */
  id: number;
  seat: number;
  bodyId: number | undefined;
  /** Which of that body's arms it is, or is on. */
  side: number | undefined;
  /** Undefined for an arm. */
  hand: Hand | undefined;
  tip: CameraPoint;
  /** The part that holds still while the fingers move. */
  palm: CameraPoint;
  /** What an arm swings about. Undefined for a finger. */
  pivot?: CameraPoint;
  /** The hand's, in camera pixels. */
  length: number;
  /** The hand is close to the camera, as at a desk. */
  isNear: boolean;
  /** Milliseconds since it was there. An arm may have been read a frame or two ago. */
  age: number;
  isSure: boolean;
  /** It has never moved, so it picks nothing. */
  mayBePicture?: boolean;
}

export interface RosterState {
  /** The rule by which it was made. An answer is a frame or two behind the screen that asked. */
  seating: Seating;
  people: Person[];
  /** In the order of their seats. */
  players: Player[];
  /** By seat: its place from the screen's left. That is its number, unless someone came late to a round. */
  lanes: number[];
  limbs: Limb[];
  /** The hands that play, as far as they show in this frame. */
  hands: Hand[];
  /** The ids of the hands that play, including those that are out of sight for a moment. */
  playingHands: number[];
  /** A hand close to the camera is being followed, even if it does not play yet. */
  hasNearHand: boolean;
  /** At least one player is far from the camera. Otherwise any play is at a desk. */
  isAcrossRoom: boolean;
  hasFreeSeat: boolean;
}

export const EMPTY_ROSTER: RosterState = {
  seating: 'menu',
  people: [],
  players: [],
  lanes: everyone(MOST_PLAYERS),
  limbs: [],
  hands: [],
  playingHands: [],
  hasNearHand: false,
  isAcrossRoom: false,
  hasFreeSeat: true,
};

export function playerAt({ players }: RosterState, seat: number | undefined): Player | undefined {
  return players.find((player) => player.seat === seat);
}

/** How many may be seated across the room. In a menu that decides the number of players. */
export function mostSeatsOf(request: RosterRequest): number {
  return request.seating === 'menu' ? MOST_PLAYERS : capacityOf(request);
}

/** How many may point: the players, and in an open round everyone else too. */
export function capacityOf({ seating, players }: RosterRequest): number {
  return seating === 'open' ? MOST_PLAYERS : players;
}

/** How many hands may play. Someone who plays alone may use two. */
export function mostHandsOf({ players, handsEach }: RosterRequest): number {
  return players === 1 ? handsEach : players;
}

/** The same seats, after a time in which the camera has shown nothing. */
export function withoutPicture({ players, lanes, isAcrossRoom }: RosterState, elapsedMs: number): RosterState {
  const absent = players.flatMap(({ home, ...player }) =>
    home
      ? { ...player, isPresent: false, person: undefined, home: { ...home, absentMs: home.absentMs + elapsedMs } }
      : [],
  );
  return { ...EMPTY_ROSTER, players: absent, lanes, isAcrossRoom };
}
