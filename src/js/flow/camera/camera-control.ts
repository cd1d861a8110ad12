import type { Config } from '../../config';
import type { Game, MenuEntry } from '../../game-kit/contract';
import type { Need } from '../../game-kit/rules/party';
import type { CameraRig } from '../../input/camera/camera-rig';
import type { Phrase } from '../../words/message';
import { say } from '../../words/say';

/** The one place that switches the camera, and says what can be played with it. */
export class CameraControl {
  constructor(
    private readonly config: Config,
    private readonly camera: CameraRig,
  ) {}

  /** From now on the camera follows `shouldUseCamera`, whether a button, a script or another tab changes that. */
  start(): void {
    const { options, changed } = this.config;
    const follow = (): void => this.camera.webcam.setWanted(options.shouldUseCamera, options.cameraId);
    changed.on(follow);
    follow();
  }

  readonly toggle = (): void => this.config.keep({ shouldUseCamera: !this.config.options.shouldUseCamera });
  readonly turnOff = (): void => this.config.keep({ shouldUseCamera: false });

  choose(cameraId: string): void {
    this.config.keep({ cameraId });
  }

  /** Someone who points at a desk can step back for a game that they pick, but a party does not wait. */
  get partyInputs(): Need[] {
    const { input, roster } = this.camera;
    const isAtDesk = input.tips.length > 0 && !roster.isAcrossRoom;
    return this.seesBodies && !isAtDesk ? ['pointer', 'camera'] : ['pointer'];
  }

  private get seesBodies(): boolean {
    const { state, arms, trackers } = this.camera.webcam;
    return state === 'on' && trackers.kind !== 'classic' && arms !== 'failed';
  }

  suits(game: MenuEntry & Partial<Pick<Game, 'needs'>>): boolean {
    return game.needs !== 'camera' || this.seesBodies;
  }

  /** For the camera's button. A camera that is wanted may still not be on. */
  get status(): Phrase {
    const { state, problem } = this.camera.webcam;
    if (problem) return state === 'denied' ? 'settings.blocked' : 'settings.notWorking';
    return state === 'starting' ? 'settings.starting' : state === 'on' ? 'common.on' : 'common.off';
  }

  /** Why a game does not suit, and what to do. */
  whyUnsuited({ title }: MenuEntry): string {
    return say(this.camera.webcam.state === 'on' ? 'trouble.needsArms' : 'trouble.needsCamera', { game: say(title) });
  }
}
