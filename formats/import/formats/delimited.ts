import { say } from '../../../messages/values.ts';
import { delimitedRows, findDelimiter } from '../../../study/text/delimited.ts';
import type { Format } from '../source.ts';
import { tableOf } from '../table/header.ts';
import type { Row } from '../table/table.ts';
import { readTabular } from '../tabular.ts';
import { whyUnreadable } from './unreadable.ts';

export const delimited: Format = {
  name: say('format.delimited'),
  recognises: (source) => source.head !== '' && whyUnreadable(source) === undefined,
  read({ text }, reading) {
    const delimiter = findDelimiter(text);
    const table = tableOf(() => rowsOf(text, delimiter), reading);
    if (table.headers.length === 0) throw reading.refusal(say('format.no-rows'));
    // Semicolons part the cells where commas are decimal marks, and there a point may mark thousands.
    return readTabular({ ...table, guarded: true, decimal: delimiter === ';' ? undefined : 'point' }, reading);
  },
};

/** A logger that loses power stops in the middle of a line, and perhaps of a number. */
export function* rowsOf(text: string, delimiter: string): Generator<Row> {
  let held: Row | undefined;
  let narrowest = Infinity;
  let count = 0;
  for (const row of delimitedRows(text, delimiter)) {
    if (held) {
      if (++count > 3) narrowest = Math.min(narrowest, held.cells.length);
      yield held;
    }
    held = row;
  }
  if (!held) return;
  if (/\n\s*$/.test(text.slice(-1000))) return yield held;
  const isCut = narrowest < Infinity && held.cells.length < narrowest;
  yield { ...held, unended: true, fault: isCut ? say('format.last-line-cut') : held.fault };
}
