import { Signal } from '../../core/signal';
import type { Person } from '../../tracking/roster/state';
import type { CutOut } from '../../tracking/shared/cut-out';
import { CameraSession } from '../camera-session';
import type { CommonOptions, ProblemEvents } from '../common-types';
import { JointTracks } from './joint-tracks';
import type { Bodies, BodiesEvents, BodyCutOut, BodyPerson } from './types';

/** The arcade's budget would choose this. The finest costs a slow machine its readings. */
const QUALITY = { cutOuts: 1, allowsFullModel: false };

/** One run of the library, from `startBodies` to `stop`. */
export class BodySession extends CameraSession<Omit<BodiesEvents, keyof ProblemEvents>> implements Bodies {
  people: BodyPerson[] = [];
  /** By body. */
  private tracks = new Map<number, JointTracks>();
  /** By seat: its canvas, and the cut-out that is on it. */
  private readonly pictures: { image: HTMLCanvasElement; drawn?: CutOut }[] = [];

  constructor(options: CommonOptions) {
    super('bodies', options, { people: new Signal(), move: new Signal() });
    const { tracking } = this;
    tracking.setQuality(QUALITY);
    tracking.moves.made.on((move) => this.signals.move.emit({ ...move }));
    tracking.webcam.tracked.on(({ roster, capturedAt }) => {
      const seated = roster.people.filter(({ seat }) => seat !== undefined);
      this.tracks = new Map(seated.map(({ id }) => [id, this.tracks.get(id) ?? new JointTracks()]));
      for (const body of seated) this.tracks.get(body.id)?.observe(body, capturedAt);
    });
  }

  protected frame(now: number): void {
    this.overlay.draw([], now);
    const people = this.tracking.roster.players.flatMap(({ seat, person }) =>
      person ? this.personOf(seat, person, now) : [],
    );
    if (people.length > 0 || this.people.length > 0) this.signals.people.emit((this.people = people));
  }

  protected end(): void {
    this.people = [];
    for (const { image } of this.pictures.filter(Boolean)) image.width = 0;
    for (const avatar of this.tracking.avatars.shown) avatar.takeCutOut(undefined);
  }

  private personOf(seat: number, { id, torso }: Person, now: number): BodyPerson {
    const { framing, moves } = this.tracking;
    const joints = (this.tracks.get(id)?.at(now) ?? []).map(([name, joint]) => [
      name,
      { ...framing.toScreen(joint, { x: 0, y: 0 }), confidence: joint.confidence },
    ]);
    const cutOut = this.cutOutOf(seat);
    return {
      seat,
      joints: Object.fromEntries(joints),
      torso: torso * framing.cover,
      ...moves.stanceOf(seat),
      ...(cutOut && { cutOut }),
    };
  }

  private cutOutOf(seat: number): BodyCutOut | undefined {
    const { framing, avatars } = this.tracking;
    const avatar = avatars.shown.find(({ player }) => player === seat);
    if (!avatar?.cutOut) return undefined;
    const { cutOut, region } = avatar;
    const picture = (this.pictures[seat] ??= { image: document.createElement('canvas') });
    if (picture.drawn !== cutOut) {
      const { width, height } = cutOut.image;
      const context = Object.assign(picture.image, { width, height }).getContext('2d');
      context?.scale(-1, 1);
      context?.drawImage(cutOut.image, -width, 0);
      picture.drawn = cutOut;
    }
    const corner = framing.toScreen({ x: region.x + region.width, y: region.y }, { x: 0, y: 0 });
    return {
      image: picture.image,
      ...corner,
      width: region.width * framing.cover,
      height: region.height * framing.cover,
    };
  }
}
