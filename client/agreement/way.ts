/** The way from a study to its sealed file: where the user is on it, and what has been made. */
import { batch, signal } from '@preact/signals';
import { withLeftOut } from '../../study/agreement/quoted.ts';
import { same } from '../../study/edits/align.ts';
import { setIn } from '../../study/paths.ts';
import type { AnalysisKind, Study } from '../../study/schema/study.ts';
import { type DocumentFormat, downloadFrom, secondLanguage } from '../download.ts';
import { addAnalysis } from '../state/entries.ts';
import { nameVersion, versionsOf } from '../state/history.ts';
import { attempt } from '../state/notices.ts';
import { nameStudy, saveNow } from '../state/saving.ts';
import { edit, study, studyId } from '../state/study.ts';
import { Task } from '../state/task.ts';
import { activeAnalysis, hiddenAnalyses, type Selection, select, selection, setLook } from '../state/view.ts';
import { t } from '../words.ts';

export const STEPS = ['parties', 'terms', 'obstacles', 'annex', 'seal'] as const;
export type Step = (typeof STEPS)[number];

/** Enough of a digest to tell one version from another. */
const SHORT_DIGEST = 12;

interface Made {
  /** The study that it was made from. */
  from: Study;
}

function newWay() {
  return {
    /** Null when all are folded, and undefined before the first look. */
    open: signal<Step | null | undefined>(undefined),
    annex: new Task<Made>(),
    seal: new Task<Made & { digest: string }>(),
  };
}

export type Way = ReturnType<typeof newWay>;

const ways = new Map<string, Way>();

/** It outlasts the panel, so that work goes on while something else is selected. */
export function wayOf(id: string): Way {
  const key = JSON.stringify([studyId.value, id]);
  const way = ways.get(key) ?? newWay();
  ways.set(key, way);
  return way;
}

function asAnnexed(id: string): Study {
  return withLeftOut(study.value, id, hiddenAnalyses.value);
}

export function isCurrent(made: Made | undefined, id: string): boolean {
  return made !== undefined && same(made.from, asAnnexed(id));
}

export async function downloadAnnex(id: string, format: DocumentFormat): Promise<void> {
  await wayOf(id).annex.run(async (signal) => {
    const [from, hidden] = [asAnnexed(id), hiddenAnalyses.peek()];
    const order = { saved: await nameStudy(), analysis: id, format, hidden, secondLang: secondLanguage() };
    await downloadFrom('/export', order, signal);
    return { from };
  });
}

/** A name of the user's own is kept. */
async function nameSealedVersion(id: string, revision: string, digest: string): Promise<void> {
  const version = (await versionsOf(id)).find((one) => one.revision === revision);
  if (version && version.name === undefined && studyId.peek() === id)
    await nameVersion(version.id, t('way.version', { digest: digest.slice(0, SHORT_DIGEST) }));
}

export async function seal(id: string): Promise<void> {
  await wayOf(id).seal.run(async (signal) => {
    await saveNow();
    const [from, hidden] = [asAnnexed(id), hiddenAnalyses.peek()];
    const saved = await nameStudy();
    const order = { saved, analysis: id, hidden, secondLang: secondLanguage() };
    const digest = (await downloadFrom('/agreement/seal', order, signal)).get('X-Seal-Digest') ?? '';
    const { revision, patch } = saved;
    if (revision && !patch) await attempt(() => nameSealedVersion(saved.id, revision, digest));
    return { from, digest };
  });
}

/** An empty authority takes its party off the list. */
export function setAuthority(administration: string, authority: string | undefined): void {
  edit((before) => {
    const parties = before.agreement?.parties ?? [];
    const index = parties.findIndex((party) => party.administration === administration);
    const own = authority === undefined ? [] : [{ ...parties[index], administration, authority }];
    const after = index < 0 ? [...parties, ...own] : parties.toSpliced(index, 1, ...own);
    return setIn(before, ['agreement', 'parties'], after.length > 0 ? after : undefined);
  });
}

/** Opens the study's agreement, and adds one if it has none. */
export function openAgreement(): void {
  const found = [activeAnalysis.peek(), ...study.peek().analyses].find((one) => one?.kind === 'agreement');
  batch(() => {
    if (found) {
      setLook(found.id, { hidden: false });
      select({ list: 'analyses', id: found.id });
    } else addAnalysis('agreement', {});
  });
}

/** What was opened from an agreement's steps, and so leads back to them. */
export const detour = signal<{ to?: Selection; agreement: string } | undefined>(undefined);

export function visit(agreement: string, to: Selection): void {
  batch(() => {
    select(to);
    detour.value = { to, agreement };
  });
}

/** Two administrations agree on one trigger, so a further one starts with the terms of the first. */
function triggerTerms(): object {
  const { id: _id, name: _name, ...terms } = study.peek().analyses.find(({ kind }) => kind === 'trigger') ?? {};
  return terms;
}

/** Goes to a source's analysis of some kind, which is added if there is none. */
export function visitAnalysis(agreement: string, kind: AnalysisKind, source?: string): void {
  const found = study.peek().analyses.find((one) => one.kind === kind && one.source === source);
  batch(() => {
    if (found) {
      setLook(found.id, { hidden: false });
      select({ list: 'analyses', id: found.id });
    } else addAnalysis(kind, { ...(kind === 'trigger' && triggerTerms()), source });
    detour.value = { to: selection.peek(), agreement };
  });
}
