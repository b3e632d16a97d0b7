/** What this tab stored under a key, or else what the last tab did. */
export function recall<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(`rlos.${key}`) ?? localStorage.getItem(`rlos.${key}`) ?? '');
  } catch {
    return undefined;
  }
}

/** Keeps a value over a reload, and for new tabs too. `undefined` forgets it. */
export function remember(key: string, value: unknown): void {
  try {
    for (const store of [sessionStorage, localStorage]) {
      store.removeItem(`rlos.${key}`);
      if (value !== undefined) store.setItem(`rlos.${key}`, JSON.stringify(value));
    }
  } catch {
    // Storage that is full or forbidden costs only a convenience: the study itself is saved by the server.
  }
}
