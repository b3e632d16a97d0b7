import { useEffect, useState } from 'preact/hooks';
import { wordsOf } from '../../common/errors.ts';
import type { Value } from '../../messages/values.ts';

interface Asked<Reply> {
  /** While `pending`, this is still the reply to the question before. */
  reply?: Reply;
  error?: Value;
  pending: boolean;
}

/** Asks again whenever `inputs` change, after `pauseMs` without a change, and drops the question before. */
export function useReply<Reply>(
  ask: (signal: AbortSignal) => Promise<Reply | undefined> | undefined,
  inputs: unknown[],
  pauseMs = 0,
): Asked<Reply> {
  const [answer, setAnswer] = useState<{ reply?: Reply; error?: Value; inputs?: unknown[] }>({});
  useEffect(() => {
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      const outcome = await Promise.resolve(ask(controller.signal)).then(
        (reply) => ({ reply }),
        (error) => ({ error: wordsOf(error) }),
      );
      if (!controller.signal.aborted) setAnswer({ ...outcome, inputs });
    }, pauseMs);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, inputs);
  const pending = inputs.some((input, i) => !answer.inputs || !Object.is(input, answer.inputs[i]));
  return { reply: answer.reply, error: pending ? undefined : answer.error, pending };
}
