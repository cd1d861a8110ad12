import english from '../words/languages/en';
import { GAMES } from '../game/games';
import { nextOf } from '../platform/settings';
import { chooseLanguage } from '../words/choose-language';
import type { Words } from '../words/message';
import { say, setLanguage } from '../words/say';
import type { Parts } from './parts';

/** On a slow connection the arcade opens in English after this long, and changes when the language arrives. */
const PATIENCE_MS = 4000;
const ENGLISH: Words = { ...english, ...Object.fromEntries(GAMES.map(({ id, words }) => [id, words])) };

/** Keeps the page in the language that is wanted: the link's or the player's, or else the browser's. */
export class LanguageLoader {
  private asked: string | undefined;
  /** The last that was picked in Settings, if it has not come. The next pick goes on from there. */
  private picked: string | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly onChange: () => void,
  ) {
    setLanguage('en', ENGLISH);
  }

  /** Resolves when there are words to open with. */
  start(): Promise<void> {
    this.parts.config.changed.on(() => void this.update());
    addEventListener('online', () => {
      this.asked = document.documentElement.lang;
      void this.update();
    });
    return Promise.race([this.update(), new Promise<void>((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  }

  /** A language is saved only once it can be shown. */
  async chooseNext(): Promise<void> {
    const tag = (this.picked = nextOf(LANGUAGES, this.picked ?? document.documentElement.lang));
    const language = await download(tag);
    if (tag !== this.picked) return;
    if (!language) return this.parts.ui.notices.show(say('trouble.nextLanguage'));
    this.picked = undefined;
    this.parts.config.keep({ language: tag });
  }

  private get wanted(): string {
    const { language } = this.parts.config.options;
    return chooseLanguage(language ? [language] : [...navigator.languages, navigator.language], LANGUAGES);
  }

  private async update(): Promise<void> {
    const tag = this.wanted;
    if (tag === this.asked) return;
    this.asked = tag;
    const language = await download(tag);
    if (tag !== this.asked) return;
    if (!language) return this.parts.ui.notices.show(say('trouble.language'));
    setLanguage(tag, language);
    document.documentElement.lang = tag;
    this.onChange();
  }
}

/** The arcade's own words and every game's, which the build puts in one file. */
async function download(tag: string): Promise<Words | undefined> {
  if (tag === 'en') return ENGLISH;
  try {
    const [own, ...ofGames] = await Promise.all([
      import(`../words/languages/${tag}.ts`),
      // A game that has not been translated stays in English.
      ...GAMES.map(({ id }) =>
        import(`../game/${id}/words/${tag}.ts`).catch(
          (error) => error.code === 'MODULE_NOT_FOUND' || Promise.reject(error),
        ),
      ),
    ]);
    return {
      ...own.default,
      ...Object.fromEntries(GAMES.map(({ id, words }, at) => [id, ofGames[at].default ?? words])),
    };
  } catch (error) {
    console.warn('A language did not load.', error);
    return undefined;
  }
}
