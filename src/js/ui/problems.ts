import type { Config } from '../config';
import { button, el, fill, icon } from '../core/dom';
import { Signal } from '../core/signal';
import type { Display } from '../game/display';
import { CAMERA_PROBLEMS, type CameraProblem } from '../tracking/camera/problem';
import type { Webcam } from '../tracking/camera/webcam';
import { ICONS } from './icons';
import { GRAPHICS_LOST, NO_CAMERA_ON_TV } from './messages';

type Problem = CameraProblem | 'graphicsLost';

interface Parts {
  config: Config;
  webcam: Webcam;
  display: Display;
  /** Played with a remote from across the room, where having no camera is normal. */
  isTv: boolean;
}

/** The panel that explains a lasting problem, for as long as it lasts. */
export class Problems {
  readonly changed = new Signal();
  private shown: Problem | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly parts: Parts,
  ) {
    const { config, webcam, display } = parts;
    webcam.changed.on(() => this.update());
    display.changed.on(() => this.update());
    root.addEventListener('click', ({ target }) => {
      const action = (target as Element).closest<HTMLElement>('button')?.dataset.action;
      if (action === 'use-mouse') config.set({ shouldUseCamera: false });
      else if (action === 'retry' && display.state !== 'on') void display.start();
      else if (action === 'retry') webcam.retry();
    });
  }

  /** A TV that has never had a camera is not at fault: it is played with its remote. */
  get isRemotePlay(): boolean {
    const { webcam, isTv } = this.parts;
    return !webcam.hasWorked && (webcam.problem === 'unsupported' || (isTv && webcam.problem === 'missing'));
  }

  private update(): void {
    const { webcam, display } = this.parts;
    const problem = display.state === 'lost' ? 'graphicsLost' : webcam.problem;
    if (problem === this.shown) return;
    this.shown = problem;
    fill(this.root, problem && this.render(problem));
    this.root.classList.toggle('has-panel', this.root.querySelector('.panel') !== null);
    this.changed.emit();
  }

  private render(problem: Problem): HTMLElement {
    const { config, display } = this.parts;
    if (problem === this.parts.webcam.problem && this.isRemotePlay)
      return el('p.notice', { role: 'alert' }, NO_CAMERA_ON_TV);
    const [what, remedy] = problem === 'graphicsLost' ? GRAPHICS_LOST : CAMERA_PROBLEMS[problem].slice(1);
    const isCamera = display.state !== 'lost';
    return el(
      'div.problem.panel',
      { role: 'alert' },
      icon(isCamera ? ICONS.camera : ICONS.television),
      el('p', {}, el('b', {}, `${what}. `), remedy),
      el(
        'div.row',
        {},
        button('retry', '.pill', 'Try again'),
        isCamera && !config.options.kiosk && button('use-mouse', '.pill', 'Play with mouse'),
      ),
    );
  }
}
