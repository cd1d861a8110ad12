import type { Attraction, Game } from '../game/game';
import type { Need } from '../game/rules/party';
import type { CameraRig } from '../input/camera/camera-rig';

/** What there is to play with. */
export class Equipment {
  constructor(private readonly camera: CameraRig) {}

  /** Someone who points at a desk can step back for a game that they pick, but a party does not wait. */
  get forParty(): Need[] {
    const { tips, seats } = this.camera.input;
    const isAtDesk = tips.length > 0 && seats.far.length === 0;
    return this.seesBodies && !isAtDesk ? ['pointer', 'camera'] : ['pointer'];
  }

  private get seesBodies(): boolean {
    const { state, arms, trackers } = this.camera.webcam;
    return state === 'on' && trackers.kind !== 'classic' && arms !== 'failed';
  }

  suits(game: Attraction & Partial<Pick<Game, 'needs'>>): boolean {
    return game.needs !== 'camera' || this.seesBodies;
  }

  /** Why a game does not suit, and what to do. */
  excuseFor({ title }: Attraction): string {
    return this.camera.webcam.state === 'on'
      ? `${title} needs to see arms, which is not working here. Pick another game, or try a newer browser.`
      : `${title} needs a camera. Turn it on, or pick another game.`;
  }
}
