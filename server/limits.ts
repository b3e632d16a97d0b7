import { IMPORT_LIMITS } from '../formats/import/limits.ts';
import { MAX_CONTAINERS, MAX_NESTING, MAX_VALUES } from '../study/text/json.ts';

const MIB = 2 ** 20;

/** What the server takes on. A study's own limits are in `study/limits.ts`. */
export const SERVER_LIMITS = {
  /** These four have room for any study that can be uploaded, with the request round it. */
  jsonBytes: 257 * MIB,
  /** The members of objects and lists in one JSON body: parsed, each takes far more memory than its text. */
  jsonValues: MAX_VALUES + 100,
  jsonContainers: MAX_CONTAINERS + 100,
  jsonDepth: MAX_NESTING + 4,
  uploadBytes: 256 * MIB,
  /** A file to import is kept on the disk while it is read. */
  importBytes: IMPORT_LIMITS.streamedBytes,
  /** Over all the requests in progress. */
  bodyBytesAtOnce: 512 * MIB,
  /** Previews, questions and full runs are counted apart. */
  runningJobs: 4,
  queuedJobs: 64,
  /** The jobs that belong to the server. */
  runningPerStudy: 3,
  runningInAll: 6,
  jobsInHand: 512,
  explainPlaces: 1000,
  /** Times, multiplied by the members of a constellation. */
  orbitPositions: 100_000,
  keptResultBytes: 256 * MIB,
} as const;
