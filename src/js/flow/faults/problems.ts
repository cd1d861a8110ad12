import { isTv } from '../../platform/system';
import { remedyFor, type CameraProblem } from '../../tracking/page/camera/problem';
import { say } from '../../words/say';
import type { Parts } from '../parts';

/** Keeps a lasting problem explained for as long as it lasts, and carries out its remedies. */
export class Problems {
  private shown: CameraProblem | 'graphics' | 'faults' | undefined;
  private isStuck = false;

  constructor(private readonly parts: Parts) {
    const [{ webcam }, { display }] = [parts.input.camera, parts.playfield];
    webcam.changed.on(() => this.update());
    display.changed.on(() => this.update());
    parts.ui.problem.picked.on((action) => {
      if (action === 'use-mouse') parts.camera.turnOff();
      else if (this.isStuck) location.reload();
      else if (display.state !== 'on') void display.start();
      else webcam.retry();
    });
  }

  /** A TV that has never had a camera is not at fault: it is played with its remote. */
  get isRemotePlay(): boolean {
    const { hasWorked, problem } = this.parts.input.camera.webcam;
    return (
      !hasWorked && (problem === 'unsupported' || (problem === 'missing' && (isTv() || this.parts.policy.isUnattended)))
    );
  }

  /** Only a reload can help. */
  setStuck(isStuck: boolean): void {
    this.isStuck = isStuck;
    this.update();
  }

  /** Shows it anew, as after a change of language. */
  render(): void {
    const [problem, panel] = [this.shown, this.parts.ui.problem];
    if (!problem) return panel.show(undefined);
    if (problem === 'graphics' || problem === 'faults') {
      const [what, remedy] = [say(`trouble.${problem}`), say(`trouble.${problem}Remedy`)];
      return panel.show({ what, remedy, isOfCamera: false, offersMouse: false });
    }
    if (this.isRemotePlay) return panel.show(say('trouble.remoteOnly'));
    const [what, remedy] = [say(`camera.${problem}`), say(`camera.${remedyFor(problem)}`)];
    panel.show({
      what,
      remedy,
      isOfCamera: true,
      offersMouse: !this.parts.policy.hiddenActions.problem?.includes('use-mouse'),
    });
  }

  private update(): void {
    const { playfield, input } = this.parts;
    const problem = this.isStuck
      ? 'faults'
      : playfield.display.state === 'lost'
        ? 'graphics'
        : input.camera.webcam.problem;
    if (problem === this.shown) return;
    this.shown = problem;
    this.render();
  }
}
