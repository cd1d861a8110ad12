import { Signal } from './core/signal';
import type { RendererKind } from './engine/display';
import { choicesOf, type MenuEntry } from './game-kit/contract';
import { CHOICES, DEFAULT_SETTINGS, nextOf, type ChoiceName, type Settings } from './platform/settings';
import type { Store } from './platform/store';
import type { TrackerOptions } from './tracking/page/tracker';
import type { Sense } from './tracking/shared/settings';

export interface Options extends Settings, TrackerOptions {
  sense: Sense;
  extraDebug: boolean;
  kiosk: boolean;
  /** A round to start without a menu. */
  game: string | undefined;
  /** The link's, for any game that has it. */
  mode: string;
  /** Chosen on the title screen, by game. */
  modes: Readonly<Record<string, string>>;
  players: number;
  /** Undefined makes every round different. */
  seed: number | undefined;
  renderer: RendererKind | 'auto';
}

const DEFAULTS: Options = {
  ...DEFAULT_SETTINGS,
  shouldUseCamera: true,
  extraDebug: false,
  kiosk: false,
  game: undefined,
  mode: '',
  modes: {},
  players: 1,
  seed: undefined,
  sense: 'auto',
  tracker: 'auto',
  inference: 'auto',
  model: 'auto',
  renderer: 'auto',
};

interface Reader {
  read(text: string): unknown;
  /** The values that it takes, if they can be listed. */
  choices?: string[];
  /** In a link, if that is not the option's own. */
  name?: string;
}

/** An option of the link that was ignored, as it was written. Without `choices`, it takes a whole number. */
export interface BadOption {
  option: string;
  choices: string[] | undefined;
}

const LANGUAGE_OPTION = 'lang';

const FLAG: Reader = {
  read: (text) => (/^(|1|true|yes|on)$/.test(text) ? true : /^(0|false|no|off)$/.test(text) ? false : undefined),
  choices: ['true', 'false'],
};
const WHOLE_NUMBER: Reader = { read: (text) => (/^-?\d{1,15}$/.test(text) ? Number(text) : undefined) };

function oneOf(values: readonly (string | number)[]): Reader {
  return { read: (text) => values.find((value) => String(value) === text), choices: values.map(String) };
}

/** Unknown names are ignored, since links pick up tracking parameters. A bad value is reported. */
export function readUrlOptions(
  search: string,
  games: readonly MenuEntry[],
): { options: Partial<Options>; badOptions: BadOption[] } {
  const { modes, players } = choicesOf(games);
  const readers: Partial<Record<keyof Options, Reader>> = {
    shouldUseCamera: FLAG,
    extraDebug: FLAG,
    kiosk: FLAG,
    game: oneOf(games.map(({ id }) => id)),
    mode: oneOf(Object.keys(modes)),
    players: oneOf(players),
    seed: WHOLE_NUMBER,
    language: { name: LANGUAGE_OPTION, read: (text) => text },
    video: oneOf(CHOICES.video),
    reach: oneOf(CHOICES.reach),
    sense: oneOf(['auto', 'finger', 'arm']),
    tracker: oneOf(['auto', 'worker', 'classic']),
    inference: oneOf(['auto', 'cpu', 'gpu']),
    model: oneOf(['auto', 'lite', 'full']),
    renderer: oneOf(['auto', 'webgl', 'canvas']),
  };
  const options: Record<string, unknown> = {};
  const badOptions: BadOption[] = [];
  for (const [given, text] of new URLSearchParams(search)) {
    const [name, reader] =
      Object.entries(readers).find(([known, { name = known }]) => name.toLowerCase() === given.toLowerCase()) ?? [];
    if (!name || !reader) continue;
    const value = reader.read(text.trim().toLowerCase());
    if (value !== undefined) options[name] = value;
    else badOptions.push({ option: `${name}=${text.slice(0, 40)}`, choices: reader.choices });
  }
  return { options, badOptions };
}

/** The options in force: the URL's, then the saved settings, then the defaults; and later, whatever is changed. */
export class Config {
  readonly changed = new Signal();
  /** The player has changed a setting that the link names, by this name. A reload must not bring the link's back. */
  readonly overruled = new Signal<string>();
  readonly options: Options;
  private saved: Partial<Settings>;

  constructor(
    private readonly fromUrl: Partial<Options>,
    readonly store: Store,
  ) {
    this.options = { ...DEFAULTS, ...store.save.settings, ...fromUrl };
    this.saved = { ...store.save.settings };
  }

  /** This visit's choice, or else the link's, or else the last visit's. A link to a game gives the same round to everybody. */
  modeOf({ id, modes }: Pick<MenuEntry, 'id' | 'modes'>): string {
    const names = Object.keys(modes);
    const { mode, game, lastPlayed, kiosk } = this.options;
    const last = game === id || kiosk ? [] : lastPlayed.split(',');
    return (
      this.options.modes[id] ??
      names.find((name) => name === mode) ??
      names.find((name) => last.includes(`${id}/${name}`)) ??
      names[0]
    );
  }

  /** For this visit only. */
  set(change: Partial<Options>): void {
    Object.assign(this.options, change);
    this.changed.emit();
  }

  /** A default for this visit, unless the link or the player has chosen. */
  suggest<Name extends keyof Settings>(name: Name, value: Settings[Name]): void {
    const isChosen = name in this.fromUrl || name in this.store.save.settings;
    if (!isChosen && this.options[name] !== value) this.set({ [name]: value });
  }

  /** Each pick of a setting's button steps to its next value, which suits a hand. */
  step(name: ChoiceName): void {
    this.keep({ [name]: nextOf<unknown>(CHOICES[name], this.options[name]) });
  }

  /** For later visits too. */
  keep(change: Partial<Settings>): void {
    Object.assign(this.saved, change);
    this.store.update((save) => Object.assign(save.settings, change));
    for (const name of Object.keys(change))
      if (name in this.fromUrl) this.overruled.emit(name === 'language' ? LANGUAGE_OPTION : name);
    this.set(change);
  }

  /** Takes up what another tab or an import has changed. Neither may open a camera here, or show what the link hides. */
  followSave(): void {
    const { settings } = this.store.save;
    const changes = Object.entries(settings).filter(
      ([name, value]) =>
        value !== this.saved[name as keyof Settings] &&
        (name === 'shouldUseCamera' ? value === false : !(name in this.fromUrl)),
    );
    this.saved = { ...settings };
    if (changes.length > 0) this.set(Object.fromEntries(changes));
  }

  /** Undoes what a kiosk's visitor can change. */
  resetChoices(): void {
    const { modes, players, blade } = { ...DEFAULTS, ...this.fromUrl };
    this.set({ modes, players, blade });
  }
}
