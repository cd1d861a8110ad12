// The shape of a language, all of it worked out from the English.
import type english from './languages/en';

/** Each game's `words/en.ts` adds its section, under the game's id. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface GameWords {}

type Own = typeof english;
type English = Own & GameWords;

/** `{name}` takes a value, and `[name]` a picture. One that depends on `{count}` has a form for each plural category. */
export type Message = string | ({ other: string } & { [Form in Intl.LDMLPluralRule]?: string });

/** The arcade's own words, without the games'. */
export type Language = { [Section in keyof Own]: Record<keyof Own[Section], Message> };
/** Messages by section and key. */
export type Words = Record<string, Record<string, Message>>;

export type MessageId = { [Section in keyof English]: `${Section}.${keyof English[Section] & string}` }[keyof English];

type InEnglish<Id> = Id extends `${infer Section extends keyof English}.${infer Key}`
  ? English[Section][Key & keyof English[Section]]
  : never;

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : Text extends { other: infer Other }
    ? 'count' | Placeholders<Other>
    : never;

export type Value = string | number | readonly (string | number)[];

/** What must be given with a message: nothing, or a value for each placeholder. */
export type Values<Id> = [Placeholders<InEnglish<Id>>] extends [never]
  ? []
  : [Record<Placeholders<InEnglish<Id>>, Value>];

/** A message that takes no values, so that its id can stand in a table. */
export type Phrase = { [Id in MessageId]: Values<Id> extends [] ? Id : never }[MessageId];
