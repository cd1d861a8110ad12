import { easeOut, lerp, ramp, retain, type StagePoint } from '../../core/math';
import { colourOf } from '../../core/players';
import { capsule, hoop } from '../../engine/kit/marks';
import { Sprites } from '../../engine/kit/sprites';
import type { ViewContext } from '../../game-kit/contract';
import { between } from '../../game-kit/rules/rules';
import { noteTexture } from './art';
import type { BeatRules } from './rules/beat';
import type { BeatNote } from './rules/notes';

const COLOURS = { left: 0x2fe0ff, right: 0xff5ac8, both: 0xffd53d, hold: 0x6cf08a };
/** The picture's width beside the note's radius. */
const SIZE = 2.6;
/** The share of its flight after which a note is in its place, with only its ring still closing. */
const LANDED = 0.6;
const RIPPLE_TIME = 0.3;

/** Notes that fly out to their places, and the rings that close on them as they fall due. */
export class NoteLights {
  private readonly sprites: Sprites;
  private readonly ripples: { note: BeatNote; age: number }[] = [];

  constructor(
    private readonly rules: BeatRules,
    private readonly scene: ViewContext,
  ) {
    this.sprites = new Sprites(scene);
  }

  colourOf({ player, move, across }: BeatNote): number {
    if (this.rules.scores.length > 1) return colourOf(player);
    return COLOURS[move === 'both' || move === 'hold' ? move : across < 0 ? 'left' : 'right'];
  }

  ripple(note: BeatNote): void {
    if (!this.scene.isCalm()) this.ripples.push({ note, age: 0 });
  }

  draw(seconds: number, ahead: number): void {
    const { sprites } = this;
    const { notes, song } = this.rules;
    const position = song.position + ahead;
    const shareOf = ({ at, flight }: BeatNote): number => ramp(position, at - flight, at);
    const placeOf = (note: BeatNote): StagePoint =>
      this.scene.isCalm() ? note : between(note.origin, note, easeOut(ramp(shareOf(note), 0, LANDED)));
    sprites.clear();
    for (const note of notes) {
      if (!note.previous) continue;
      const [thickness, alpha] = note.move === 'sweep' ? [0.9, 0.7] : [0.22, 0.5];
      sprites.bar(
        capsule(this.colourOf(note)),
        placeOf(note.previous),
        placeOf(note),
        thickness * note.radius,
        alpha * shareOf(note),
      );
    }
    // The soonest is drawn last.
    for (const note of [...notes].reverse()) {
      const [share, colour, size] = [shareOf(note), this.colourOf(note), SIZE * note.radius];
      const alpha = note.isStruck ? 1 : ramp(share, 0, 0.2) * ramp(position, note.at + 0.4, note.at + 0.1);
      sprites.put(
        noteTexture(note.move)(colour),
        placeOf(note),
        size * lerp(0.3, 1, ramp(share, 0, LANDED + 0.2)),
        alpha * (note.isBlackout && !note.isStruck ? ramp(share, 0.85, LANDED) : 1),
      );
      // A hold's ring closes a second time, for as long as it is to be held.
      const closed = note.isStruck ? ramp(position, note.at, note.at + note.length) : ramp(share, 0.35, 1);
      sprites.put(
        hoop(note.isStruck ? colour : 0xffffff),
        note,
        size * lerp(2.1, 0.88, closed),
        alpha * ramp(share, 0.35, 0.7),
      );
    }
    retain(this.ripples, (ripple) => (ripple.age += seconds) < RIPPLE_TIME);
    for (const { note, age } of this.ripples) {
      const share = age / RIPPLE_TIME;
      sprites.put(hoop(this.colourOf(note)), note, SIZE * note.radius * (0.9 + easeOut(share)), 1 - share);
    }
  }
}
