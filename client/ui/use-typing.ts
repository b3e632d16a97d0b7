import { useMemo, useRef } from 'preact/hooks';
import { typing } from '../state/typing.ts';

interface Typing {
  set(text: string): void;
  /** Commits the text, if there is any. False if it was refused. */
  finish(): boolean;
  /** Drops it. */
  end(): void;
  isUnderWay(): boolean;
}

/** Text that is being typed, made known to the page so that a reload or a click elsewhere commits it. */
export function useTyping(submit: (text: string) => boolean): Typing {
  const latest = useRef(submit);
  latest.current = submit;
  return useMemo(() => {
    let held: string | undefined;
    function end(): void {
      held = undefined;
      if (typing.peek() === finish) typing.value = undefined;
    }
    function finish(): boolean {
      if (held === undefined) return true;
      const taken = latest.current(held);
      if (taken) end();
      return taken;
    }
    function set(text: string): void {
      held = text;
      typing.value = finish;
    }
    return { set, finish, end, isUnderWay: () => held !== undefined };
  }, []);
}
