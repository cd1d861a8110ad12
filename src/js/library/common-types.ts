// The public types that both libraries have. The build joins this file to each one's own.

export interface CommonOptions {
  /** Shows the camera's picture, mirrored. */
  video?: HTMLVideoElement;
  /** Where a copy of the package's `dist/tracker/` folder is hosted. By default its files are found beside the script. */
  files?: string | URL;
}

export interface TrackingProblem {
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

export interface ProblemEvents {
  /** A listener also hears a problem that is there already. */
  problem: TrackingProblem;
  /** The problem has gone. */
  mended: undefined;
}

export interface Tracking<Events> {
  readonly problem: TrackingProblem | undefined;
  /** Returns a function that unsubscribes. */
  on<Name extends keyof Events>(name: Name, listener: (detail: Events[Name]) => void): () => void;
  /** Asks for the camera again, after its prompt was dismissed. Other problems are retried without it. */
  retry(): void;
  /** Turns the camera off, and removes the workers, any cursor and every listener. */
  stop(): Promise<void>;
}
