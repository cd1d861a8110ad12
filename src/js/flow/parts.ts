import type { Config } from '../config';
import type { Input } from '../input/input';
import type { AudioOutput } from '../platform/sound/audio-output';
import type { Playfield } from '../stage/playfield';
import type { Ui } from '../ui/ui';
import type { CameraControl } from './camera/camera-control';
import type { Policy } from './kiosk/policy';
import type { Lineup } from './players/lineup';
import type { Teams } from './players/teams';
import type { Presence } from './presence';
import type { ScreenMachine } from './screen-machine';

/** What `app.ts` builds for the flow. */
export interface AppParts {
  config: Config;
  lineup: Lineup;
  policy: Policy;
  input: Input;
  playfield: Playfield;
  ui: Ui;
  audio: AudioOutput;
}

/** What every part of the flow may use. */
export interface Parts extends AppParts {
  screens: ScreenMachine;
  camera: CameraControl;
  presence: Presence;
  teams: Teams;
}
