/** What people call the fields of a study. */
import { ENGLISH } from '../messages/languages.ts';
import { joined, type Phrase, typeEntry, type Value } from '../messages/values.ts';

/** A message whose key is only known as the program runs. */
export function phraseOf(code: string): Phrase | undefined {
  return ENGLISH.has(code) ? { code, values: {} } : undefined;
}

/** A field's label is the message `form.KEY`, or `form.SCOPE.KEY` where a list or a kind of analysis has its own. */
export function fieldLabel(field: (string | number)[], scope?: string): Phrase | undefined {
  for (let end = field.length; end > 0; end--) {
    for (let start = 0; start < end; start++) {
      const key = field.slice(start, end).join('.');
      const label = (start === 0 && phraseOf(`form.${scope}.${key}`)) || phraseOf(`form.${key}`);
      if (label) return label;
    }
  }
  return undefined;
}

export function trail(...steps: (Value | undefined)[]): Value {
  return joined(
    steps.filter((step) => step !== undefined),
    ' › ',
  );
}

/** One of a study's `confirmed`: `climate`, `trigger.FIELD` or `TYPE-ID.FIELD`. A type's id may itself hold a dot. */
export function defaultLabel(name: string): Value {
  const parts = name.split('.');
  const owner = parts.slice(0, -1).join('.');
  const subject = phraseOf(`type.${owner}`) ? typeEntry(owner) : phraseOf(`kind.${owner}`);
  return subject ? trail(subject, fieldLabel(parts.slice(-1), owner)) : (fieldLabel(parts) ?? name);
}
