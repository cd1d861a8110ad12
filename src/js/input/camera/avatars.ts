import { retain, type Size } from '../../core/math';
import { everyone, MOST_PLAYERS } from '../../core/players';
import { playerAt, type RosterState } from '../../tracking/roster/state';
import type { CutOut } from '../../tracking/shared/cut-out';
import { Avatar } from './avatar';
import type { CameraInput } from './camera-input';

/** Nobody is drawn; those who play from across the room are, as figures; or all who play are, cut out where they can be. */
export type AvatarStyle = 'none' | 'figures' | 'cut-outs';

/** Who is drawn in place of the camera's picture. */
export class Avatars {
  private style: AvatarStyle = 'none';
  private readonly players = everyone(MOST_PLAYERS).map((player) => Object.assign(new Avatar(), { player }));
  /** Where people can join, those without a seat need to see that they are seen. */
  private readonly guests: Avatar[] = [];

  /** From the back. */
  get shown(): Avatar[] {
    return [...this.guests, ...this.players].filter(({ presence }) => presence > 0);
  }

  observe(roster: RosterState, style: AvatarStyle, showsGuests: boolean): void {
    const { players, guests } = this;
    this.style = style;
    for (const avatar of players) {
      const player = playerAt(roster, avatar.player);
      avatar.body = style === 'cut-outs' || (style === 'figures' && player?.isFar) ? player?.person : undefined;
    }
    const unseated =
      style !== 'none' && showsGuests
        ? roster.people.filter((person) => person.isGuest && players.every(({ body }) => body !== person))
        : [];
    for (const guest of guests) guest.body = unseated.find(({ id }) => id === guest.body?.id);
    for (const body of unseated)
      if (guests.every((guest) => guest.body !== body)) guests.push(Object.assign(new Avatar(), { body }));
  }

  takeCutOut(cutOut: CutOut): void {
    const avatar = this.players.find(({ body }) => body?.id === cutOut.bodyId);
    if (avatar && this.style === 'cut-outs') avatar.takeCutOut(cutOut);
    else cutOut.image.close();
  }

  /** Call on every drawn frame. */
  update(input: CameraInput, picture: Size, elapsedMs: number): void {
    for (const avatar of this.players) {
      if (this.style !== 'cut-outs') avatar.takeCutOut(undefined);
      avatar.update(avatar.body || this.style === 'cut-outs' ? input.tipsOf(avatar.player) : [], picture, elapsedMs);
    }
    for (const guest of this.guests) guest.update([], picture, elapsedMs);
    retain(this.guests, ({ body, presence }) => body !== undefined || presence > 0);
  }
}
