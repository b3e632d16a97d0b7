/** Edits that the server does not have yet. The browser keeps them, until any tab that opens their study takes them up. */
import type { EditStudyRequest } from '../../study/api.ts';
import type { Difference } from '../../study/edits/difference.ts';

export interface Draft {
  /** All the edits, from the last state that is known to be saved. */
  unsaved?: Difference;
  /** A save that got no answer, and the edits made since. If the save was made after all, only those remain. */
  doubtful?: { request: EditStudyRequest; since: Difference };
  /** The clashes that the user has yet to decide. */
  questions: Difference[];
}

/** Unlike `crypto.randomUUID`, it works on a page that is served without TLS to another machine. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(16).padStart(8, '0')).join('');
}

const TAB = randomId();
/** Those that the browser's storage would not take. They last only as long as the page. */
const unstored = new Map<string, Draft>();

const prefixOf = (studyId: string): string => `rlos.unsaved.${encodeURIComponent(studyId)}/`;

/** Storage may be full, or forbidden altogether. */
function tried<Value>(use: () => Value): Value | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** `undefined` says that this tab has nothing left to save. */
export function keepDraft(studyId: string, draft: Draft | undefined): void {
  const key = prefixOf(studyId) + TAB;
  unstored.delete(studyId);
  if (draft && tried(() => localStorage.setItem(key, JSON.stringify(draft)) ?? true)) return;
  tried(() => localStorage.removeItem(key));
  if (draft) unstored.set(studyId, draft);
}

/** Those of every tab, open or closed. To merge the same edits twice does no harm. */
export function draftsOf(studyId: string): { drafts: Draft[]; forget(): void } {
  const all = tried(() => Array.from({ length: localStorage.length }, (_, i) => localStorage.key(i) ?? '')) ?? [];
  const keys = all.filter((key) => key.startsWith(prefixOf(studyId)));
  const stored = keys.map((key) => tried((): Draft => JSON.parse(localStorage.getItem(key) ?? '')));
  return {
    drafts: [...stored, unstored.get(studyId)].filter((draft) => draft !== undefined),
    forget() {
      for (const key of keys) localStorage.removeItem(key);
      unstored.delete(studyId);
    },
  };
}

export function hasUnstoredDrafts(): boolean {
  return unstored.size > 0;
}
