import type { Lessons, MenuEntry } from '../../game-kit/contract';
import type { Attendance } from '../../game-kit/rules/attendance';
import { atOnce, isInTurns, type RoundSpec } from '../../stage/stage';
import { seatedAcrossRoom } from '../camera/head-count';
import { medalFor, type Challenge } from '../challenges/challenge';
import { isGame, PARTY } from '../menu-entries';
import type { Parts } from '../parts';
import { afterTutorial, withTutorial } from './first-rounds';
import type { Outcome, Tally } from './outcome';
import type { Party } from './party';
import { PartyKeeper } from './party-keeper';
import type { Replays } from './replays';
import { RoundLoader } from './round-loader';
import { ScoreKeeper } from './score-keeper';

/** This many can play by finger at a desk without the joining screen. */
const AT_A_DESK = 2;

interface RoundListener {
  started(spec: RoundSpec): void;
  /** Its tutorial is over. */
  practised(spec: RoundSpec): void;
  ended(outcome: Outcome): void;
  /** A challenge has been played to its end. Its medal is saved before anything is shown. */
  won(challenge: Challenge, medal: number): void;
  loadFailed(): void;
}

/** Starts rounds and parties, and sees them to their results. */
export class Rounds {
  /** What the joining screen is for. */
  picked: MenuEntry | undefined;
  party: Party | undefined;
  /** How many play at once in the round or the party, from its start until the title. */
  players: number | undefined;
  outcome: Outcome | undefined;
  /** Since the page was opened. */
  hasPlayed = false;
  readonly loader: RoundLoader;
  private readonly scores: ScoreKeeper;
  private readonly parties: PartyKeeper;

  constructor(
    private readonly parts: Parts,
    private readonly replays: Replays,
    private readonly lessons: Lessons,
    private readonly attendance: Attendance,
    private readonly listener: RoundListener,
  ) {
    this.loader = new RoundLoader(parts, listener.loadFailed);
    this.parties = new PartyKeeper(parts);
    this.scores = new ScoreKeeper(parts.config.store, () => this.tally, this.parties.interrupted?.startedAt);
    addEventListener('pagehide', () => (this.party ? this.saveParty() : this.tally && parts.screens.send('home')));
  }

  /** A party was on when the page was reloaded. */
  get hasInterruptedParty(): boolean {
    return this.parties.interrupted !== undefined;
  }

  private get tally(): Tally | undefined {
    const { party, parts } = this;
    const { round } = parts.playfield.stage;
    const scorers = party?.isByTeams ? [] : parts.lineup.scorers;
    if (party)
      return party.played > 0 && !party.challenge ? { spec: party.spec, scores: party.totals, scorers } : undefined;
    return round && parts.screens.current !== 'attract' ? { spec: round, scores: round.scores, scorers } : undefined;
  }

  /** Call on every frame. Where people take turns a seat is not one person's, and results name those who played. */
  followSeats(): void {
    const { input, lineup, playfield, screens } = this.parts;
    const [{ players }, { round }] = [input.camera.roster, playfield.stage];
    this.party?.reseat(players);
    const isFixed = this.party?.isByTeams || (round && isInTurns(round)) || screens.group === 'results';
    if (!isFixed) lineup.follow(players);
  }

  /** The chosen mode and number of players, as far as the game has them. */
  specFor<Kind extends MenuEntry>(game: Kind, players = this.parts.config.options.players): RoundSpec<Kind> {
    const { config } = this.parts;
    return {
      game,
      mode: config.modeOf(game),
      players: Math.min(players, Math.max(...game.players)),
      seed: config.options.seed ?? Math.floor(Math.random() * 2 ** 32),
      isGentle: config.options.gentle,
      isFirst: this.parts.policy.isNewTo(game),
      abilities: this.parts.lineup.abilities,
    };
  }

  /** From the title. Any seats that are still free across the room are filled first. */
  pick(entry: MenuEntry): void {
    const { webcam, roster } = this.parts.input.camera;
    const { players } = this.specFor(entry);
    const isAtDesk = players <= AT_A_DESK && !roster.people.some(({ isFar }) => isFar);
    if (
      webcam.arms !== 'on' ||
      players === 1 ||
      (isGame(entry) ? entry.takesTurns : entry === PARTY && this.parts.teams.areSet) ||
      isAtDesk ||
      seatedAcrossRoom(roster) >= players
    )
      return this.play(entry, undefined, true);
    this.loader.prepare((this.picked = entry));
    this.parts.screens.send('join');
  }

