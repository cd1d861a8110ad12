import type { Size } from '../../core/math';
import type { TrackerChoice } from '../../tracking/camera/tracker-choice';
import { Webcam } from '../../tracking/camera/webcam';
import type { Sense } from '../../tracking/tracker';
import type { Cursors } from '../cursors';
import { Framing } from './framing';
import { CameraInput } from './camera-input';

export interface CameraSettings {
  players: number;
  /** Each player may point with both arms, and one who plays alone with two fingers. */
  hasSecondBlade: boolean;
  sense: Sense;
  reach: 'auto' | 'full';
  mirror: boolean;
  /** Degrees clockwise. */
  rotation: number;
  /** Nobody is playing, so the tracker may rest while no hand shows. */
  mayIdle: boolean;
}

/** From a camera to cursors. The arcade and the `wavecade/hands` library are both built on this. */
export class CameraRig {
  readonly webcam: Webcam;
  readonly framing: Framing;
  readonly input: CameraInput;

  constructor(video: HTMLVideoElement, screen: Size, cursors: Cursors, trackers: TrackerChoice, isUnattended: boolean) {
    const webcam = (this.webcam = new Webcam(video, trackers, isUnattended));
    this.framing = new Framing(screen);
    this.input = new CameraInput(cursors, this.framing);
    // A hidden page has no frames, so what the hands did would pile up unread.
    webcam.sighted.on((sighting) => document.hidden || this.input.observe(sighting, performance.now()));
    webcam.changed.on(() => webcam.state === 'on' || this.input.clear());
  }

  configure({ players, hasSecondBlade, sense, reach, mirror, rotation, mayIdle }: CameraSettings): void {
    const { webcam, framing, input } = this;
    // A pointer must not streak across the screen to the finger's new place.
    if (mirror !== framing.isMirrored) input.clear();
    framing.isMirrored = mirror;
    framing.turns = rotation / 90;
    input.players = players;
    input.armsEach = hasSecondBlade ? 2 : 1;
    input.isReachAuto = reach === 'auto';
    const guests = Number(hasSecondBlade && players === 1);
    webcam.setDemand({ hands: players, guests, armsEach: input.armsEach, sense, turns: framing.turns, mayIdle });
  }
}
