import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../common/errors.ts';

interface Asked<Reply> {
  /** While `pending`, this is still the reply to the question before. */
  reply?: Reply;
  error?: string;
  pending: boolean;
}

/** Asks again whenever `inputs` change, after `pauseMs` without a change, and drops the question before. */
export function useReply<Reply>(
  ask: (signal: AbortSignal) => Promise<Reply> | undefined,
  inputs: unknown[],
  pauseMs = 0,
): Asked<Reply> {
  const [answer, setAnswer] = useState<{ reply?: Reply; error?: string; inputs?: unknown[] }>({});
  useEffect(() => {
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      const outcome = await Promise.resolve(ask(controller.signal)).then(
        (reply) => ({ reply }),
        (error) => ({ error: messageOf(error) }),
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
