import { Container } from 'pixi.js';
import type { Viewport } from '../core/viewport';
import type { Cursor } from '../input/cursor';
import { Particles } from './particles';
import type { RendererKind } from './ribbon-view';
import { Trail } from './trail';

/** Blue and orange stay apart under the common kinds of colour blindness. The HUD's CSS has the same pair. */
const PLAYER_COLOURS = [0x19b9ff, 0xff8a1f];

/** A trail for every cursor. They have their own sparks, which keep moving while a round's particles are paused. */
export class Trails {
  readonly view = new Container();
  readonly sparks: Particles;
  players = 1;
  private readonly pool: Trail[] = [];

  constructor(private readonly viewport: Viewport) {
    this.sparks = new Particles(viewport);
    this.view.addChild(this.sparks.view);
  }

  draw(cursors: readonly Cursor[], kind: RendererKind, now: number, elapsedMs: number): void {
    const { pool, viewport } = this;
    while (pool.length < cursors.length) {
      pool.push(new Trail(this.sparks));
      this.view.addChild(pool[pool.length - 1].view);
    }
    for (let index = 0; index < pool.length; index++) {
      const cursor = cursors[index];
      pool[index].view.visible = cursor !== undefined;
      if (!cursor) continue;
      const player = cursor.player ?? Number(this.players > 1 && cursor.x > viewport.width / 2);
      pool[index].draw(cursor, PLAYER_COLOURS[player], kind, now, elapsedMs, viewport.unit);
    }
    this.sparks.update(elapsedMs / 1000);
  }
}
