import { Container } from 'pixi.js';
import type { StagePoint } from '../core/math';
import { colourOf, laneAt } from '../core/players';
import { Signal } from '../core/signal';
import type { Sound } from '../core/tone';
import type { Viewport } from '../core/viewport';
import type { Cursor } from '../input/cursor';
import { BLADES, type Blade } from './blades';
import { Particles } from '../engine/particles/particles';
import { Trail } from './trail';

/** Units a second. */
const SWISH_SPEED = { from: 2, until: 0.8 };

/** A trail for every cursor. They have their own sparks, which keep moving while a round's particles are paused. */
export class Trails {
  readonly view = new Container();
  readonly sparks: Particles;
  /** A fast stroke has begun. */
  readonly swished = new Signal<{ sound: Sound; at: StagePoint }>();
  players = 1;
  /** By player. */
  chosen: readonly Blade[] = [];
  /** One that is being tried, in place of the chosen one. */
  tried: Blade | undefined;
  private wasFast = false;
  private readonly pool: Trail[] = [];

  constructor(private readonly viewport: Viewport) {
    this.sparks = new Particles(viewport);
    this.view.addChild(this.sparks.view);
  }

  bladeOf(player = 0): Blade {
    return this.tried ?? this.chosen[player] ?? BLADES[0];
  }

  draw(cursors: readonly Cursor[], now: number, elapsedMs: number): void {
    const { pool, viewport } = this;
    const brushwork = { blade: BLADES[0], now, elapsedMs, unit: viewport.unit };
    const fastest = cursors.reduce(
      (most, { pointer, source }) => Math.max(most, source === 'demo' ? 0 : pointer.stroke.speed),
      0,
    );
    const swinging = cursors.find(({ pointer }) => pointer.stroke.speed === fastest);
    if (swinging && fastest > SWISH_SPEED.from && !this.wasFast)
      this.swished.emit({ sound: this.bladeOf(swinging.player).swish, at: viewport.toStage(swinging) });
    this.wasFast = fastest > SWISH_SPEED[this.wasFast ? 'until' : 'from'];
    while (pool.length < cursors.length) {
      pool.push(new Trail(this.sparks));
      this.view.addChild(pool[pool.length - 1].view);
    }
    for (let index = 0; index < pool.length; index++) {
      const cursor = cursors[index];
      pool[index].view.visible = cursor !== undefined;
      if (!cursor) continue;
      const player = cursor.player ?? laneAt(cursor.x / viewport.width, this.players);
      brushwork.blade = this.bladeOf(player);
      pool[index].draw(cursor, colourOf(player), brushwork);
    }
    this.sparks.update(elapsedMs / 1000);
  }
}
