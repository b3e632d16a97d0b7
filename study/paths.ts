/** A place in the study, such as `['stations', 0, 'lat']`. */
export type Path = readonly (string | number)[];

type Container = Record<string | number, unknown>;

export function getIn(root: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Container | undefined)?.[key], root);
}

/** A copy with one value changed, sharing all the rest. `undefined` removes it, and any object that this empties. */
export function setIn<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  const child = rest.length === 0 ? value : setIn((root as Container)[key] ?? {}, rest, value);
  if (Array.isArray(root)) {
    return (child === undefined ? root.toSpliced(Number(key), 1) : root.with(Number(key), child)) as Root;
  }
  const copy: Container = { ...root, [key]: child };
  const emptied = rest.length > 0 && Object.keys(child as Container).length === 0 && !Array.isArray(child);
  if (child === undefined || emptied) delete copy[key];
  return copy as Root;
}

/** A copy of a message or an error whose paths have ids for indexes, and so hold for any state or part of the study. */
export function withIdsInPaths<Message>(message: Message, study: unknown): Message {
  return JSON.parse(JSON.stringify(message), (key, value) => {
    if (key !== 'path' || !Array.isArray(value) || typeof value[1] !== 'number') return value;
    const id = getIn(study, [value[0], value[1], 'id']);
    return typeof id === 'string' ? value.with(1, id) : value;
  });
}

/** The place of a field, given with dots between its parts, of what lies `at` another. */
export function pathOf(at: Path, key: string): Path {
  return [...at, ...key.split('.').map((part) => (/^\d+$/.test(part) ? Number(part) : part))];
}
