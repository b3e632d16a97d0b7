import { mkdir } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Engine, JobOptions } from '../../analysis/engine/engine.ts';
import type { Plan } from '../../analysis/kinds/agreement/check/index.ts';
import { writeAtomically } from '../../common/atomic-write.ts';
import { InputError, messageOf } from '../../common/errors.ts';
import { isZip } from '../../common/zip.ts';
import { readSealed, type SealedFile } from '../../formats/seal/file.ts';
import { about, joined, say, type Value } from '../../messages/values.ts';
import { parseStartTime } from '../../study/agreement/schedule.ts';
import { checkInWords, differenceInWords, verificationInWords } from '../../study/agreement/words.ts';
import { readDraft } from '../../study/read.ts';
import { checkPlan, notificationOf } from '../agreement/check.ts';
import { compareSealed, sealAgreement, verifySeal } from '../agreement/seal.ts';
import { codeOf, forbiddenWords, isDiskFull } from '../refusal.ts';
import { openRuntime } from '../runtime.ts';
import { audience, titleOf, useNamesOf, wording } from './audience.ts';
import { type ImportFlags, importedFrom } from './import.ts';
import { inputName, readInput } from './input.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { openStudy, studyFrom } from './study-file.ts';
import { answerNo, print, printJson, printNotes, showProgress } from './terminal.ts';

type Flags = CommonOptions & { json?: boolean; out?: string };

async function withEngine<Answer>(
  flags: Flags,
  work: (engine: Engine, options: JobOptions) => Promise<Answer>,
): Promise<Answer> {
  const { engine, close } = await openRuntime({ ...runtimeOptions(flags), lazy: true });
  return work(engine, {
    ...audience(),
    onProgress: (progress) => showProgress(say('kind.agreement'), progress),
  }).finally(close);
}

async function openSealed(path: string): Promise<SealedFile> {
  const sealed = await readSealed(await readInput(path), inputName(path));
  useNamesOf(sealed.study);
  return sealed;
}

/** What is written must never take the place of what was read. */
function refuseOverwriting(out: string | undefined, ...inputs: string[]): void {
  if (out !== undefined && inputs.some((input) => resolve(input) === resolve(out)))
    throw new InputError(say('cli.would-overwrite', { file: out }));
}

async function save(path: string, content: string | Uint8Array): Promise<Value> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeAtomically(path, content);
  } catch (error) {
    if (isDiskFull(error) || forbiddenWords(error)) throw error;
    throw new InputError(about(path, codeOf(error) === 'EISDIR' ? say('cli.is-folder') : messageOf(error)));
  }
  return say('cli.wrote', { file: path });
}

async function printList(title: Value, items: Value[]): Promise<void> {
  if (items.length > 0) await print(joined([title, ...items], '\n  '));
}

export async function seal(studyPath: string, id: string, flags: Flags & { out: string }): Promise<void> {
  refuseOverwriting(flags.out, studyPath);
  const study = await openStudy(studyPath, [id]);
  const { file, seal, result } = await withEngine(flags, (engine, options) =>
    sealAgreement(engine, study, id, options),
  );
  const wrote = await save(flags.out, file.bytes);
  if (flags.json) await printJson({ ...seal, file: flags.out });
  else
    await printList(titleOf(id), [
      result.verdict,
      wrote,
      about(say('seal.digest'), seal.digest),
      say('seal.not-a-signature'),
    ]);
  printNotes(result.notes);
}

export async function verify(path: string, flags: Flags): Promise<void> {
  const sealed = await openSealed(path);
  const found = await withEngine(flags, (engine, options) => verifySeal(engine, sealed, options));
  if (flags.json) await printJson(verificationInWords(found, wording()));
  else
    await printList(found.verdict, [
      ...found.differences.map(({ text }) => text),
      about(say('seal.digest'), found.digest),
      say('seal.not-a-signature'),
    ]);
  if (!found.same) answerNo();
}

export async function diff(oldPath: string, newPath: string, flags: Flags): Promise<void> {
  const sealed = await openSealed(oldPath);
  const bytes = await readInput(newPath);
  const next = isZip(bytes) ? await readSealed(bytes, inputName(newPath)) : readDraft(bytes, inputName(newPath));
  const found = await withEngine(flags, (engine, options) => compareSealed(engine, sealed, next, options));
  if (flags.json) return printJson(differenceInWords(found, wording()));
  await print(found.verdict);
  await printList(say('seal.terms'), found.terms);
  await printList(say('seal.zones'), found.zones);
  await printList(say('seal.labels'), found.labels);
  await printList(say('seal.digest'), [...new Set(found.digests)]);
}

/** A study, or any file of flights that can be imported. */
async function planFrom(path: string, flags: ImportFlags): Promise<Plan> {
  const bytes = await readInput(path);
  const text = isZip(bytes) ? '' : Buffer.from(bytes).toString('latin1').replaceAll('\0', '');
  if (/rlos-study|^\W*\{[\s\S]*"(stations|tracks)"\s*:/i.test(text) && !/"FeatureCollection"/.test(text))
    return { study: studyFrom(bytes, path) };
  const { tracks, badRowCount: count } = await importedFrom(bytes, path, { as: 'track', ...flags }, { asPlan: true });
  if (count > 0) throw new InputError(about(inputName(path), say('check.bad-rows', { count })));
  if (tracks.length === 0) throw new InputError(about(inputName(path), say('check.no-flight')));
  return { flights: tracks };
}

export async function check(
  path: string,
  planPath: string,
  flags: Flags & ImportFlags & { start?: string; mend?: string },
): Promise<void> {
  for (const out of [flags.out, flags.mend]) refuseOverwriting(out, path, planPath);
  const startTime = parseStartTime(flags.start, '--start');
  const sealed = await openSealed(path);
  const plan = { ...(await planFrom(planPath, flags)), startTime };
  const found = await withEngine(flags, (engine, options) => checkPlan(engine, sealed, plan, options));
  useNamesOf(found.plan);

  const beside =
    planPath === '-'
      ? 'notification.html'
      : join(dirname(planPath), `${basename(planPath, extname(planPath))}-notification.html`);
  const sheet = found.go ? (flags.out ?? beside) : undefined;
  const written: Value[] = [];
  if (sheet) {
    const format = extname(sheet).toLowerCase() === '.docx' ? 'docx' : 'html';
    written.push(await save(sheet, (await notificationOf(sealed, found, format, audience())).bytes));
  }
  if (found.mended)
    written.push(
      flags.mend ? await save(flags.mend, `${JSON.stringify(found.mended, null, 2)}\n`) : say('check.use-mend'),
    );

  if (flags.json) {
    const { plan: _plan, tables: _tables, mended, ...answer } = checkInWords(found, wording());
    await printJson({ ...answer, mendable: mended !== undefined, digest: sealed.seal.digest, sheet });
  } else {
    const reasons = found.reasons.map(({ text, remedy }) =>
      joined([text, about(say('check.least-change'), remedy)], '\n    '),
    );
    await print(
      joined(
        [
          found.verdict,
          ...reasons,
          ...(found.go ? found.provisos : []),
          found.mended ? say('check.mended') : '',
          ...written,
        ],
        '\n  ',
      ),
    );
  }
  printNotes(found.notes);
  if (!found.go) answerNo();
}
