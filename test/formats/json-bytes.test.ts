import { expect, test } from 'vitest';
import { jsonBytes } from '../../formats/export/json-bytes.ts';

test.each([0, 1, 2000, 2001, 4500])('a list of %i items is written as JSON.stringify writes it', (length) => {
  const list = Array.from({ length }, (_, i) => (i % 7 ? { i, name: 'Łódź 𝛼' } : null));
  const members = { before: 'a"b', absent: undefined, list, after: { list: [1] }, none: null };
  for (const mostHeldBytes of [undefined, 30]) {
    const bytes = jsonBytes(
      { ...members, list: { [Symbol.iterator]: () => list.values() } },
      { end: '\n', mostHeldBytes },
    );
    expect(new TextDecoder().decode(bytes)).toBe(`${JSON.stringify(members)}\n`);
  }
});
