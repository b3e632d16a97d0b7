import { useRef } from 'preact/hooks';
import { rowOrigins } from '../../study/edits/rows.ts';

let made = 0;

/** A key for each row that stays with it when another tab adds or removes rows, and so do the focus and typed text. */
export function useRowKeys(rows: readonly object[]): number[] {
  const last = useRef({ rows: [] as readonly object[], keys: [] as number[] });
  const before = last.current;
  if (before.rows !== rows) {
    const origins = rowOrigins(before.rows, rows);
    last.current = { rows, keys: rows.map((_, j) => before.keys[origins?.[j] ?? j] ?? made++) };
  }
  return last.current.keys;
}
