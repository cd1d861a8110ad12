import { distance, retain } from '../../core/math';
import { colourOf, everyone, MOST_PLAYERS } from '../../core/players';
import { REACH_IN_TORSOS, type Body } from '../../tracking/bodies/body';
import type { CutOut, CutOutOrder } from '../../tracking/cut-outs/cut-out';
import { Actor } from './actor';
import type { CameraInput } from './camera-input';
import type { Framing } from './framing';

/** Nobody is drawn; those who play from across the room are, as figures; or all who play are, cut out where they can be. */
export type Portrayal = 'none' | 'figures' | 'cut-outs';

/** Who is drawn in place of the camera's picture. */
export class Actors {
  portrayal: Portrayal = 'none';
  private readonly players = everyone(MOST_PLAYERS).map((player) => Object.assign(new Actor(), { player }));
  /** On the joining screen, those without a seat need to see that they are seen. */
  private readonly guests: Actor[] = [];
  private bodies: readonly Body[] = [];

  constructor(
    private readonly input: CameraInput,
    private readonly framing: Framing,
  ) {}

  /** From the back. */
  get shown(): Actor[] {
    return [...this.guests, ...this.players].filter(({ presence }) => presence > 0);
  }

  get rims(): CutOutOrder['rims'] {
    const players = this.portrayal === 'cut-outs' ? this.players : [];
    return players.flatMap(({ body, player }) => (body ? { bodyId: body.id, colour: colourOf(player) } : []));
  }

  observe(bodies: readonly Body[]): void {
    this.bodies = bodies;
    for (const actor of this.players) actor.body = this.bodyOf(actor);
    const isJoining = this.portrayal !== 'none' && this.input.seats.occasion === 'joining';
    const unseated = isJoining ? bodies.filter((body) => this.players.every((actor) => actor.body !== body)) : [];
    for (const guest of this.guests) guest.body = unseated.find(({ id }) => id === guest.body?.id);
    for (const body of unseated)
      if (this.guests.every((guest) => guest.body !== body)) this.guests.push(Object.assign(new Actor(), { body }));
  }

  takeCutOut(cutOut: CutOut): void {
    const actor = this.players.find(({ body }) => body?.id === cutOut.bodyId);
    if (actor && this.portrayal === 'cut-outs') actor.takeCutOut(cutOut);
    else cutOut.image.close();
  }

  /** Call on every drawn frame. */
  update(elapsedMs: number): void {
    const { camera } = this.framing;
    for (const actor of this.players) {
      if (this.portrayal !== 'cut-outs') actor.takeCutOut(undefined);
      const tips = actor.body || this.portrayal === 'cut-outs' ? this.input.tipsOf(actor.player) : [];
      actor.update(tips, camera, elapsedMs);
    }
    for (const guest of this.guests) guest.update([], camera, elapsedMs);
    retain(this.guests, ({ body, presence }) => body !== undefined || presence > 0);
  }

  /** At a desk someone may play without a seat. They are whoever is nearest their finger, and stay so when it is lowered. */
  private bodyOf(actor: Actor & { player: number }): Body | undefined {
    const { portrayal, bodies } = this;
    const { seats } = this.input;
    if (portrayal === 'none' || actor.player >= seats.room) return undefined;
    const [tip] = this.input.tipsOf(actor.player);
    const seat = seats.all.find(({ player }) => player === actor.player);
    if (portrayal === 'figures' && !seat?.isFar) return undefined;
    if (seat && (seat.isPresent || !tip)) return bodies.find(({ id }) => id === seat.body.id);
    const free = bodies.filter(
      ({ id }) => !seats.of(id) && this.players.every((other) => other === actor || other.body?.id !== id),
    );
    const near = free.filter((body) => !tip || distance(body, tip.point) < REACH_IN_TORSOS * body.torso);
    const kept = near.find(({ id }) => id === actor.body?.id);
    return kept ?? (tip && near.sort((a, b) => distance(a, tip.point) - distance(b, tip.point))[0]);
  }
}
