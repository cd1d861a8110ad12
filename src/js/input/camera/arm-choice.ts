import type { Arm, Body } from '../../tracking/bodies/body';

/** The other arm takes the pointer once it has been this many torsos higher for this long. */
const RIVAL = { higher: 0.4, forMs: 450 };

/** Chooses which of a person's arms point. */
export class ArmChoice {
  /** By body: the arm that points, and since when the other has been higher. */
  private readonly choices = new Map<number, { side: number; rivalSince: number | undefined; time: number }>();

  /** Up to `room` of the arms that are not `taken`. A blade lasts through a dip, where a pointer does not. */
  among({ id, arms }: Body, taken: Set<Arm>, room: number, areBlades: boolean, time: number): Arm[] {
    const able = arms.filter((arm) => !taken.has(arm) && (arm.state === 'up' || (areBlades && arm.state === 'dipped')));
    if (room <= 0 || able.length === 0) return [];
    if (room > 1) return able;
    for (const [other, each] of this.choices) if (Math.abs(time - each.time) > RIVAL.forMs) this.choices.delete(other);
    const [highest] = [...able].sort((a, b) => a.drop - b.drop);
    const choice = this.choices.get(id) ?? { side: arms.indexOf(highest), rivalSince: undefined, time };
    const chosen = arms[choice.side];
    choice.rivalSince = chosen.drop - highest.drop > RIVAL.higher ? (choice.rivalSince ?? time) : undefined;
    if (!able.includes(chosen) || time - (choice.rivalSince ?? time) > RIVAL.forMs) choice.side = arms.indexOf(highest);
    this.choices.set(id, Object.assign(choice, { time }));
    return [arms[choice.side]];
  }
}
