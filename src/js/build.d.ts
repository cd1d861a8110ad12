// What the bundler provides.

declare module '*.webp' {
  const url: string;
  export default url;
}

declare module '*.mp3' {
  const url: string;
  export default url;
}

declare module '*.css';

declare const HAS_SERVICE_WORKER: boolean;

/** By file name; see scripts/tracker-files.js. */
declare const TRACKER_FILES: Record<string, { path: string; sha256: string; bytes: number }>;

/** Only in the library; see scripts/library-files.js. */
declare function packagedFiles(): Record<string, { locate: () => URL; path: string; sha256: string; bytes: number }>;
