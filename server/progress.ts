const EVERY_MS = 100;

/** Tells whether a report of progress is worth showing: the first of a stage is, and then a few a second. */
export function progressFilter(): (stage: string) => boolean {
  let last = { stage: '', atMs: 0 };
  return (stage) => {
    const atMs = performance.now();
    if (stage === last.stage && atMs - last.atMs < EVERY_MS) return false;
    last = { stage, atMs };
    return true;
  };
}
