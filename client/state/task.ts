import { signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import type { Value } from '../../messages/values.ts';

export interface TaskState<Reply> {
  working?: boolean;
  cancelled?: boolean;
  reply?: Reply;
  error?: Value;
}

/** One slow question at a time. A new one, or the end of its subject, drops the last and its answer. */
export class Task<Reply> {
  readonly state = signal<TaskState<Reply>>({});
  #controller: AbortController | undefined;

  /** Undefined if it failed, or is no longer wanted. */
  async run(ask: (signal: AbortSignal) => Promise<Reply>): Promise<Reply | undefined> {
    this.#stop({ working: true });
    const controller = new AbortController();
    this.#controller = controller;
    let outcome: TaskState<Reply>;
    try {
      outcome = { reply: await ask(controller.signal) };
    } catch (error) {
      outcome = { error: wordsOf(error) };
    }
    if (controller.signal.aborted) return undefined;
    this.state.value = outcome;
    return outcome.reply;
  }

  cancel(): void {
    this.#stop({ cancelled: true });
  }

  clear(): void {
    this.#stop({});
  }

  #stop(state: TaskState<Reply>): void {
    this.#controller?.abort();
    this.state.value = state;
  }
}
