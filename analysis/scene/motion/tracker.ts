/** A beam's choice among the members of a constellation: it keeps one until that sets, then takes the highest. */

/** The choices start afresh at each whole multiple of this, so they depend on the time alone. */
const RESTART_MS = 4 * 3_600_000;
const STEP_MS = 8000;

/**
 * `heightOf` is how well a member stands at a time, and negative while it is out of sight.
 * The tracker gives the member that is followed, or undefined.
 */
export function trackerOf(
  members: number,
  heightOf: (timeMs: number, member: number) => number,
): (timeMs: number) => number | undefined {
  const next = (timeMs: number, held: number | undefined): number | undefined => {
    if (held !== undefined && heightOf(timeMs, held) >= 0) return held;
    let [best, highest]: [number | undefined, number] = [undefined, 0];
    for (let member = 0; member < members; member++) {
      const height = heightOf(timeMs, member);
      if (height >= highest) [best, highest] = [member, height];
    }
    return best;
  };
  if (members === 1) return (timeMs) => next(timeMs, undefined);

  const choices = new Map<number, (number | undefined)[]>();
  return (timeMs) => {
    const startMs = RESTART_MS * Math.floor(timeMs / RESTART_MS);
    const step = Math.floor((timeMs - startMs) / STEP_MS);
    const held = choices.get(startMs) ?? [];
    choices.set(startMs, held);
    while (held.length <= step) held.push(next(startMs + held.length * STEP_MS, held.at(-1)));
    return next(timeMs, held[step]);
  };
}
