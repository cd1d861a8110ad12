// `window.wavecade`: the public surface, described in docs/reference.md. It may grow, but never change.
import type { Config } from './config';
import type { Signal } from './core/signal';
import type { Viewport } from './core/viewport';
import type { Display } from './game/display';
import type { Target } from './game/rules/rules';
import type { Stage } from './game/stage';
import type { Cursors } from './input/cursors';
import type { CameraState } from './tracking/camera/problem';
import type { Webcam } from './tracking/camera/webcam';
import { publicLandmarks, type Sighting } from './tracking/hand';
import type { Engine } from './tracking/tracker';
import type { Outcome } from './ui/rounds';
import type { Screens } from './ui/screens';

export interface Wavecade {
  shouldUseCamera: boolean;
  state(): {
    screen: string;
    camera: CameraState;
    frames: number;
    renderer: string;
    tracking: Engine & { readings: number };
    scores: number[];
    pointers: { id: number; source: string; x: number; y: number; pressed: boolean }[];
    targets: (Pick<Target, 'id' | 'kind' | 'radius' | 'face'> & { x: number; y: number })[];
  };
  on(event: 'hands' | 'press' | 'results', listener: (detail: unknown) => void): () => void;
}

declare global {
  interface Window {
    wavecade: Wavecade;
  }
}

interface Parts {
  config: Config;
  viewport: Viewport;
  screens: Screens;
  webcam: Webcam;
  display: Display;
  stage: Stage;
  cursors: Cursors;
  ended: Signal<Outcome>;
}

export function createApi({ config, viewport, screens, webcam, display, stage, cursors, ended }: Parts): Wavecade {
  let lastScores: number[] = [];
  ended.on(({ scores }) => (lastScores = scores));
  return {
    get shouldUseCamera() {
      return config.options.shouldUseCamera;
    },
    set shouldUseCamera(value) {
      config.set({ shouldUseCamera: Boolean(value) });
    },
    state: () => ({
      screen: screens.current,
      camera: webcam.state,
      frames: display.frames,
      renderer: display.kind,
      tracking: { ...webcam.engine, readings: webcam.readings },
      scores: [
        ...(stage.round?.rules.scores ??
          (screens.current === 'results' ? lastScores : new Array<number>(config.options.players).fill(0))),
      ],
      pointers: cursors.all
        .filter(({ source, endsAt }) => source !== 'demo' && endsAt > 0)
        .map(({ id, source, x, y, pressed }) => ({ id, source, x, y, pressed })),
      targets: (stage.round?.rules.targets() ?? []).map((target) => ({
        ...target,
        ...viewport.toScreen(target),
        radius: target.radius * viewport.unit,
      })),
    }),
    on(event, listener) {
      switch (event) {
        case 'hands':
          return webcam.sighted.on((sighting) => listener(describe(sighting, webcam.trackers.kind)));
        case 'press':
          return cursors.pressed.on(({ cursor: { id, source }, aim: { x, y, time } }) =>
            listener({ id, source, x, y, aimedAt: time }),
          );
        case 'results':
          return ended.on(({ ticket, scores, places }) =>
            listener({ game: ticket.game.id, mode: ticket.mode, scores: [...scores], isNewBest: places.includes(0) }),
          );
        default:
          throw new TypeError(`wavecade.on: "${String(event)}" is not an event. Use hands, press or results.`);
      }
    },
  };
}

function describe({ hands, capturedAt, width, height }: Sighting, tracker: string): unknown {
  return {
    tracker,
    capturedAt,
    width,
    height,
    hands: hands.map(({ id, points }) => ({ id, landmarks: publicLandmarks(points) })),
  };
}
