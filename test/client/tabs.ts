import { vi } from 'vitest';

/** The ways in which a save can go wrong. With `unanswered` it is made, but its reply is lost. */
export const FAILURES = ['refused', 'unreachable', 'unanswered'];

/** One browser, with its storage and a line to `server`. Saves fail as `browser.failure` says, some on its `disk`. */
export function browserOn(server, disk) {
  const browser = { failure: undefined, open };
  const storageOf = (items = new Map()) => ({
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  });
  vi.unstubAllGlobals();
  const realFetch = fetch;
  vi.stubGlobal('localStorage', storageOf());
  vi.stubGlobal('sessionStorage', storageOf());
  vi.stubGlobal('fetch', async (path, init) => {
    const failure = path.startsWith('/') && init.method === 'PATCH' && browser.failure;
    if (failure === 'refused') disk.arm(0, 'ENOSPC');
    const reply = failure === 'unreachable' || (await realFetch(new URL(path, server.origin), init));
    if (failure === 'refused') disk.disarm();
    else if (failure) throw new TypeError('Failed to fetch');
    return reply;
  });

  /** A page of its own, which knows nothing but what the browser and the server keep. It saves only when told to. */
  async function open(id) {
    vi.resetModules();
    const page = {
      ...(await import('../../client/state/study.ts')),
      ...(await import('../../client/state/studies.ts')),
      ...(await import('../../client/state/saving.ts')),
      ...(await import('../../client/state/clashes.ts')),
      ...(await import('../../client/state/entries.ts')),
      ...(await import('../../client/state/removal.ts')),
      ...(await import('../../client/forms/commit.ts')),
    };
    await page.openStudy(id);
    return page;
  }
  return browser;
}
