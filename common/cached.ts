/** A function of a key that remembers its last values. */
export function cached<Value, Key = string>(most: number): (key: Key, make: () => Value) => Value {
  const values = new Map<Key, Value>();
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
