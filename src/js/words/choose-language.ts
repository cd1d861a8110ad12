/** The first of the wishes that one of the languages meets, or else English. `pt-BR` is met by `pt`, but `zh-TW` not by `zh-Hans`. */
export function chooseLanguage(wishes: readonly string[], languages: readonly string[]): string {
  const meeting = (wish: string): string | undefined => languages.find((tag) => writingOf(tag) === writingOf(wish));
  return wishes.map(meeting).find(Boolean) ?? 'en';
}

function writingOf(tag: string): string {
  try {
    const { language, script } = new Intl.Locale(tag.replace('_', '-')).maximize();
    return `${language}-${script}`;
  } catch (error) {
    console.debug('That is no language tag.', error);
    return tag;
  }
}
