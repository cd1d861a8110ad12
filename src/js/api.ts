// `window.wavecade`: the public surface, described in docs/reference.md. It may grow, but never change.
import type { Config } from './config';
import { foreign } from './core/faults';
import type { Arcade } from './flow/arcade';
import type { Target } from './game-kit/rules/rules';
import { listPlayers, listPointers, type ListedPlayer, type ListedPointer } from './input/camera/listing';
import type { Input } from './input/input';
import type { Playfield } from './stage/playfield';
import type { CameraState } from './tracking/page/camera/problem';
import type { ArmState } from './tracking/page/tracker';
import { publicResult } from './tracking/shared/result';
import type { Backend } from './tracking/shared/settings';

export interface Wavecade {
  shouldUseCamera: boolean;
  state(): {
    screen: string;
    camera: CameraState;
    frames: number;
    renderer: string;
    replay: { position: number; bytes: number };
    tracking: Backend & { readings: number; arms: ArmState };
    scores: number[];
    pointers: ListedPointer[];
    players: ListedPlayer[];
    targets: (Omit<Target, 'space' | 'dueIn'> & { x: number; y: number; dueAt?: number })[];
  };
  on(event: 'hands' | 'press' | 'move' | 'results', listener: (detail: unknown) => void): () => void;
}

declare global {
  interface Window {
    wavecade: Wavecade;
  }
}

export function createApi(config: Config, input: Input, playfield: Playfield, arcade: Arcade): Wavecade {
  const { viewport, display, stage } = playfield;
  const { cursors } = input;
  const { webcam } = input.camera;
  const { screens, rounds, replays, roundEnded } = arcade;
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
      replay: { position: replays.position, bytes: replays.bytes },
      tracking: { ...webcam.backend, readings: webcam.readings, arms: webcam.arms },
      scores: [
        ...(stage.round?.scores ??
          (screens.group === 'results' && rounds.outcome
            ? rounds.outcome.scores
            : new Array<number>(config.options.players).fill(0))),
      ],
      pointers: listPointers(cursors, input.camera),
      players: listPlayers(input.camera),
      targets: (stage.round?.rules.targets() ?? []).map(({ dueIn, ...target }) => ({
        ...target,
        ...(dueIn !== undefined && { dueAt: playfield.steppedAt + 1000 * dueIn }),
        ...viewport.toScreen(target),
        radius: target.radius * viewport.unit,
      })),
    }),
    on(event, theirs) {
      const listener = foreign(theirs);
      switch (event) {
        case 'hands':
          return webcam.tracked.on((result) => listener({ tracker: webcam.trackers.kind, ...publicResult(result) }));
        case 'press':
          return cursors.pressed.on(({ cursor: { id, source }, aim: { x, y, time } }) =>
            listener({ id, source, x, y, aimedAt: time }),
          );
        case 'move':
          return arcade.onMove((move) => listener({ ...move }));
        case 'results':
          return roundEnded.on(({ spec, scores, places }) =>
            listener({ game: spec.game.id, mode: spec.mode, scores: [...scores], isNewBest: places.includes(0) }),
          );
        default:
          throw new TypeError(`wavecade.on: "${String(event)}" is not an event. Use hands, press, move or results.`);
      }
    },
  };
}
