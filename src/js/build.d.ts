// What the bundler provides.

declare module '*.svg' {
  const url: string;
  export default url;
}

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

/** The tags of the files in words/languages, English first; see scripts/languages.js. */
declare const LANGUAGES: readonly string[];

/** By file name; see scripts/tracker-files.js. */
declare const TRACKER_FILES: Record<string, { path: string; sha256: string; bytes: number }>;

/** Only in the model workers; see scripts/model-patches.ts. */
declare const HAND_PATCHES: import('./tracking/shared/model-inputs').ModelPatches;
declare const BODY_PATCHES: typeof HAND_PATCHES;
/** Only in the library; see scripts/library-files.js. */
declare function packagedFiles(): Record<string, { locate: () => URL; path: string; sha256: string; bytes: number }>;
