/** The server's jobs that this page waits for. One request at a time asks after them all. */
import type { JobRequest, JobState, ResultDataReply, SavedStudy } from '../../study/api.ts';
import { call, isRefusal, Refusal, request } from '../api.ts';

/** A job that ends is told of at once, and progress this often. */
const WAIT_MS = 250;
/** Another tab may cancel a job that this one still wants, and a result may be deleted from the disk. */
const MOST_STARTS = 8;
const AS_DATA = { asData: 'true' };

export type JobEvent =
  | { type: 'started' }
  | { type: 'progress'; progress: NonNullable<JobState['progress']> }
  | { type: 'result'; result: ResultDataReply; final: boolean };

let asking: { ids: Set<string>; reply: Promise<JobState[]> } | undefined;
let next: typeof asking;

/** Undefined if the server does not know the job, as after a restart. */
async function stateOf(id: string): Promise<JobState | undefined> {
  if (!next) {
    const ids = new Set<string>();
    const ask = async (): Promise<JobState[]> => {
      // The others that had the last reply get a moment to join in.
      await new Promise((resolve) => setTimeout(resolve));
      [asking, next] = [next, undefined];
      return call('/jobs', { query: { ids: [...ids].join(), waitMs: WAIT_MS, ...AS_DATA } });
    };
    next = { ids, reply: (asking?.reply ?? Promise.resolve()).then(ask, ask) };
  }
  next.ids.add(id);
  return (await next.reply).find((job) => job.id === id);
}

/** The reason with which to abort a job that is to go on without this page. */
export const LEAVE_RUNNING = Symbol();

/** Follows a job to its final result, or throws. To abort cancels the job, unless it is with `LEAVE_RUNNING`. */
export async function* jobEvents(saved: SavedStudy, analysis: string, signal: AbortSignal): AsyncGenerator<JobEvent> {
  const body: JobRequest = { saved, analysis };
  for (let starts = 1; ; starts++) {
    signal.throwIfAborted();
    // Not aborted itself: only its reply tells which job to cancel.
    let job: JobState | undefined = await call<JobState>('/jobs', { body, query: AS_DATA });
    const { id } = job;
    const cancel = (): void => {
      if (signal.reason === LEAVE_RUNNING || job?.state === 'done') return;
      request(`/jobs/${id}`, { method: 'DELETE' }).catch(() => {});
    };
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    try {
      if (job.state !== 'done') yield { type: 'started' };
      for (let shown: string | undefined; job && job.state !== 'cancelled'; job = await stateOf(id)) {
        signal.throwIfAborted();
        if (job.error) throw new Refusal(400, job.error);
        const final = job.state === 'done';
        if (job.progress) yield { type: 'progress', progress: job.progress };
        if (job.result === undefined || (job.result === shown && !final)) continue;
        shown = job.result;
        yield { type: 'result', result: await call(`/results/${shown}`, { query: AS_DATA, signal }), final };
        if (final) return;
      }
    } catch (error) {
      if (!isRefusal(error, 404) || starts >= MOST_STARTS) throw error;
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }
}
