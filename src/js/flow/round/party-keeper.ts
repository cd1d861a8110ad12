import type { Animal } from '../../core/animals';
import { Random } from '../../core/random';
import type { MenuEntry } from '../../game-kit/contract';
import { planParty } from '../../game-kit/rules/party';
import { findRound, GAMES } from '../../game/games';
import { TabNote } from '../../platform/tab-note';
import type { RoundSpec } from '../../stage/stage';
import { isChallenge } from '../challenges/challenge';
import type { Parts } from '../parts';
import { Party } from './party';

/** A change to this needs a new key. */
interface Note extends Pick<RoundSpec, 'seed' | 'isGentle'> {
  startedAt: number;
  /** The ids of each round's game, and of its short round. */
  plan: string[][];
  played: number;
  stars: number[][];
  animals: (Animal | null | undefined)[];
  teams: Animal[][] | undefined;
}

/** Makes a party as it has been set up, and keeps it through a reload. */
export class PartyKeeper {
  private readonly note = new TabNote<Note>('wavecade:party');
  /** The one that was on before this page opened, until it is taken up or given up. */
  interrupted = this.note.read();

  constructor(private readonly parts: Parts) {}

  create(spec: RoundSpec<MenuEntry>): Party {
    const { game } = spec;
    if (isChallenge(game)) return new Party({ ...spec, seed: game.seed ?? spec.seed }, game.plan);
    const { config, camera, teams } = this.parts;
    const { partyRounds: rounds, partySkips } = config.options;
    const players = teams.areSet ? teams.members.length : spec.players;
    // If none of those that were chosen can be played here, any is better than no party.
    const [plan] = [GAMES.filter(({ id }) => !partySkips.split(',').includes(id)), GAMES]
      .map((games) => planParty(games, { players, inputs: camera.partyInputs, rounds }, new Random(spec.seed)))
      .filter(({ length }) => length > 0);
    return new Party({ ...spec, players }, plan, teams.areSet);
  }

  /** The round that was under way is played again. */
  restore(spec: RoundSpec<MenuEntry>): Party | undefined {
    if (!this.interrupted || isChallenge(spec.game)) return undefined;
    const { seed, isGentle, played, stars, animals, teams } = this.interrupted;
    // An update may have taken a round away.
    const plan = this.interrupted.plan.flatMap(([gameId, shortId]) => findRound(gameId, shortId));
    const party = new Party({ ...spec, seed, isGentle, players: stars.length }, plan, teams !== undefined);
    [party.played, party.members] = [played, stars.map((won) => ({ stars: won }))];
    if (teams) this.parts.teams.members = teams;
    this.parts.lineup.seat(animals.map((animal) => animal ?? undefined));
    return party;
  }

  save(party: Party | undefined, startedAt: number): void {
    const { lineup, teams } = this.parts;
    this.interrupted = undefined;
    this.note.write(
      party && !party.challenge
        ? {
            seed: party.spec.seed,
            isGentle: party.spec.isGentle,
            startedAt,
            plan: party.plan.map(({ game, short }) => [game.id, short.id]),
            played: party.played,
            stars: party.members.map(({ stars }) => stars),
            animals: lineup.animals,
            teams: party.isByTeams ? teams.members : undefined,
          }
        : undefined,
    );
  }
}
