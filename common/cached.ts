/** A function of a key that remembers its last values. */
export function cached<Value>(most: number): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= most) values.clear();
      value = make();
      values.set(key, value);
    }
    return value;
  };
}
