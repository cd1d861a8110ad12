import { distance, type CameraPoint } from '../../../core/math';
import { handLength, HANGING, palmCentre, uprightness, type Hand, type HandPose } from '../../shared/landmarks';

/** Hand lengths that a hand may move between results and still be the same hand. */
const MAX_JUMP = 4;

/** Gives ids to hands that come without them, by position: MediaPipe's left and right labels swap. */
export class Identities {
  private previous: Hand[] = [];
  private nextId = 1;

  assign(found: HandPose[]): Hand[] {
    const hands = found
      .filter(({ points }) => uprightness(points) > HANGING)
      .map((pose): Hand => ({ id: 0, points: pose.points, isSure: true, pose: { ...pose, age: 0 } }));
    const centre = ({ points }: Hand): CameraPoint => palmCentre(points, { x: 0, y: 0 });
    const pairs = hands
      .flatMap((hand) => this.previous.map((old) => ({ hand, old, jump: distance(centre(hand), centre(old)) })))
      .filter(({ hand, jump }) => jump < MAX_JUMP * handLength(hand.points))
      .sort((a, b) => a.jump - b.jump);
    for (const { hand, old } of pairs) {
      if (hand.id === 0 && !hands.some(({ id }) => id === old.id)) hand.id = old.id;
    }
    for (const hand of hands) hand.id ||= this.nextId++;
    if (hands.length > 0) this.previous = hands;
    return hands;
  }
}
