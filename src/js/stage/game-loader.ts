import { loadArt } from '../engine/art';
import type { Game, GameCode } from '../game-kit/contract';
import { MASCOT } from '../game-kit/doll/mascot';

/** The games whose code and pictures have been fetched. */
export class GameLoader {
  private readonly loaded = new Map<Game, GameCode>();

  has(game: Game): boolean {
    return this.loaded.has(game);
  }

  /** What failed is tried again by the next call. */
  async load(game: Game): Promise<void> {
    const { code } = await game.load();
    await loadArt([...code.art, game.firstMove.picture, MASCOT.head]);
    this.loaded.set(game, code);
  }

  codeOf(game: Game): GameCode {
    const code = this.loaded.get(game);
    if (!code) throw new Error(`${game.title} has not been loaded`);
    return code;
  }
}
