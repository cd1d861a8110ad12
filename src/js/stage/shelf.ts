import type { Art } from '../engine/art';
import type { Game, GameCode } from '../game/game';

/** The games whose code and pictures have been fetched. */
export class Shelf {
  private readonly loaded = new Map<Game, GameCode>();

  constructor(private readonly art: Art) {}

  has(game: Game): boolean {
    return this.loaded.has(game);
  }

  /** What failed is tried again by the next call. */
  async load(game: Game): Promise<void> {
    const { code } = await game.load();
    await this.art.load(code.art);
    this.loaded.set(game, code);
  }

  codeOf(game: Game): GameCode {
    const code = this.loaded.get(game);
    if (!code) throw new Error(`${game.title} has not been loaded`);
    return code;
  }
}
