import type { Value } from '../../messages/values.ts';
import type { Fact } from '../../study/results/result.ts';
import { factValue } from '../../study/results/words.ts';
import { wording } from './audience.ts';

/** Facts as indented lines, with their values in a column. */
export function factLines(facts: Fact<Value>[]): string[] {
  const text = (value: Value): string => wording().text(value);
  const width = Math.max(...facts.map(({ label }) => text(label).length));
  return facts.map((fact) => {
    const { label, value, note } = fact;
    const short = typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(7)) : value;
    return `  ${text(label).padEnd(width)}  ${text(factValue({ ...fact, value: short }))}${note ? `  (${text(note)})` : ''}`;
  });
}
