// Arithmetic on four single-precision numbers at once. AssemblyScript has no operators for them.

export function all(x: f32): v128 {
  return f32x4.splat(x);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

export function plus(a: v128, b: f32): v128 {
  return add(a, all(b));
}

export function times(a: v128, b: f32): v128 {
  return mul(a, all(b));
}

/** `base + slope · x`. */
export function linear(base: f32, slope: f32, x: v128): v128 {
  return plus(times(x, slope), base);
}

/** From `a` at a share of 0 to `b` at a share of 1. */
export function mix(a: v128, b: v128, share: v128): v128 {
  return add(a, mul(share, sub(b, a)));
}

export function sqrt(x: v128): v128 {
  return f32x4.sqrt(x);
}

/** A NaN in `b` gives `a`. */
export function min(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

/** A NaN in `b` gives `a`. */
export function max(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

export function atLeast(x: v128, least: f32): v128 {
  return max(x, all(least));
}

export function atMost(x: v128, most: f32): v128 {
  return min(x, all(most));
}

/** A mask of the lanes in which `x` is above the limit. */
export function above(x: v128, limit: f32): v128 {
  return f32x4.gt(x, all(limit));
}

export function below(x: v128, limit: f32): v128 {
  return f32x4.lt(x, all(limit));
}

export function choose(mask: v128, then: v128, otherwise: v128): v128 {
  return v128.bitselect(then, otherwise, mask);
}

/** `x` where the mask is set, else 0. */
export function where(mask: v128, x: v128): v128 {
  return v128.and(mask, x);
}

export function some(mask: v128): bool {
  return v128.any_true(mask);
}

/** The four values of a column from `at` on. */
export function read(column: StaticArray<f32>, at: i32): v128 {
  return v128.load(changetype<usize>(column) + ((at as usize) << 2));
}

export function write(column: StaticArray<f32>, at: i32, values: v128): void {
  v128.store(changetype<usize>(column) + ((at as usize) << 2), values);
}
