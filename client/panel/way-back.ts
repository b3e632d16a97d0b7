/** Brings the reader back to the row of the entry that was open. */
import { useLayoutEffect, useState } from 'preact/hooks';
import { type Entry, listOf } from '../../study/entries.ts';
import { suggestFocus } from '../focus.ts';
import { study, studyId } from '../state/study.ts';
import { nameOf } from '../state/terminals.ts';
import type { ListName, Selection } from '../state/view.ts';

interface Left {
  list: ListName;
  entry: Entry;
}

let opened: (Selection & { studyId?: string }) | undefined;

export function noteOpened(selected: Selection): void {
  opened = { ...selected, studyId: studyId.peek() };
}

function lastOpened(): Left | undefined {
  if (!opened || opened.studyId !== studyId.peek()) return undefined;
  const { list, id } = opened;
  const entry = listOf(study.peek(), list).find((one) => one.id === id);
  return entry && { list, entry };
}

function rowOf({ list, entry }: Left): HTMLElement | undefined {
  return [...document.querySelectorAll<HTMLElement>('.panel .row-main')].find((row) => {
    const analysis = row.parentElement?.dataset.analysis;
    if (list === 'analyses') return analysis === entry.id;
    return analysis === undefined && row.querySelector('.clip')?.textContent === nameOf(entry);
  });
}

/** The entry that was left, for the overview's first drawing only, which must show its row. */
export function useWayBack(): Left | undefined {
  const [left, setLeft] = useState(lastOpened);
  useLayoutEffect(() => {
    if (left) suggestFocus(rowOf(left));
    opened = undefined;
    setLeft(undefined);
  }, []);
  return left;
}
