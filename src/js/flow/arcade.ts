import type { BadOption } from '../config';
import { Signal } from '../core/signal';
import type { Move } from '../input/moves/move';
import { keepScreenAwake } from '../platform/system';
import { atOnce, type RoundSpec } from '../stage/stage';
import { followSettings } from './apply-settings';
import { CameraControl } from './camera/camera-control';
import { shareBudget } from './camera/camera-settings';
import { HeadCount } from './camera/head-count';
import { SceneDefault } from './camera/scene-default';
import { Controls } from './controls';
import { Problems } from './faults/problems';
import { Recovery } from './faults/recovery';
import { Captions } from './feedback/captions';
import { MusicSelector } from './feedback/music-selector';
import { SeatMarker } from './feedback/seat-marks';
import { connectSounds } from './feedback/sounds';
import { protectStorage, showWarnings } from './feedback/warnings';
import { Kiosk } from './kiosk/kiosk';
import { KioskPolicy } from './kiosk/policy';
import { LanguageLoader } from './language-loader';
import { OfflinePlay } from './offline-play';
import { leaveLoadingScreen } from './opening';
import type { AppParts } from './parts';
import { Records } from './players/records';
import { Teams } from './players/teams';
import { Presence } from './presence';
import type { Outcome } from './round/outcome';
import { PauseController } from './round/pause-controller';
import { Progress } from './round/progress';
import { Replays } from './round/replays';
import { Rewards } from './round/rewards';
import { Rounds } from './round/rounds';
import { ScreenMachine } from './screen-machine';
import { isInGame, type ScreenName } from './screen-table';
import { createScreens } from './screens';
import type { ScreenContext } from './screens/context';

/** The screen is kept awake for this long after anyone was there. */
const AWAKE_MS = 120_000;

/** Builds the flow, and says in order what happens in a frame, at a change of screen, and as a round starts and ends. */
export class Arcade {
  readonly screens: ScreenMachine;
  readonly rounds: Rounds;
  readonly replays: Replays;
  readonly recovery: Recovery;
  /** For `window.wavecade`. */
  readonly roundEnded = new Signal<Outcome>();
  private readonly parts: ScreenContext;
  private readonly captions: Captions;
  private readonly music: MusicSelector;
  private readonly controls: Controls;
  private readonly problems: Problems;
  private readonly sceneDefault: SceneDefault;
  private readonly headCount: HeadCount;
  private readonly records: Records;
  private readonly seatMarker: SeatMarker;
  private readonly offline: OfflinePlay;
  private readonly kiosk: Kiosk | undefined;
  private readonly applySettings: () => void;

  constructor(app: AppParts) {
    const { config, policy, input, playfield, ui } = app;
    const screens = (this.screens = new ScreenMachine(ui.screen, policy.hiddenActions, {
      leaving: (to) => ['title', 'attract', 'tour'].includes(to) && this.rounds.abandon(),
      entered: (from) => this.onScreen(from),
    }));
    const parts = {
      ...app,
      screens,
      camera: new CameraControl(config, input.camera),
      presence: new Presence(input),
      teams: new Teams(),
    };
    this.captions = new Captions(parts);
    this.music = new MusicSelector(parts);
    this.controls = new Controls(parts);
    this.problems = new Problems(parts);
    this.offline = new OfflinePlay(parts);
    this.sceneDefault = new SceneDefault(config, input.camera);
    this.records = new Records(parts);
    this.headCount = new HeadCount(config);
    const rewards = new Rewards(parts);
    const pauses = new PauseController(parts);
    const replays = (this.replays = new Replays(parts, this.music));
    const rounds = (this.rounds = new Rounds(parts, replays, this.captions, pauses.attendance, {
      started: (spec) => this.onRoundStart(spec),
      // Someone who has clicked their way through it may be on their way across the room.
      practised: (spec) => pauses.startRound(atOnce(spec)),
      ended: (outcome) => this.onRoundEnd(outcome),
      won: (challenge, medal) => rewards.award(challenge, medal),
      loadFailed: () => this.offline.noteLoadFailure(),
    }));
    this.recovery = new Recovery(parts, rounds, this.problems);
    this.kiosk = policy instanceof KioskPolicy ? new Kiosk(parts, policy, rounds) : undefined;
    const languages = new LanguageLoader(parts, () => {
      ui.reword();
      screens.refresh(true);
      this.problems.render();
    });
    this.parts = { ...parts, rounds, pauses, replays, languages, rewards, progress: new Progress(parts, rewards) };
    this.seatMarker = new SeatMarker(this.parts);
    screens.screens = createScreens(this.parts);

    shareBudget(input.camera, playfield.budget);
    input.camera.webcam.tracked.on(({ picture }) => playfield.set.noteBrightness(picture.brightness));
    connectSounds(this.parts);
    protectStorage(parts);
    keepScreenAwake(() => policy.isUnattended || parts.presence.wasHereWithin(AWAKE_MS));
    this.applySettings = followSettings(this.parts);
  }

