import { Piscina } from 'piscina';
import { InputError } from '../../common/errors.ts';
import type { Imported } from '../../study/import/types.ts';
import { codeOf } from '../refusal.ts';
import { toError } from './failure.ts';
import { WORKER_FILE } from './lane.ts';
import type { ImportReply, ImportRequest } from './messages.ts';

const HEAP_MIB = 3072;

/** Reads users' files on a thread of its own, so that a large one neither stalls the server nor exhausts its memory. */
export class Importer {
  readonly #thread = new Piscina<ImportRequest, ImportReply>({
    filename: WORKER_FILE,
    name: 'readFile',
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: 30_000,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MIB },
  });

  constructor() {
    // A thread that dies between two files is simply replaced.
    this.#thread.on('error', () => {});
  }

  async read(request: ImportRequest, signal: AbortSignal): Promise<Imported> {
    const reply = await this.#thread.run(request, { signal }).catch((error) => {
      if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new InputError(`${request.fileName}: reading it takes over ${HEAP_MIB} MiB of memory. Split the file.`);
    });
    if ('failure' in reply) throw toError(reply.failure);
    return reply.imported;
  }

  close(): Promise<void> {
    return this.#thread.destroy();
  }
}
