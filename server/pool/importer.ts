import type { Piscina } from 'piscina';
import { InputError } from '../../common/errors.ts';
import type { ImportData } from '../../formats/import/types.ts';
import { quantity, say } from '../../messages/values.ts';
import { codeOf } from '../refusal.ts';
import { withTightHeap } from '../tight-heap.ts';
import { toError } from './failure.ts';
import type { ImportReply, ImportRequest } from './messages.ts';
import { oneThread } from './one-thread.ts';

const HEAP_MIB = 3072;
const PROGRESS_EVERY_MS = 250;

/** Reads users' files on a thread of its own, so that a large one neither stalls the server nor exhausts its memory. */
export class Importer {
  #thread: Piscina<ImportRequest, ImportReply> | undefined;

  async read(request: ImportRequest, signal: AbortSignal, onProgress?: (share: number) => void): Promise<ImportData> {
    this.#thread ??= oneThread({ name: 'readFile', heapMiB: HEAP_MIB });
    const progress = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
    const timer = setInterval(() => onProgress?.(progress[0]), PROGRESS_EVERY_MS);
    const thread = this.#thread;
    const reply = await withTightHeap(() => thread.run({ ...request, progress }, { signal }))
      .finally(() => clearInterval(timer))
      .catch((error) => {
        if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
        throw new InputError(say('import.out-of-memory', { file: request.fileName, limit: quantity(HEAP_MIB, 'MiB') }));
      });
    if ('failure' in reply) throw toError(reply.failure);
    return reply.imported;
  }

  async close(): Promise<void> {
    await this.#thread?.destroy();
  }
}
