import { guarded } from '../../core/faults';
import type { Game, MenuEntry } from '../../game-kit/contract';
import { say } from '../../words/say';
import { isGame } from '../menu-entries';
import type { Parts } from '../parts';

/** Fetches what a round or a party needs, and says so if it cannot be played. */
export class RoundLoader {
  private loads = 0;

  constructor(
    private readonly parts: Parts,
    private readonly onFailure: () => void,
  ) {}

  /** Fetches a game ahead of time. A failure is reported when it is played. */
  prepare(entry: MenuEntry): void {
    if (isGame(entry)) this.parts.playfield.gameLoader.load(entry).catch(console.debug);
  }

  /** Calls `start` once the games are here, unless the player has moved on or picked another meanwhile. */
  whenLoaded({ title }: MenuEntry, games: readonly Game[], start: () => void): void {
    const { screens, playfield } = this.parts;
    const [askedOn, load] = [screens.current, ++this.loads];
    if (games.every((game) => playfield.gameLoader.has(game))) return start();
    Promise.all(games.map((game) => playfield.gameLoader.load(game))).then(
      guarded(() => screens.current === askedOn && load === this.loads && start()),
      (error: unknown) => {
        console.warn(error);
        this.onFailure();
        this.refuse(say('trouble.game', { game: say(title) }));
      },
    );
  }

  refuse(message: string): void {
    const { ui, screens } = this.parts;
    ui.notices.show(message);
    if (screens.current === 'loading') screens.send('home');
  }
}
