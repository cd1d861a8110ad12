import type { Config } from '../../config';
import { USUAL_ABILITIES, type Abilities } from '../../core/abilities';
import type { Animal } from '../../core/animals';
import { everyone, MOST_IN_TURNS } from '../../core/players';
import { Signal } from '../../core/signal';
import { emptyProfile, type OwnSettings, type Profile } from '../../platform/profile';
import type { Scorer } from '../../platform/save-format';
import { setIdentities } from '../../words/players';
import { say } from '../../words/say';
import { reseat, type Held, type Seated } from './reseat';

const OTHER_SIDE = { both: 'both', left: 'right', right: 'left' } as const;

/** Who each seat says that they are. Whoever has not said is a guest, and has the household's settings. */
export class Lineup {
  readonly changed = new Signal();
  /** Live, and by seat. Left and right are the screen's. */
  readonly abilities: Abilities[] = [];
  /** The seat whose settings a screen is changing. Undefined for the guests'. */
  selected: number | undefined;
  private places: (Held & { animal?: Animal })[] = everyone(MOST_IN_TURNS).map(() => ({}));
  private areTeams = false;

  constructor(private readonly config: Config) {
    for (const { changed } of [config, config.store, this]) changed.on(() => this.publish());
    this.publish();
  }

  get animals(): (Animal | undefined)[] {
    return this.places.map((_, seat) => this.animalAt(seat));
  }

  /** What marks each seat's score on a board. */
  get scorers(): Scorer[] {
    return this.animals.map((who, seat) => ({
      ...(who && { who }),
      ...(this.abilities[seat].ease > 0 && { isEased: true }),
    }));
  }

  /** One that another tab has deleted is a guest again. */
  animalAt(seat: number | undefined): Animal | undefined {
    const animal = this.places[seat ?? -1]?.animal;
    return animal && this.config.store.save.profiles[animal] && animal;
  }

  profileAt(seat: number | undefined): Profile | undefined {
    const animal = this.animalAt(seat);
    return animal && this.config.store.save.profiles[animal];
  }

  settingsAt(seat: number | undefined): OwnSettings {
    const profile = this.profileAt(seat);
    const { ease, arms, seated, steady, span, blade, hat, cape, trail } = this.config.options;
    return profile
      ? { ...USUAL_ABILITIES, blade: '', hat: '', cape: '', trail: '', ...profile.settings }
      : { ease, arms, seated, steady, span, blade, hat, cape, trail };
  }

  /** Picking one's own animal again makes one a guest. Picking another seat's takes it from them. */
  pick(seat: number, animal: Animal): void {
    const isOwn = this.animalAt(seat) === animal;
    this.seat(
      this.animals.map((other, each) => (each === seat && !isOwn ? animal : other === animal ? undefined : other)),
    );
  }

  /** `areTeams`: the seats stand for a party's teams, and not for people. */
  seat(animals: readonly (Animal | undefined)[], areTeams = false): void {
    this.places = this.places.map(({ holder }, seat) => ({ holder, animal: animals[seat] }));
    this.areTeams = areTeams;
    const { store } = this.config;
    for (const animal of animals)
      if (animal && !store.save.profiles[animal]) store.update(({ profiles }) => (profiles[animal] ??= emptyProfile()));
    this.changed.emit();
  }

  /** After a party of teams. */
  dismissTeams(): void {
    if (this.areTeams) this.seat([]);
  }

  follow(players: readonly Seated[]): void {
    const { places } = this;
    this.places = reseat(places, players, () => ({}));
    if (this.places !== places && this.places.some(({ animal }, seat) => animal !== places[seat].animal))
      this.changed.emit();
  }

  /** Does nothing for a guest. */
  update(seat: number | undefined, change: (profile: Profile) => void): void {
    const animal = this.animalAt(seat);
    if (animal) this.config.store.update(({ profiles }) => profiles[animal] && change(profiles[animal]));
  }

  keep(seat: number | undefined, change: Partial<OwnSettings>): void {
    if (this.animalAt(seat)) this.update(seat, ({ settings }) => Object.assign(settings, change));
    else this.config.keep(change);
  }

  private publish(): void {
    for (const seat of this.places.keys()) {
      const own = this.settingsAt(seat);
      this.abilities[seat] = { ...own, arms: this.config.options.mirror ? own.arms : OTHER_SIDE[own.arms] };
    }
    setIdentities(
      this.animals.map((animal, seat) =>
        this.areTeams
          ? { name: say('party.team', { number: seat + 1 }) }
          : animal && { animal, name: this.profileAt(seat)?.name ?? '' },
      ),
    );
  }
}
