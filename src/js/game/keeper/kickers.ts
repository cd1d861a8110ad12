import { clamp, easeOut, ramp, type StagePoint } from '../../core/math';
import { chevron } from '../../engine/kit/marks';
import { Sprites } from '../../engine/kit/sprites';
import { glow } from '../../engine/paint';
import type { ViewContext } from '../../game-kit/contract';
import { DOLL_FLOOR, drawDoll, type Attitude } from '../../game-kit/doll/doll';
import { cheering, fuming, waiting } from '../../game-kit/doll/moods';
import { beside } from '../../game-kit/rules/rules';
import { ART, KICKERS } from './art';
import type { KeeperRules } from './rules/keeper';
import type { Shot } from './rules/shots';
import { RUN_UP_TIME } from './rules/tuning';
import { SPOT_Y } from './scenery';

/** Units: a kicker's torso, and how far to the side their run-up starts. */
const SIZE = { torso: 0.066, runUp: 0.2 };
/** The share of a run-up that is spent in stepping back. */
const STEP_BACK = 0.35;
/** Seconds. */
const FOLLOW_THROUGH = 0.35;
const MOOD_TIME = 1.1;
/** After this many saves in a row a kicker is as red as they get. */
const FURY = 8;

/** One for each player. They run up towards the side that they shoot at, gloat over a goal, and rage at a save. */
export class Kickers {
  private readonly sprites: Sprites;
  /** By player. */
  private readonly kicks = new Map<number, Shot>();
  private readonly moods = new Map<number, { since: number; streak: number }>();

  constructor(
    private readonly rules: KeeperRules,
    private readonly scene: ViewContext,
  ) {
    this.sprites = new Sprites(scene);
  }

  /** `streak` is the keeper's, and 0 after a goal. */
  react({ player }: Shot, streak: number): void {
    this.moods.set(player, { since: this.rules.time, streak });
  }

  draw(time: number): void {
    const { rules, kicks } = this;
    // The one that is next to be kicked comes last.
    for (const shot of [...rules.shots].reverse())
      if (time < shot.kickedAt + FOLLOW_THROUGH / 2) kicks.set(shot.player, shot);
    this.sprites.clear();
    for (const shot of kicks.values()) this.drawKicker(shot, time);
  }

  private drawKicker({ player, side, fromX, kickedAt }: Shot, time: number): void {
    const { sprites, scene, rules } = this;
    const share = rules.scores.length ** -0.25;
    const torso = SIZE.torso * share;
    const at = (across: number, up: number): StagePoint =>
      beside(scene.viewport.field, { x: fromX, y: SPOT_Y }, across, -up);
    const run = ramp(time, kickedAt - RUN_UP_TIME, kickedAt);
    const back = Math.min(easeOut(Math.min(1, run / STEP_BACK)), (1 - run) / (1 - STEP_BACK));
    const across =
      -side * (back * SIZE.runUp * share + torso * Math.min(run / STEP_BACK, ramp(time - kickedAt, 0.7, 0.3), 1));
    const mood = this.moods.get(player);
    const isMoved = mood !== undefined && time - mood.since < MOOD_TIME;
    const beat = scene.isCalm() ? 0 : time;
    let attitude = isMoved ? (mood.streak > 0 ? fuming(beat) : cheering(beat)) : waiting(beat);
    if (time < kickedAt && run > STEP_BACK) attitude = running(side, beat);
    else if (time >= kickedAt && time < kickedAt + FOLLOW_THROUGH)
      attitude = kicking(side, (time - kickedAt) / FOLLOW_THROUGH);

    const fury = (mood?.streak ?? 0) / FURY;
    const head = at(across, (DOLL_FLOOR + 0.5) * torso);
    sprites.put(glow(0xff2a2a), head, 2.2 * torso, Math.min(0.8, fury));
    const outfit = KICKERS[clamp(rules.levelNumber - 1, 0, KICKERS.length - 1)];
    drawDoll(sprites, scene, outfit, { ...at(across, DOLL_FLOOR * torso), torso }, attitude);
    if (isMoved)
      sprites.put(
        scene.texture(mood.streak > 0 ? ART.anger : ART.sparkles),
        at(across + 0.7 * torso, (DOLL_FLOOR + 1.2) * torso),
        torso,
      );
    if (time >= kickedAt) return;
    for (const step of [1, 2, 3])
      sprites.put(
        chevron(0xffd53d),
        at(side * step * 0.6 * torso, 0),
        0.8 * torso,
        ramp(run, 0.15 * step, 0.15 * step + 0.15),
        side < 0 ? Math.PI : 0,
      );
    sprites.put(scene.texture(ART.ball), at(0, 0), 0.7 * torso);
  }
}

function running(side: number, time: number): Attitude {
  const stride = Math.sin(22 * time);
  const arms = [
    [40, -60 + 25 * stride],
    [95, 100],
  ];
  return {
    arms: (side > 0 ? arms : arms.reverse()).flat(),
    lean: 20 * side,
    crouch: 0.15,
    hop: 0.12 * Math.abs(stride),
    feet: [stride, -stride].map((lift) => ({ out: 0.3 * lift, up: 0.45 * Math.max(0, lift) })),
  };
}

function kicking(side: number, share: number): Attitude {
  const swing = Math.sin(Math.PI * Math.sqrt(share));
  return {
    arms: [85, 100, 85, 100],
    lean: -18 * side * swing,
    crouch: 0,
    feet: [-1, 1].map((foot) => (foot === side ? { out: 1.05 * swing, up: swing } : { out: 0, up: 0 })),
  };
}
