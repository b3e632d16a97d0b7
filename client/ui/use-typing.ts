import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Study } from '../../study/schema/study.ts';
import { editAsOf } from '../state/clashes.ts';
import { study, studyId } from '../state/study.ts';
import { typing } from '../state/typing.ts';

interface Typing {
  set(text: string): void;
  /** Commits the text, if there is any. False if it was refused. */
  finish(): boolean;
  /** Drops it. */
  end(): void;
  isUnderWay(): boolean;
}

type Submit = (text: string) => boolean;

/**
 * Text that is being typed, made known to the page so that a reload or a click elsewhere commits it. It is an edit of
 * the study as it was at the first key: meanwhile another tab may change the field, or shift or delete its entry.
 */
export function useTyping(submit: Submit): Typing {
  const latest = useRef(submit);
  latest.current = submit;
  const typed = useMemo(() => {
    let held: { text: string; base: Study; id?: string; submit: Submit; refused?: boolean } | undefined;
    function end(): void {
      held = undefined;
      if (typing.peek() === finish) typing.value = undefined;
    }
    function finish(): boolean {
      const entered = held;
      if (!entered) return true;
      entered.refused = entered.id === studyId.peek() && !editAsOf(entered.base, () => entered.submit(entered.text));
      if (!entered.refused) end();
      return !entered.refused;
    }
    function set(text: string): void {
      held =
        held && !held.refused
          ? { ...held, text }
          : { text, base: study.peek(), id: studyId.peek(), submit: latest.current };
      typing.value = finish;
    }
    return { set, finish, end, isUnderWay: () => held !== undefined };
  }, []);
  // Not every browser tells a field that is removed that it has lost the focus.
  useEffect(() => () => void (typed.finish() || typed.end()), []);
  return typed;
}
