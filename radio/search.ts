/** The value of a series at a *mark*, a fractional index. */
export function valueAt(series: ArrayLike<number>, mark: number): number {
  const index = Math.floor(mark);
  return mark === index ? series[index] : series[index] + (mark - index) * (series[index + 1] - series[index]);
}

/** The first mark at which a series that never falls reaches a value; beyond its ends, the nearer end. */
export function markOf(series: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = series.length - 1;
  if (value <= series[low]) return low;
  if (value > series[high]) return high;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (series[middle] < value) low = middle;
    else high = middle;
  }
  return low + (value - series[low]) / (series[high] - series[low]);
}

/** In the first `count` of a list that never falls: the first index whose value is above one, or else the last. */
export function firstAbove(rising: ArrayLike<number>, count: number, value: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** By bisection, the last value on the way from `holds` to `fails` at which a test still holds. */
export function lastTrue(test: (x: number) => boolean, holds: number, fails: number, tolerance: number): number {
  while (Math.abs(fails - holds) > tolerance) {
    const middle = (holds + fails) / 2;
    if (test(middle)) holds = middle;
    else fails = middle;
  }
  return holds;
}

/** Where a function with one minimum between `low` and `high` has it, by golden section: 30 steps give a millionth. */
export function leastAt(f: (x: number) => number, low: number, high: number, steps = 30): number {
  const ratio = (Math.sqrt(5) - 1) / 2;
  let best = low + ratio * (high - low);
  let bestValue = f(best);
  for (let i = 0; i < steps; i++) {
    const trial = high - ratio * (high - low);
    const value = f(trial);
    if (value < bestValue) [high, best, bestValue] = [best, trial, value];
    else [low, high] = [high, trial];
  }
  return best;
}
