// The library's public types, described in docs/library.md. This file imports nothing: it is published as it stands.

export interface HandsOptions {
  /** `auto`, the default, brings every corner of the page within easy reach. `full` maps the whole picture to the page. */
  reach?: 'auto' | 'full';
  /** 1 by default. */
  hands?: 1 | 2;
  /** `true` lets an arm point where fingers are too far, fast or dark to read. It downloads 3.8 MB more. */
  arms?: boolean;
  /** Shows the camera's picture, mirrored. */
  video?: HTMLVideoElement;
  /** `false` draws no cursor. */
  cursor?: boolean;
  /** `false` sends no events to the page's elements, and scrolls nothing. */
  events?: boolean;
  /** How long a finger rests on something to click it. 1000 by default. */
  dwellMs?: number;
  /** Where a copy of the package's `dist/tracker/` folder is hosted. By default its files are found beside the script. */
  files?: string | URL;
}

/** In CSS pixels of the viewport. */
export interface HandPointer {
  /** The `pointerId` of its events. A hand that was lost for a while comes back with a new one. */
  id: number;
  x: number;
  y: number;
  pressed: boolean;
  /** An arm never presses. */
  by: 'finger' | 'arm';
}

/** A pinch or a fist, placed where and when the finger pointed before it closed. */
export interface HandPress {
  id: number;
  x: number;
  y: number;
  /** On the clock of `performance.now()`. */
  aimedAt: number;
}

export interface HandLandmarks {
  capturedAt: number;
  width: number;
  height: number;
  /** Each has MediaPipe's 21 points, in pixels of the unmirrored picture. */
  hands: { id: number; landmarks: { x: number; y: number; z: number }[] }[];
}

export interface HandProblem {
  code:
    | 'denied'
    | 'dismissed'
    | 'system'
    | 'forbidden'
    | 'missing'
    | 'unsupported'
    | 'busy'
    | 'stuck'
    | 'insecure'
    | 'unplugged'
    | 'muted'
    | 'paused'
    | 'frozen'
    | 'covered'
    | 'download'
    | 'tracker'
    | 'noWasm'
    | 'incapable';
  /** What happened and what to do, in words fit to show. */
  message: string;
}

export interface HandsEvents {
  /** On each drawn frame while a hand is up, and once with none when the last has gone. */
  pointers: HandPointer[];
  press: HandPress;
  /** Once for each camera frame, with or without a hand. */
  landmarks: HandLandmarks;
  /** A listener also hears a problem that is there already. */
  problem: HandProblem;
  /** The problem has gone. */
  mended: undefined;
}

export interface Hands {
  readonly pointers: HandPointer[];
  readonly problem: HandProblem | undefined;
  /** Returns a function that unsubscribes. */
  on<Name extends keyof HandsEvents>(name: Name, listener: (detail: HandsEvents[Name]) => void): () => void;
  /** Asks for the camera again, after its prompt was dismissed. Other problems are retried without it. */
  retry(): void;
  /** Turns the camera off, and removes the workers, the cursor and every listener. */
  stop(): Promise<void>;
}
