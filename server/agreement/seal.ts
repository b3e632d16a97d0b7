/** Sealing an agreement, and computing a sealed one again. */
import { strToU8 } from 'fflate';
import type { Engine, JobOptions } from '../../analysis/engine/engine.ts';
import { InputError } from '../../common/errors.ts';
import type { ExportedFile } from '../../formats/export/index.ts';
import { safeFileName } from '../../formats/export/names.ts';
import { differenceOf, zoneChanges } from '../../formats/seal/difference.ts';
import { inputsDigest, resultDigest, sealOf, technicalDigest } from '../../formats/seal/digests.ts';
import { MEMBERS, type SealedFile, writeSealed } from '../../formats/seal/file.ts';
import type { Language } from '../../messages/languages.ts';
import { allOf, joined, say, type Value } from '../../messages/values.ts';
import type { ExportFormat } from '../../study/api.ts';
import { findAnalysis, wordingFor } from '../../study/names.ts';
import type { Seal, SealDifference, Sealed, Verification } from '../../study/results/agreement.ts';
import type { Result } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { builtInBordersDigest } from '../../terrain/borders.ts';
import { exportFiles } from '../exports.ts';

const FORMATS: ExportFormat[] = ['html', 'docx', 'geojson', 'kmz', 'shp', 'csv'];
const MOST_TOLD = 8;

export type SealOptions = JobOptions & { secondLang?: Language };

async function computed(
  engine: Engine,
  study: Study,
  id: string,
  options: JobOptions,
): Promise<Sealed & { result: Result }> {
  if (findAnalysis(study, id).kind !== 'agreement') throw new InputError(say('seal.not-an-agreement', { id }));
  const result = await engine.run(study, id, options);
  return { seal: await sealOf(study, result, builtInBordersDigest()), study, features: result.features, result };
}

/** One zip: the study, the results, the annex and the digests. */
export async function sealAgreement(
  engine: Engine,
  study: Study,
  id: string,
  options: SealOptions = {},
): Promise<{ file: ExportedFile; seal: Seal; result: Result }> {
  const { seal, result } = await computed(engine, study, id, options);
  const wording = await wordingFor(study, options);
  const readme = [
    say('seal.readme', { name: study.name, version: seal.program }),
    joined([say('seal.digest'), seal.digest], ': '),
    say('seal.not-a-signature'),
  ];
  const members: Record<string, Uint8Array> = {
    'README.txt': strToU8(`${readme.map((line) => wording.text(line)).join('\r\n\r\n')}\r\n`),
    [MEMBERS.study]: strToU8(`${JSON.stringify(study)}\n`),
  };
  for (const format of FORMATS) {
    for (const { fileName, bytes } of await exportFiles(format, study, result, async () => result, options)) {
      const suffix = fileName.slice(safeFileName(id).length);
      members[suffix.startsWith('-') ? `tables/${suffix.slice(1)}` : `annex${suffix}`] = bytes;
    }
  }
  const file = {
    fileName: `${safeFileName(study.name)}.sealed.zip`,
    mediaType: 'application/zip',
    bytes: await writeSealed(seal, members),
  };
  return { file, seal, result };
}

/** What in a file is not as its own seal says. It needs no computing. */
export async function tamperingIn({
  seal,
  study,
  features,
  altered,
}: SealedFile): Promise<Verification['differences']> {
  const { digests } = seal;
  // The digests speak for the study and the result, so that a new label in them is no difference.
  const others = altered.filter((name) => name !== MEMBERS.study && name !== MEMBERS.result);
  const tests: [boolean, Verification['differences'][number]][] = [
    [
      (await technicalDigest(study, seal.analysis)) !== digests.study,
      { what: 'study', text: say('seal.study-altered') },
    ],
    [(await resultDigest(features)) !== digests.result, { what: 'result', text: say('seal.result-altered') }],
    [(await inputsDigest(digests)) !== seal.digest, { what: 'file', text: say('seal.digest-altered') }],
    [others.length > 0, { what: 'file', text: say('seal.files-altered', { names: allOf(others, MOST_TOLD) }) }],
  ];
  return tests.flatMap(([differs, difference]) => (differs ? [difference] : []));
}

/** Computes it again, here, and compares. */
export async function verifySeal(engine: Engine, sealed: SealedFile, options: JobOptions = {}): Promise<Verification> {
  const { seal, study } = sealed;
  const differences = await tamperingIn(sealed);
  const again = await computed(engine, study, seal.analysis, options);
  const { digests, terrain, program } = again.seal;
  if (digests.terrain !== seal.digests.terrain) {
    const [from, to] = [seal.terrain, terrain].map(({ sources }) => allOf(sources));
    differences.push({ what: 'terrain', text: say('seal.other-terrain', { from, to }) });
  }
  if (digests.borders !== seal.digests.borders) differences.push({ what: 'borders', text: say('seal.other-borders') });
  if (program !== seal.program)
    differences.push({ what: 'program', text: say('seal.other-program', { from: seal.program, to: program }) });
  const sameResult = digests.result === seal.digests.result;
  if (!sameResult) {
    const changes: Value = joined(zoneChanges(sealed, again).slice(0, MOST_TOLD), '\n    ');
    differences.push({ what: 'result', text: say('seal.other-result', { changes: joined(['', changes], '\n    ') }) });
  }
  const same = differences.length === 0;
  const verdict = same
    ? say('seal.verified')
    : say('seal.differs', { count: differences.length, result: sameResult ? 'same' : 'other' });
  return { same, verdict, digest: seal.digest, differences };
}

/** `next` is another sealed file, or a study, whose agreement is then computed. */
export async function compareSealed(
  engine: Engine,
  sealed: Sealed,
  next: Sealed | Study,
  options: JobOptions = {},
): Promise<SealDifference> {
  if (!('analyses' in next)) return differenceOf(sealed, next);
  const agreements = next.analyses.filter(({ kind }) => kind === 'agreement').map(({ id }) => id);
  const id = agreements.length === 1 ? agreements[0] : sealed.seal.analysis;
  return differenceOf(sealed, await computed(engine, next, id, options));
}
