/** Reserves an array for good. Memory is not cleared, so the pages that a job never reaches cost nothing. */
export function column<T>(length: i32): StaticArray<T> {
  // The odd extra keeps the columns from competing for the same lines of the cache.
  return changetype<StaticArray<T>>(heap.alloc((length as usize) * sizeof<T>() + 320));
}