  /** `isPicked`: from a menu, and not by a link or as the same again. */
  play(entry: MenuEntry, players?: number, isPicked = false): void {
    const { camera, screens } = this.parts;
    if (!camera.suits(entry)) return this.loader.refuse(camera.whyUnsuited(entry));
    if (isGame(entry))
      return this.loader.whenLoaded(entry, [entry], () => {
        const spec = this.specFor(entry, players);
        this.open(isPicked ? withTutorial(spec, this.parts) : spec);
      });
    const spec = this.specFor(entry, players);
    const party = this.parties.restore(spec) ?? this.parties.create(spec);
    // All at once, so that no download can fail halfway through the party.
    this.loader.whenLoaded(
      entry,
      party.plan.map(({ game }) => game),
      () => {
        [this.party, this.players] = [party, party.spec.players];
        this.saveParty();
        screens.send('party');
      },
    );
  }

  open(spec: RoundSpec): void {
    if (!this.party?.played) this.scores.startedAt = Date.now();
    this.hasPlayed = true;
    this.saveParty();
    this.players = atOnce(spec);
    this.openStage(spec);
    this.listener.started(spec);
    this.parts.screens.send('play');
  }

  /** From a tutorial to its round, or from a round to what follows it. */
  advance(): void {
    const { round } = this.parts.playfield.stage;
    if (!round?.tutorial) return this.finish();
    this.lessons.teach(undefined);
    const spec = afterTutorial(round, this.parts);
    this.openStage(spec);
    this.listener.practised(spec);
    this.parts.screens.refresh();
  }

  /** Ends the round as it stands. The score is saved first, so that no fault in what follows can lose it. */
  finish(): void {
    const { round } = this.parts.playfield.stage;
    if (!round) return;
    const { game, mode, players, seed, isGentle, short, rules } = round;
    const tally = {
      spec: { game, mode: short?.id ?? mode, players, seed, isGentle, short },
      scores: [...round.scores],
      scorers: this.parts.lineup.scorers,
    };
    const places = short ? [] : this.scores.record(tally);
    this.closeStage();
    this.replays.finish();
    if (!short) return this.showResults({ ...tally, places, stats: rules.stats() });
    this.party?.award(tally.scores);
    if (this.party?.isByTeams) this.parts.teams.rotate();
    this.saveParty();
    this.replays.keepIfBest(Math.max(...tally.scores) / short.par[1]);
    this.listener.ended({ ...tally, places, stats: [] });
    if (this.party?.challenge && !this.party.next) this.endChallenge(this.party, this.party.challenge);
    else this.parts.screens.send('party');
  }

  /** Goes to the podium with the stars so far, if there are any. */
  endParty(): void {
    const { tally } = this;
    if (!tally) return this.parts.screens.send('home');
    const places = this.scores.record(tally);
    if (this.party?.isByTeams) this.parts.lineup.seat([], true);
    this.party = undefined;
    this.saveParty();
    this.closeStage();
    this.replays.presentKept();
    this.showResults({ ...tally, scores: [...tally.scores], stats: [], places, isPodium: true });
  }

  /** Leaves the round or the party, if there is one. What was scored so far still counts among the best. */
  abandon(): void {
    const { tally } = this;
    if (tally) this.scores.record(tally);
    this.closeStage();
    const { party, parts } = this;
    parts.playfield.stage.scenery = this.players = this.party = undefined;
    if (party) this.saveParty();
    if (party?.isByTeams) parts.lineup.seat([]);
    else parts.lineup.dismissTeams();
  }

  private endChallenge({ spec, results, totals }: Party, challenge: Challenge): void {
    const medal = medalFor(results);
    this.listener.won(challenge, medal);
    this.party = undefined;
    this.replays.presentKept();
    const scores = results.length === 1 ? [...results[0].scores] : totals;
    this.showResults({ spec, challenge: { medal, results }, scores, scorers: [], stats: [], places: [] });
  }

  private saveParty(): void {
    this.parties.save(this.party, this.scores.startedAt);
  }

  private showResults(outcome: Outcome): void {
    this.outcome = outcome;
    this.parts.screens.send('results');
    this.listener.ended(outcome);
  }

  private openStage(spec: RoundSpec): void {
    const { ui, audio, playfield } = this.parts;
    ui.hud.open(isInTurns(spec) || spec.tutorial ? 0 : spec.players);
    playfield.stage.open(spec, { ...this.replays.record(ui.hud, audio), lessons: this.lessons }, this.attendance);
  }

  private closeStage(): void {
    this.parts.playfield.stage.close();
    this.parts.ui.hud.close();
    this.lessons.teach(undefined);
  }
}
