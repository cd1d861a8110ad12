// Where on a hand its colours are sampled. Spots keep to the hand, so that the room behind it plays no part.
import { Random } from '../../../../core/random';
import type { Landmarks } from '../../../shared/landmarks';

/** Two landmarks, the share of spots between them, and how far a spot may stray from that line, in hand lengths. */
type Bone = [from: number, to: number, count: number, stray: number];

const PALM: Bone[] = [
  [0, 5, 10, 0.07],
  [0, 9, 10, 0.07],
  [0, 13, 10, 0.07],
  [0, 17, 14, 0.07],
  [5, 17, 12, 0.07],
  [1, 2, 10, 0.07],
];
const FINGERS: Bone[] = [2, 3, 5, 6, 7, 9, 10, 11, 13, 14, 15, 17, 18, 19].map((joint) => [
  joint,
  joint + 1,
  joint >= 5 && joint <= 7 ? 12 : 7,
  0.045,
]);
/** Past the tip and the finger's sides too: a fingertip has no markings, only an outline. */
const FINGERTIP: Bone[] = [
  [7, 8, 30, 0.05],
  [8, 8, 42, 0.075],
];

/** A fixed scatter of spots over some bones, in a mixed order. */
class Spots {
  readonly places: Float32Array;
  private readonly recipe: { from: number; to: number; along: number; dx: number; dy: number }[];

  constructor(bones: Bone[]) {
    const random = new Random(1);
    const spots = bones.flatMap(([from, to, count, stray]) =>
      Array.from({ length: count }, (_, index) => {
        const [angle, away] = [random.between(0, 2 * Math.PI), stray * Math.sqrt(random.next())];
        return { from, to, along: (index + 0.5) / count, dx: away * Math.cos(angle), dy: away * Math.sin(angle) };
      }),
    );
    this.recipe = random.shuffled(spots);
    this.places = new Float32Array(spots.length * 2);
  }

  get count(): number {
    return this.recipe.length;
  }

  /** As x, y pairs, overwritten by the next call. */
  on(points: Landmarks, handLength: number): Float32Array {
    this.recipe.forEach(({ from, to, along, dx, dy }, index) => {
      this.places[index * 2] = points[from * 3] + (points[to * 3] - points[from * 3]) * along + dx * handLength;
      this.places[index * 2 + 1] =
        points[from * 3 + 1] + (points[to * 3 + 1] - points[from * 3 + 1]) * along + dy * handLength;
    });
    return this.places;
  }
}

export const HAND_SPOTS = new Spots([...PALM, ...FINGERS]);
export const TIP_SPOTS = new Spots(FINGERTIP);
