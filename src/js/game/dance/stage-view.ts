import { lerp, ramp, settle, type StagePoint } from '../../core/math';
import { colourOf } from '../../core/players';
import { flatTexture } from '../../engine/kit/cartoon';
import { Sprites } from '../../engine/kit/sprites';
import { glow } from '../../engine/paint';
import type { Spot } from '../../engine/scenery/brush';
import type { ViewContext } from '../../game-kit/contract';
import { DOLL_FLOOR, drawDoll, type DollPlace } from '../../game-kit/doll/doll';
import { beside } from '../../game-kit/rules/rules';
import { STAND_IN } from '../../game-kit/rules/stand-in';
import type { Skeleton } from '../../input/skeleton';
import { pictogramOf, podiumTexture, STAND_IN_OUTFIT, type Look } from './art';
import { coachAt } from './coach';
import type { Step } from './rules/choreography';
import type { Floor } from './rules/floor';
import { isSitting } from './rules/judging';
import { LOOK_AHEAD } from './rules/tuning';

/** Fractions of the screen's height: where feet stand, and where the next steps slide by. */
const FEET = 0.765;
const STRIP = 0.895;
/** Units: the largest torso of the coach and of a dancer, and a pictogram. */
const SIZE = { coach: 0.15, dancer: 0.125, pictogram: 0.15 };
/** Torsos: a spot's height, and from the shoulders to its lower edge. */
const BUST = { height: 1.55, down: 0.7 };
/** Torsos below the shoulders at which a podium begins, for a picture that ends above the hips, the knees or the feet. */
const PODIUM = [0.55, 0.9, 1.7];

/** The coach in the middle, the dancers beside them, and the steps to come. */
export class StageView {
  private readonly sprites: Sprites;
  private readonly podiums: number[];

  constructor(
    private readonly floor: Floor,
    private readonly look: Look,
    private readonly scene: ViewContext,
  ) {
    this.sprites = new Sprites(scene);
    this.podiums = floor.scores.map(() => DOLL_FLOOR);
  }

  readonly spot = (lane: number): Spot => {
    const { viewport } = this.scene;
    const place = this.placeAt(lane + Number(lane >= this.coachColumn), SIZE.dancer);
    return {
      ...viewport.toScreen(beside(viewport.field, place, 0, BUST.down * place.torso)),
      height: BUST.height * place.torso * viewport.unit,
    };
  };

  /** The middle of a dancer's shoulders. */
  placeOf(player: number): DollPlace {
    const dancer = this.floor.dancers[player];
    const lane = this.floor.laneOf(player);
    return this.scene.hasPicture() && dancer
      ? { ...dancer.home, torso: dancer.torso }
      : this.placeAt(lane + Number(lane >= this.coachColumn), SIZE.dancer);
  }

  draw(seconds: number, time: number, coming: readonly Step[]): void {
    const { sprites, scene, floor, look } = this;
    const dancers = floor.dancers.filter((dancer): dancer is Skeleton => dancer !== undefined);
    const areAllSitting = dancers.length > 0 && dancers.every(isSitting);
    sprites.clear();
    // Over the camera's picture the players are in the middle, so the coach keeps to the side.
    const coach = scene.hasPicture()
      ? { ...this.placeAt(0, 0.11), x: 0.13 }
      : this.placeAt(this.coachColumn, SIZE.coach);
    drawDoll(sprites, scene, look, coach, coachAt(floor.dance, time, areAllSitting));
    floor.dancers.forEach((dancer, player) => {
      if (dancer?.id === STAND_IN)
        drawDoll(sprites, scene, STAND_IN_OUTFIT, this.placeOf(player), coachAt(floor.dance, time - 0.12, false));
      else if (dancer && scene.isDrawn(player)) this.drawPodium(dancer, player, seconds);
    });
    if (coming.length > 0) this.drawStrip(coming, time, areAllSitting);
  }

  private get coachColumn(): number {
    return Math.floor(this.floor.scores.length / 2);
  }

  private placeAt(column: number, largest: number): DollPlace {
    const { field } = this.scene.viewport;
    const columns = this.floor.scores.length + 1;
    const apart = Math.min(0.62, (0.94 * field.width) / columns);
    const torso = largest * Math.min(1, apart / (2.5 * SIZE.coach));
    return { ...beside(field, { x: 0.5, y: FEET }, (column - (columns - 1) / 2) * apart, -DOLL_FLOOR * torso), torso };
  }

  private drawPodium({ legs }: Skeleton, player: number, seconds: number): void {
    const missing = (['hip', 'knee', 'ankle'] as const).findIndex((part) =>
      legs.every((leg) => leg[part].confidence === 0),
    );
    const top = (this.podiums[player] = lerp(
      this.podiums[player],
      PODIUM[missing] ?? DOLL_FLOOR,
      settle(seconds, 0.6),
    ));
    const [place, { field, unit }] = [this.placeOf(player), this.scene.viewport];
    const middle = beside(field, place, 0, ((top + DOLL_FLOOR + 0.3) / 2) * place.torso);
    const podium = this.sprites.put(
      podiumTexture(colourOf(player)),
      middle,
      2.1 * place.torso,
      ramp(top, DOLL_FLOOR - 0.1, DOLL_FLOOR - 0.5),
    );
    podium.height = (DOLL_FLOOR + 0.3 - top) * place.torso * unit;
  }

  /** Each pose slides to the mark, and gets there as it is due. */
  private drawStrip(coming: readonly Step[], time: number, isSitting: boolean): void {
    const { sprites, scene } = this;
    const { field, unit } = scene.viewport;
    const length = Math.min(0.95, 0.7 * field.width);
    const size = Math.min(SIZE.pictogram, (1.15 * length * this.floor.dance.stride) / LOOK_AHEAD);
    const along = (share: number): StagePoint => beside(field, { x: 0.5, y: STRIP }, (share - 0.45) * length, 0);
    sprites.put(flatTexture(0x1a1038), along(0.45), 1.15 * length, 0.55).height = SIZE.pictogram * unit;
    sprites.put(glow(this.look.lights[0]), along(0), 1.25 * SIZE.pictogram, 0.9);
    for (const { at, pose, isTogether } of coming) {
      const share = (at - time) / LOOK_AHEAD;
      sprites.put(
        pictogramOf(isSitting ? { ...pose, crouch: 0 } : pose, isTogether),
        along(share),
        size * lerp(1.15, 0.9, ramp(share, 0, 0.2)),
        ramp(share, 1, 0.88),
      );
    }
  }
}
