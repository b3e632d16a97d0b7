import type { Value } from '../../messages/values.ts';
import type { Wording } from '../../messages/wording.ts';
import type { ImportData, Imported } from './types.ts';

/** An import in one language. Its entries, options and remarks are the same in all. */
export function importInWords({ table, ...data }: ImportData, wording: Wording): Imported {
  const text = (value: Value): string => wording.text(value);
  const termsIn = (terms?: Record<string, Value>): { terms?: Record<string, string> } =>
    terms ? { terms: Object.fromEntries(Object.entries(terms).map(([code, term]) => [code, text(term)])) } : {};
  return {
    ...data,
    format: text(data.format),
    choices: data.choices.map(({ terms, ...one }) => ({
      ...one,
      label: text(one.label),
      reason: text(one.reason),
      ...termsIn(terms),
    })),
    questions: data.questions.map(({ terms, ...one }) => ({ ...one, text: text(one.text), ...termsIn(terms) })),
    notes: data.notes.map(text),
    defaulted: data.defaulted.map((one) => ({ ...one, message: text(one.message) })),
    badRows: data.badRows.map((one) => ({ ...one, message: text(one.message) })),
    ...(table && {
      table: {
        ...table,
        headers: table.headers.map(text),
        fields: table.fields.map((one) => ({ ...one, label: text(one.label) })),
      },
    }),
  };
}
