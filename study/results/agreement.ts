import type { Note } from '../../messages/notes.ts';
import type { Phrase, Value } from '../../messages/values.ts';
import type { AnalysisKind, Study } from '../schema/study.ts';
import type { EntryEdit } from './proposal.ts';
import type { ResultFeature, Table } from './result.ts';

/** An administration that an agreement touches. */
export interface Party {
  code: string;
  name: string;
  home: boolean;
  /** Of all the zones together. */
  areaKm2: number;
  depthKm: number;
  /** Round its part of them, as `[lon, lat]`, not closed. Empty if only a trigger or a known station concerns it. */
  outline: [number, number][];
}

/** Another analysis, which a report does not quote. */
export interface LeftOut<Text = string> {
  id: string;
  why: 'hidden' | 'failed';
  cause?: Text;
}

export interface AgreementDetails<Text = string> {
  kind: 'agreement';
  sources: string[];
  /** The home administration comes first, touched or not. */
  parties: Party[];
  /** Round all the zones. */
  outline: [number, number][];
  /** The analyses that it quotes. `shown` has the ids of the agreement's tables and charts that come from one. */
  quoted: { id: string; kind: AnalysisKind; verdict: Text; passes?: boolean; shown?: string[] }[];
  leftOut: LeftOut<Text>[];
}

export const REASON_CODES = [
  'outside-area',
  'outside-corridor',
  'too-high',
  'not-silent',
  'too-strong',
  'other-channel',
  'pointing',
  'outside-dates',
  'outside-hours',
  'too-many',
  'not-agreed',
  'outside-outline',
  'disturbs-station',
  'exceeds-trigger',
  'terrain',
] as const;

/** Why a plan is not within an agreement. */
export interface Reason<Text = Value> {
  code: (typeof REASON_CODES)[number];
  /** The plan's entry. */
  id: string;
  text: Text;
  /** The least change that would do. */
  remedy: Text;
  lat?: number;
  lon?: number;
  /** Into the flight, and in ISO 8601 where the plan says when it starts. */
  timeS?: number;
  time?: string;
  /** The same change as fields of the entry, where it can be put so. */
  change?: EntryEdit['change'];
}

/** Whether a plan is within the terms of a sealed agreement. */
export interface MissionCheck<Text = Value> {
  go: boolean;
  verdict: Text;
  reasons: Reason<Text>[];
  /** What a go rests on and rlos could not check. */
  provisos: Text[];
  /** Each of the plan's terminals, with the agreed entry that it was held to. */
  matches: { id: string; agreed: string | null }[];
  /** As it was checked: a bare flight comes with the agreed equipment and GDTs. */
  plan: Study;
  /** After a no-go: the plan with every least change made, if that gets a go. */
  mended?: Study;
  /** The plan's emissions, places and times, for the notification sheet. */
  tables: Table<Text>[];
  notes: Note[];
}

/** What a seal records. All the digests are SHA-256. */
export interface Seal {
  format: 'rlos-seal';
  version: 1;
  /** The version of rlos. */
  program: string;
  analysis: string;
  /** Of the technical inputs: the study's, the terrain's and the borders' digests together. */
  digest: string;
  digests: { study: string; terrain: string; borders: string; result: string };
  /** The names of its terrain sources, and whether the coarse relief could change the result. */
  terrain: { sources: string[]; coarse: boolean };
  /** The administrations that sign, the home one first. */
  parties: string[];
  /** The annex was fit for coordination. */
  fit: boolean;
}

/** A sealed file, opened. */
export interface Sealed {
  seal: Seal;
  study: Study;
  features: ResultFeature[];
}

export interface Verification<Text = Phrase> {
  same: boolean;
  verdict: Text;
  digest: string;
  differences: { what: 'study' | 'terrain' | 'borders' | 'program' | 'result' | 'file'; text: Text }[];
}

export interface SealDifference<Text = Value> {
  /** The two have the same digest and the same zones. */
  same: boolean;
  verdict: Text;
  digests: [string, string];
  terms: Text[];
  zones: Text[];
  /** What changed and is not in the digest. */
  labels: Text[];
}
