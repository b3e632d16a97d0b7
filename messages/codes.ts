/** The keys of the catalogues, and the placeholders of each, read from the English one by the type checker. */
import type { en } from './en/index.ts';

export type Code = keyof typeof en;

export type Catalogue = Record<Code, string>;

/** The counterpart of one English file: the same keys, and no others. */
export type Translation<English> = Record<keyof English, string>;

/** Braces alternate: one opens an argument, and the next inside it a branch of a plural or a select. */
type InArgument<Text extends string, Before extends boolean> = Text extends `${string}}${infer Rest}`
  ? InArgument<Rest, Before extends true ? false : true>
  : Before;

type NameAt<Text extends string> = Text extends `${infer Head}}${string}`
  ? Head extends `${infer Name},${string}`
    ? Name
    : Head
  : never;

type Names<Text extends string, Inside extends boolean, Found> = Text extends `${infer Head}{${infer Rest}`
  ? InArgument<Head, Inside> extends true
    ? Names<Rest, false, Found>
    : Names<Rest, true, Found | NameAt<Rest>>
  : Found;

export type Placeholders<Key extends Code> = Names<(typeof en)[Key], false, never>;

/** A message that takes no values. */
export type PlainCode = { [Key in Code]: (typeof en)[Key] extends `${string}{${string}` ? never : Key }[Code];
