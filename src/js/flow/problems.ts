import type { Config } from '../config';
import type { Display } from '../engine/display';
import { isTv } from '../platform/upkeep';
import { explain, type CameraProblem } from '../tracking/camera/problem';
import type { Webcam } from '../tracking/camera/webcam';
import { GRAPHICS_LOST, NO_CAMERA_ON_TV, STUCK } from '../ui/messages';
import type { ProblemPanel } from '../ui/problem-panel';

/** Keeps a lasting problem explained for as long as it lasts, and carries out its remedies. */
export class Problems {
  private shown: CameraProblem | 'graphics' | 'stuck' | undefined;
  private isStuck = false;

  constructor(
    private readonly config: Config,
    private readonly webcam: Webcam,
    private readonly display: Display,
    private readonly panel: ProblemPanel,
  ) {
    webcam.changed.on(() => this.update());
    display.changed.on(() => this.update());
    panel.picked.on((action) => {
      if (action === 'use-mouse') config.set({ shouldUseCamera: false });
      else if (this.isStuck) location.reload();
      else if (display.state !== 'on') void display.start();
      else webcam.retry();
    });
  }

  /** A TV that has never had a camera is not at fault: it is played with its remote. */
  get isRemotePlay(): boolean {
    const { hasWorked, problem } = this.webcam;
    return (
      !hasWorked && (problem === 'unsupported' || (problem === 'missing' && (isTv() || this.config.options.kiosk)))
    );
  }

  /** Only a reload can help. */
  setStuck(isStuck: boolean): void {
    this.isStuck = isStuck;
    this.update();
  }

  private update(): void {
    const problem = this.isStuck ? 'stuck' : this.display.state === 'lost' ? 'graphics' : this.webcam.problem;
    if (problem === this.shown) return;
    this.shown = problem;
    if (!problem) return this.panel.show(undefined);
    if (problem === 'graphics' || problem === 'stuck')
      return this.panel.show({
        ...(problem === 'stuck' ? STUCK : GRAPHICS_LOST),
        isOfCamera: false,
        offersMouse: false,
      });
    const offersMouse = !this.config.options.kiosk;
    this.panel.show(this.isRemotePlay ? NO_CAMERA_ON_TV : { ...explain(problem), isOfCamera: true, offersMouse });
  }
}
