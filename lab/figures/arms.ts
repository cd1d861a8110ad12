// Compares drawn pointers with every raised hand of labelled people. docs/lab.md defines the figures.
import { distance, nearest, type CameraPoint } from '../../src/js/core/math';
import type { LabelledHand, LabelledPerson } from '../footage/labels';
import { positionAt } from '../footage/reel';
import type { Drawn } from '../trace';
import { countPointers, samplesOf, shareOf, type LabelledReel, type Sample } from './samples';

/** Hand lengths. */
export const ON_HAND = 1;
const GHOST = 2.5;
const SAME_HAND = 3;
const LAGS = Array.from({ length: 10 }, (_, index) => 25 * (index + 1));

/** One raised hand at one moment. */
export interface ArmSample<Frame extends Drawn> extends Sample<Frame> {
  person: LabelledPerson;
  /** Where the hand is, and then where it has lately been. */
  path: (LabelledHand & { time: number })[];
  isOn: boolean;
  isHeld: boolean;
}

export function peopleAt(reel: LabelledReel, time: number): LabelledPerson[] {
  return reel.labels.frames[Math.round(positionAt(reel, time))];
}

export function lengthsTo(hand: LabelledHand, point: CameraPoint): number {
  return distance(hand, point) / hand.length;
}

const handsOf = (people: LabelledPerson[]): LabelledHand[] => people.flatMap(({ hands }) => hands);

/** Found by stepping back to the nearest hand. */
function pathOf(reel: LabelledReel, hand: LabelledHand, time: number): ArmSample<Drawn>['path'] {
  const path = [{ ...hand, time }];
  for (const lag of LAGS) {
    const hands = handsOf(peopleAt(reel, time - lag));
    const before = nearest(hands, (other) => lengthsTo(other, path[path.length - 1]), SAME_HAND);
    if (before) path.push({ ...before, time: time - lag });
  }
  return path;
}

export function armSamples<Frame extends Drawn>(reel: LabelledReel, frames: readonly Frame[]): ArmSample<Frame>[] {
  return samplesOf(frames).flatMap(({ time, frame }) => {
    const hasPointer = (hand: LabelledHand): boolean => frame.pointers.some((at) => lengthsTo(hand, at) < ON_HAND);
    return peopleAt(reel, time).flatMap((person) =>
      person.hands
        .filter(({ isRaised }) => isRaised)
        .map((hand) => pathOf(reel, hand, time))
        .map((path) => ({ time, frame, person, path, isOn: hasPointer(path[0]), isHeld: path.some(hasPointer) })),
    );
  });
}

/** A ghost can be told only where every hand is labelled. */
function ghostShare(reel: LabelledReel, frames: readonly Drawn[]): number {
  const allHands = reel.labels.frames.reduce((most, people) => Math.max(most, handsOf(people).length), 0);
  const complete = samplesOf(frames).filter(({ time }) => handsOf(peopleAt(reel, time)).length === allHands);
  return shareOf(complete, ({ time, frame }) => {
    const places = handsOf(peopleAt(reel, time)).flatMap((hand) => pathOf(reel, hand, time));
    return frame.pointers.some((at) => places.every((place) => lengthsTo(place, at) > GHOST));
  });
}

export function armFigures(
  reel: LabelledReel,
  frames: readonly Drawn[],
): Record<'held' | 'on' | 'ghosts' | 'pointers' | 'byArm', number> {
  const samples = armSamples(reel, frames);
  const pointers = frames.flatMap((frame) => frame.pointers);
  return {
    held: shareOf(samples, ({ isHeld }) => isHeld),
    on: shareOf(samples, ({ isOn }) => isOn),
    ghosts: ghostShare(reel, frames) || 0,
    pointers: countPointers(frames),
    byArm: shareOf(pointers, ({ by }) => by === 'arm'),
  };
}
