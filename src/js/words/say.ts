// Every word that a player meets goes through here, in the one language of the page.
import english from './languages/en';
import type { Message, MessageId, Value, Values, Words } from './message';

let current = prepare('en', english);

export function setLanguage(tag: string, language: Words): void {
  current = prepare(tag, language);
}

export function say<Id extends MessageId>(id: Id, ...given: Values<Id>): string {
  const [values] = given as [Record<string, Value>?];
  const message = current.messages[id];
  const text =
    typeof message === 'string' ? message : (message[current.plurals.select(Number(values?.count))] ?? message.other);
  return values ? text.replace(/\{(\w+)\}/g, (_, name: string) => format(values[name])) : text;
}

/** Two whole sentences, with the space between them that the language has. */
export function sentences(first: string, second: string): string {
  return say('common.twoSentences', { first, second });
}

export function formatNumber(value: number): string {
  return current.numbers.format(value);
}

/** Points that are won or lost, with their sign. */
export function formatGain(points: number): string {
  return `${points < 0 ? '−' : '+'}${formatNumber(Math.abs(points))}`;
}

export function formatShare(share: number): string {
  return current.shares.format(share);
}

export function formatList(items: readonly string[], type: 'conjunction' | 'disjunction' = 'conjunction'): string {
  // Safari 14.0 has none.
  return Intl.ListFormat ? new Intl.ListFormat(current.tag, { type }).format(items) : items.join(', ');
}

export function badgeOf(player: number): string {
  return say('common.badge', { player: player + 1 });
}

function format(value: Value): string {
  if (typeof value === 'object') return formatList(value.map(format));
  return typeof value === 'number' ? formatNumber(value) : value;
}

interface Prepared {
  tag: string;
  messages: Record<string, Message>;
  plurals: Intl.PluralRules;
  numbers: Intl.NumberFormat;
  shares: Intl.NumberFormat;
}

/** Some words are said on every frame, and a formatter is slow to make. */
function prepare(tag: string, language: Words): Prepared {
  const messages = Object.entries(language).flatMap(([section, entries]) =>
    Object.entries<Message>(entries).map(([key, message]) => [`${section}.${key}`, message] as const),
  );
  return {
    tag,
    messages: Object.fromEntries(messages),
    plurals: new Intl.PluralRules(tag),
    numbers: new Intl.NumberFormat(tag),
    shares: new Intl.NumberFormat(tag, { style: 'percent' }),
  };
}
