import type { Fact } from '../../study/results/result.ts';

/** Facts as indented lines, with their values in a column. */
export function factLines(facts: Fact[]): string[] {
  const width = Math.max(...facts.map(({ label }) => label.length));
  return facts.map(({ label, value, unit, note }) => {
    const shown = typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(7)) : value;
    return `  ${label.padEnd(width)}  ${shown}${unit ? ` ${unit}` : ''}${note ? `  (${note})` : ''}`;
  });
}
