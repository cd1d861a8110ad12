import type { StagePoint } from '../../../core/math';
import { closestShare, gap, strokeGap, type Field } from '../../../game-kit/rules/rules';
import { isTouching, type Touch } from '../../../game-kit/rules/touches';
import type { DealtCue } from './song';
import { APPROACH, WINDOW } from './tuning';

/** A cue, placed for a player. */
export interface BeatNote extends StagePoint, DealtCue {
  id: number;
  player: number;
  radius: number;
  /** Where it flies from. */
  origin: StagePoint;
  previous: BeatNote | undefined;
  isStruck: boolean;
  /** Of a hold: when a hand was last seen on it. */
  heldAt: number;
}

/** Seconds by which a touch struck a note late, if it struck it at all. `position` is the song's. */
export function latenessOf(field: Field, touch: Touch, note: BeatNote, position: number): number | undefined {
  if (!isTouching(field, touch, note, note.radius)) return undefined;
  const late = position - touch.age - touch.span * (1 - closestShare(field, touch, note)) - note.at;
  if (touch.isPress) return late;
  // A sweep under way need only be kept up with.
  if (
    note.move === 'sweep' &&
    note.previous?.isStruck &&
    gap(field, touch.to, note) < gap(field, touch.to, note.previous)
  )
    return late >= -WINDOW.perfect ? late : undefined;
  const nearest = strokeGap(field, touch, note);
  return touch.trail.some((was) => gap(field, was, note) - nearest >= APPROACH * note.radius) ? late : undefined;
}
