const MIB = 2 ** 20;

/** What the server takes on. A study's own limits are in `study/schema/fields.ts`. */
export const SERVER_LIMITS = {
  jsonBytes: 200 * MIB,
  /** Objects, lists and their members in one JSON body: parsed, each takes far more memory than its text. */
  jsonValues: 12_000_000,
  jsonDepth: 64,
  uploadBytes: 256 * MIB,
  /** Over all the requests in progress. */
  bodyBytesAtOnce: 512 * MIB,
  /** Previews, questions and full runs are counted apart. */
  runningJobs: 4,
  queuedJobs: 64,
  explainPlaces: 1000,
  keptResultBytes: 256 * MIB,
} as const;
