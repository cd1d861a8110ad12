// From the person detector's output to where people stand. It finds heads, and guesses each one's body.
import { distance, sigmoid, type CameraPoint } from '../../../../core/math';
import type { BodyPosition } from '../../../shared/body';
import { cropToCamera, type Crop } from '../../../shared/crop';
import { INPUT_SIZES } from '../../../shared/model-inputs';
import { anchorCentres } from '../../models/anchors';
import { LEAST_CONFIDENCE, SAME_PERSON } from '../tuning';

const ANCHORS = anchorCentres(INPUT_SIZES.people, [
  [8, 2],
  [16, 2],
  [32, 6],
]);
const VALUES_PER_ANCHOR = 12;
/** Where an anchor's values hold the middle of the hips, and of the shoulders. */
const AT = { hips: 4, shoulders: 8 };

/** Everyone in one run of the detector on `crop`, surest first. */
export function decodePeople([boxes, logits]: Float32Array[], crop: Crop): BodyPosition[] {
  const sure: number[] = [];
  logits.forEach((logit, anchor) => sigmoid(logit) >= LEAST_CONFIDENCE && sure.push(anchor));
  const people: BodyPosition[] = [];
  for (const anchor of sure.sort((a, b) => logits[b] - logits[a])) {
    const along = (offset: number, axis: number): number =>
      ANCHORS[2 * anchor + axis] + boxes[anchor * VALUES_PER_ANCHOR + offset + axis] / INPUT_SIZES.people;
    const point = (offset: number): CameraPoint =>
      cropToCamera(crop, { x: along(offset, 0), y: along(offset, 1) }, { x: 0, y: 0 });
    const shoulders = point(AT.shoulders);
    if (people.every((other) => distance(other, shoulders) > SAME_PERSON * other.torso))
      people.push({ ...shoulders, torso: distance(shoulders, point(AT.hips)) });
  }
  return people;
}
