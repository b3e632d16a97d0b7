/** The jobs that belong to the server. Each goes on when its client leaves, and is known by a digest of its inputs. */
import { EventEmitter, once } from 'node:events';
import { LRUCache } from 'lru-cache';
import PQueue from 'p-queue';
import { say } from '../../messages/values.ts';
import type { JobState } from '../../study/api.ts';
import type { Study } from '../../study/schema/study.ts';
import type { TerrainStore } from '../../terrain/store.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { bytesOf, digestOf, piecesOf } from '../store/pieces.ts';
import type { JobNote, Jobs } from './jobs.ts';
import { programDigest } from './program-digest.ts';
import { RESULT_PART, type ResultCache } from './result-cache.ts';

export interface BoardJob extends Omit<JobState, 'error' | 'progress'> {
  /** The study, cut down to what the analysis reads. */
  inputs: Study;
  progress?: Extract<JobNote, { type: 'progress' }>['progress'];
  error?: unknown;
}

const { runningPerStudy, runningInAll, jobsInHand, keptResultBytes } = SERVER_LIMITS;
const ENDED_KEPT = 512;
/** How long a server that is told to stop waits for the results that it is writing. */
const LAST_WRITES_MS = 5000;

export class JobBoard {
  readonly #parts: { jobs: Jobs; store: TerrainStore; cache: ResultCache };
  readonly #program = programDigest();
  /** Until its result is on the disk, so also for a moment after it is `done`. */
  readonly #inHand = new Map<string, { job: BoardJob; control: AbortController; ended: Promise<void> }>();
  readonly #ended = new LRUCache<string, BoardJob>({ max: ENDED_KEPT });
  readonly #results = new LRUCache<string, Uint8Array>({
    maxSize: keptResultBytes,
    sizeCalculation: ({ length }) => length,
  });
  /** Each study has its own, so that the jobs of one that was left do not hold up the one in view. */
  readonly #queues = new Map<string, PQueue>();
  readonly #all = new PQueue({ concurrency: runningInAll });
  readonly #events = new EventEmitter().setMaxListeners(0);

  constructor(parts: { jobs: Jobs; store: TerrainStore; cache: ResultCache }) {
    this.#parts = parts;
    // A failure shows when the first job is asked for.
    this.#program.catch(() => {});
  }

  /** The job that is under way on these inputs, or one that is done at once from the disk, or else a new one. */
  async submit(study: string, analysis: string, inputs: Study): Promise<BoardJob> {
    const { store, cache } = this.#parts;
    const pieces = piecesOf(inputs);
    const [program, terrain] = await Promise.all([this.#program, store.stamp()]);
    const id = digestOf([JSON.stringify([program, terrain, analysis, pieces.map(({ digest }) => digest)])]);
    const kept = this.#inHand.has(id) ? undefined : await cache.header(id);
    const known = this.#inHand.get(id);
    if (known) return known.job;

    const job: BoardJob = { id, study, analysis, inputs, state: 'waiting' };
    if (kept && store.hasTiles(kept.tiles)) {
      this.#ended.set(id, Object.assign(job, { state: 'done', result: kept.key }));
      return job;
    }
    if (this.#inHand.size >= jobsInHand) throw new Refusal(503, say('server.queue-full', { count: jobsInHand }));
    const control = new AbortController();
    const queue = this.#queues.get(study) ?? new PQueue({ concurrency: runningPerStudy });
    this.#queues.set(study, queue);
    const work = (): Promise<void> => this.#work(job, terrain, () => Buffer.concat(bytesOf(pieces)), control.signal);
    this.#inHand.set(id, { job, control, ended: queue.add(() => this.#all.add(work)) });
    return job;
  }

  async #work(job: BoardJob, terrain: string, text: () => Uint8Array, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    const { jobs, cache } = this.#parts;
    const note = (told: JobNote): void => {
      if (told.type === 'progress') job.progress = told.progress;
      else if (told.type === 'outdated') this.cancel(job.id);
      else {
        this.#results.set(told.key, told.json);
        job.result = told.key;
        if (told.final) this.#end(job, 'done');
      }
    };
    try {
      job.state = 'running';
      await jobs.job(
        { id: job.id, text: text(), analysis: job.analysis, terrain, cache: cache.settings },
        { signal, note },
      );
    } catch (error) {
      if (job.state === 'running') this.#end(Object.assign(job, { error }), 'failed');
    }
    if (this.#inHand.get(job.id)?.job === job) this.#inHand.delete(job.id);
  }

  #end(job: BoardJob, state: BoardJob['state']): void {
    Object.assign(job, { state, progress: undefined });
    this.#ended.set(job.id, job);
    this.#events.emit('ended');
  }

  get(id: string): BoardJob | undefined {
    return this.#inHand.get(id)?.job ?? this.#ended.get(id);
  }

  unfinished(): BoardJob[] {
    return [...this.#inHand.values()].map(({ job }) => job).filter(isUnfinished);
  }

  /** Resolves when one of the jobs is not under way, or after `waitMs`. */
  async anyEnded(ids: string[], waitMs: number): Promise<void> {
    const signal = AbortSignal.timeout(waitMs);
    while (ids.length > 0 && !signal.aborted && ids.every((id) => isUnfinished(this.get(id))))
      await once(this.#events, 'ended', { signal }).catch(() => {});
  }

  cancel(id: string): void {
    const held = this.#inHand.get(id);
    if (!held || !isUnfinished(held.job)) return;
    this.#inHand.delete(id);
    this.#end(held.job, 'cancelled');
    held.control.abort();
  }

  /** A `ResultDataReply` as JSON, if it is still kept. */
  async result(key: string): Promise<Uint8Array | undefined> {
    return this.#results.get(key) ?? this.#parts.cache.part(key, RESULT_PART);
  }

  async close(): Promise<void> {
    for (const { id } of this.unfinished()) this.cancel(id);
    const writes = Promise.all([...this.#inHand.values()].map(({ ended }) => ended));
    await Promise.race([writes, new Promise((resolve) => setTimeout(resolve, LAST_WRITES_MS).unref())]);
  }
}

function isUnfinished(job: BoardJob | undefined): boolean {
  return job?.state === 'waiting' || job?.state === 'running';
}
