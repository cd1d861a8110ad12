import type { Container, Texture } from 'pixi.js';
import type { StagePoint } from '../core/math';
import type { Random } from '../core/random';
import type { Speaker } from '../core/tone';
import type { Viewport } from '../core/viewport';
import type { Particles } from '../engine/particles/particles';
import type { Scenery } from '../engine/scenery/brush';
import type { Pointer } from '../input/pointer';
import type { Phrase, Words } from '../words/message';
import type { Bot, Skill } from './rules/aiming-bot';
import type { Gesture } from './rules/gestures';
import type { Goal } from './rules/goals';
import type { Need, ShortRound } from './rules/party';
import type { Field, Rules, Setup } from './rules/rules';

/** A caption that shows while it matters, until the player has learned it. */
export interface Lesson {
  /** Saved once learned, so it must not change. */
  id: string;
  /** In it, `[it]` is the lesson's own picture. */
  text: Phrase;
  /** For a hand that can also press: with a pinch, or as it was taught. */
  pinch?: Phrase;
  press?: Phrase;
  /** For a mouse or touch, and for a remote, where the words differ. */
  mouse?: Phrase;
  keys?: Phrase;
  picture?: string;
}

/** The HTML that a view writes its words and figures to. */
export interface Hud {
  /** A box under the player's score, and one at the top centre, for the view to fill. */
  corner(player: number): HTMLElement;
  readonly middle: HTMLElement;
  /** Whole-screen layers for a view's own HTML: over the canvas, and under it. */
  readonly over: HTMLElement;
  readonly under: HTMLElement;
  banner(text: string, detail?: string): void;
  float(text: string, at: StagePoint, tone?: 'good' | 'great' | 'bad'): void;
  flash(): void;
  markTurn(player: number): void;
  announce(text: string): void;
}

/** Keeps a picture of the screen for the results, if the replay is being recorded. */
export type TakePhoto = () => void;

export interface Lessons {
  /** Shows the lesson, unless it is learned; undefined clears it. */
  teach(lesson: Lesson | undefined): void;
  learn(lesson: Lesson): void;
}

/** What a round draws with. */
export interface ViewContext {
  layer: Container;
  viewport: Viewport;
  particles: Particles;
  hud: Hud;
  lessons: Lessons;
  speaker: Speaker;
  takePhoto: TakePhoto;
  /** A picture from the game's `art`. */
  texture(url: string): Texture;
  /** `strength` is in units. */
  shake(strength: number): void;
  /** The player has asked for less motion. */
  isCalm(): boolean;
  changeScenery(scenery: Scenery): void;
  /** The camera has someone in that seat, who is drawn into the scene. */
  isDrawn(seat: number): boolean;
  /** The camera's own picture shows, in place of the backdrop. */
  hasPicture(): boolean;
}

/** Turns what the rules report into picture and sound. Its layer and HUD are cleared for it when the round ends. */
export interface View<Event = unknown> {
  show(event: Event): void;
  /** `ahead` is how far the frame lies past the last step, in seconds. */
  draw(seconds: number, pointers: readonly Pointer[], ahead: number): void;
  /** Draws what the view keeps in HTML, in CSS pixels, so that it is in the replay too. */
  paint?(context: CanvasRenderingContext2D): void;
}

/** Something that has a card on the title screen: a game, or the party. */
export interface MenuEntry {
  id: string;
  title: Phrase;
  tagline: Phrase;
  /** Three pictures for its card on the title screen, the main one first. */
  poster: [string, string, string];
  /** The two ends of its card's gradient, as CSS colours. */
  colours: [string, string];
  /** How its pictures move when its card is previewed. */
  preview: 'toss' | 'fly' | 'flip' | 'weave' | 'zoom' | 'sway' | 'float' | 'hop';
  /** Names by id, the default first. Ids are in links and in saved scores, so they must not change. */
  modes: Readonly<Record<string, Phrase>>;
  /** How many can play it. */
  players: readonly number[];
  /** From 2, once new rules have changed what a score means. Each edition has its own boards, except in gentle play. */
  edition?: number;
}

/** All that is known of a game before it is chosen. It must import none of the game's code. */
export interface Game extends MenuEntry {
  /** Its English. Other languages are in the same folder, and are fetched by their tags. */
  words: Words[string];
  needs: Need;
  /** What its modes are called on the title screen, if it has several. */
  modeLabel?: Phrase;
  /** The mode for the attract screen, if not the first. */
  demoMode?: string;
  /** What the mascot shows before someone's first round, and the thing that it is done to. */
  firstMove: { gesture: Gesture; picture: string };
  /** What it offers a party. Nobody may be out before a round's time is up. */
  shortRounds: readonly ShortRound[];
  /** The easiest first. */
  goals: readonly Goal[];
  /** Whether a player may join in with their other hand or arm at any moment. */
  hasSecondBlade?: boolean;
  /** Nothing waits at the screen's edges, so a pointer need not run ahead of its finger to reach them. */
  hasFlyingTargets?: boolean;
  /** Whether each player has a lane of the screen to themselves. Otherwise all share the whole of it. */
  hasLanes?: boolean;
  /** Only a pointer's place across the screen steers, so the pause button keeps straight under the mouse. */
  isSteeredAcross?: boolean;
  /** Its rules bring the game to each player's reach. */
  isByBody?: boolean;
  /** Its rules read jumps, ducks and steps, so the view leaves room for them, and stays put. */
  usesMoves?: boolean;
  /** Anyone in view plays, without raising a hand. */
  isOpenToAll?: boolean;
  /** Its players take turns at one camera or mouse, so there may be more of them than seats. Its view shows their scores. */
  takesTurns?: boolean;
  /** How long it takes to ease to a stop when nobody is in sight, if longer than usual. Its clocks must wait meanwhile. */
  coastMs?: number;
  /** What arrows do in a round: drive a pointer, `nudge` one that stays in its place, or move between the view's buttons. */
  arrows: 'steer' | 'nudge' | 'focus';
  /** The address of its piece, which `npm run music` renders from a score. */
  music: string;
  /** By mode: what it is played to, in place of `music`. */
  songs?: Readonly<Record<string, string>>;
  load(): Promise<{ code: GameCode }>;
}

/** The part of a game that is fetched when it is chosen. */
export interface GameCode {
  /** Its pictures, its scenery's too, which are loaded before it starts. */
  art: readonly string[];
  scenery: Scenery;
  create(setup: Setup, scene: ViewContext): { rules: Rules; view: View };
  /** A bot that plays it on the attract screen, and in tests. */
  createBot(skill: Skill, random: Random, field: Field): Bot;
}

/** Every mode and number of players that one of these games has. */
export function choicesOf(games: readonly MenuEntry[]): { modes: Record<string, string>; players: number[] } {
  return {
    modes: Object.fromEntries(games.flatMap(({ modes }) => Object.entries(modes))),
    players: [...new Set(games.flatMap(({ players }) => players))].sort(),
  };
}