  /** For a script on the page. While it listens, the camera is set as for a game that uses moves. */
  onMove(listener: (move: Move) => void): () => void {
    const stop = this.parts.input.camera.moves.made.on(listener);
    this.applySettings();
    return () => {
      stop();
      this.applySettings();
    };
  }

  async open(badOptions: readonly BadOption[]): Promise<void> {
    const { languages, playfield, screens, camera } = this.parts;
    await languages.start();
    showWarnings(this.parts, badOptions);
    screens.start();
    await playfield.display.start();
    const installing = this.offline.start();
    camera.start();
    leaveLoadingScreen(this.parts, this.problems);
    await installing;
  }

  beforeRules(now: number, elapsedMs: number): void {
    this.controls.update(now, elapsedMs);
    this.parts.pauses.update(elapsedMs);
    this.headCount.update(this.parts.input.camera.roster, elapsedMs);
    this.rounds.followSeats();
    this.records.update(elapsedMs);
    this.sceneDefault.update(elapsedMs, isInGame(this.screens.current));
  }

  afterRules(now: number, elapsedMs: number): void {
    const { screens, ui, playfield, input, pauses } = this.parts;
    // Across the room nobody shares a hand, so only the player whose turn it is may pick a game's own buttons.
    const isByTurns = screens.current === 'playing' && input.camera.roster.isAcrossRoom;
    ui.handMenu.onlyPlayer = isByTurns ? ui.hud.turn : undefined;
    ui.handMenu.mayRest = !this.headCount.isGathering && !ui.unlock.isShowing;
    ui.handMenu.update(elapsedMs, screens.current === 'playing');
    screens.screen?.update?.(elapsedMs);
    this.kiosk?.update(elapsedMs);
    this.parts.rewards.update(elapsedMs);
    this.captions.update(now, pauses.isWaiting);
    this.seatMarker.update(elapsedMs);
    const { round } = playfield.stage;
    if (round) ui.hud.arrange(input.camera.roster.lanes);
    if (round) ui.hud.update(round.scores, round.timeLeft, elapsedMs);
    this.music.update();
  }

  afterDrawing(elapsedMs: number): void {
    if (this.screens.current === 'playing' && this.parts.playfield.stage.isRunning) this.replays.update(elapsedMs);
  }

  private onScreen(from: ScreenName): void {
    const { playfield, ui, input, progress } = this.parts;
    const { current } = this.screens;
    playfield.stage.isRunning = current === 'playing' || current === 'attract';
    ui.notices.isQuiet = current === 'attract';
    if (!isInGame(current)) input.deviceSeats.close();
    this.records.write();
    this.replays.noteScreen();
    this.controls.noteScreen(from);
    progress.noteScreen(from);
    this.offline.noteScreen();
    this.applySettings();
  }

  private onRoundStart(spec: RoundSpec): void {
    const [{ game }, players] = [spec, atOnce(spec)];
    const { input, pauses, progress, playfield } = this.parts;
    input.deviceSeats.open(players, Boolean(game.hasLanes || game.isByBody));
    pauses.startRound(players);
    progress.startRound(game);
    playfield.budget.noteRound();
  }

  /** Also for each of a party's rounds, and for the party itself. */
  private onRoundEnd(outcome: Outcome): void {
    this.music.end(outcome);
    this.offline.noteRoundEnd();
    this.roundEnded.emit(outcome);
  }
}
