/** A sealed agreement is one zip, which anyone can open without rlos. */
import { strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';
import { InputError, wordsOf } from '../../common/errors.ts';
import { isZip, listZip } from '../../common/zip.ts';
import { about, say, type Words } from '../../messages/values.ts';
import { fitToRun, readDraft } from '../../study/read.ts';
import type { Seal, Sealed } from '../../study/results/agreement.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import { decodeText } from '../../study/text/decode.ts';
import { parseJson } from '../../study/text/json.ts';
import { sha256 } from '../export/digest.ts';
import { zip } from '../export/zip.ts';

export const MEMBERS = { seal: 'seal.json', study: 'study.json', result: 'annex.geojson', sums: 'SHA256SUMS' };
const MOST = { members: 200, bytes: 500 * 2 ** 20 };

const digest = z.string().regex(/^[0-9a-f]{64}$/);
const sealSchema = z.looseObject({
  format: z.literal('rlos-seal'),
  version: z.literal(1),
  program: z.string(),
  analysis: z.string(),
  digest,
  digests: z.looseObject({ study: digest, terrain: digest, borders: digest, result: digest }),
  terrain: z.looseObject({ sources: z.array(z.string()), coarse: z.boolean() }),
  parties: z.array(z.string()),
  fit: z.boolean(),
});
const featureSchema = z.looseObject({
  geometry: z.looseObject({ type: z.string(), coordinates: z.array(z.unknown()) }),
  properties: z.looseObject({ layer: z.string() }),
});
const terrainSchema = z.looseObject({ sources: z.array(z.looseObject({ credit: z.string().optional() })) });
const resultSchema = z.looseObject({
  features: z.array(featureSchema),
  rlos: z.looseObject({ terrain: terrainSchema.optional() }).optional(),
});

export interface SealedFile extends Sealed {
  /** The members that are missing, or are not as they were sealed. */
  altered: string[];
  /** What its zones rest on. */
  terrainSources: { credit?: string }[];
}

/** `members` has the study, the result and whatever else is for people. */
export async function writeSealed(seal: Seal, members: Record<string, Uint8Array>): Promise<Uint8Array> {
  const lines: string[] = [];
  for (const [name, bytes] of Object.entries(members)) lines.push(`${await sha256(bytes)}  ${name}\n`);
  const own = {
    [MEMBERS.seal]: strToU8(`${JSON.stringify(seal, null, 2)}\n`),
    [MEMBERS.sums]: strToU8(lines.join('')),
  };
  return zip({ ...members, ...own });
}

/** It may have been unpacked and packed again, in a folder. */
async function membersOf(bytes: Uint8Array, fileName: string): Promise<Map<string, Uint8Array>> {
  const refusal = (cause: Words): InputError => new InputError(about(fileName, cause));
  if (!isZip(bytes)) throw refusal(say('seal.not-sealed'));
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const source = { size: buffer.length, read: async (at: number, length: number) => buffer.subarray(at, at + length) };
  try {
    const listed = await listZip(source, {
      checkCount(count) {
        if (count > MOST.members) throw refusal(say('seal.not-sealed'));
      },
      encrypted: () => refusal(say('seal.locked')),
    });
    const folder = listed
      .find(({ path }) => path.split('/').at(-1) === MEMBERS.seal)
      ?.path.slice(0, -MEMBERS.seal.length);
    if (folder === undefined) throw refusal(say('seal.not-sealed'));
    if (listed.some(({ unreadable }) => unreadable)) throw refusal(say('seal.locked'));
    if (listed.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0) > MOST.bytes)
      throw refusal(say('seal.too-large', { mebibytes: MOST.bytes / 2 ** 20 }));
    const members = new Map<string, Uint8Array>();
    for (const member of listed)
      if (member.path.startsWith(folder)) members.set(member.path.slice(folder.length), await member.unpack());
    return members;
  } catch (error) {
    throw error instanceof InputError ? error : refusal(say('seal.damaged', { cause: wordsOf(error) }));
  }
}

export async function readSealed(bytes: Uint8Array, fileName: string): Promise<SealedFile> {
  const members = await membersOf(bytes, fileName);
  const member = (name: string): Uint8Array => {
    const found = members.get(name);
    if (found) return found;
    throw new InputError(about(fileName, say('seal.lacks', { name })));
  };
  const json = <Shape>(name: string, schema: z.ZodType<Shape>): Shape => {
    const where = `${fileName}/${name}`;
    const value = parseJson(decodeText(member(name), where).text, where);
    const { error } = schema.safeParse(value);
    if (!error) return value as Shape;
    const [{ path }] = error.issues;
    const later = name === MEMBERS.seal && path[0] === 'version';
    throw new InputError(
      about(where, later ? say('seal.later-version') : say('seal.bad-field', { field: path.join('.') })),
    );
  };
  const seal: Seal = json(MEMBERS.seal, sealSchema);
  const where = `${fileName}/${MEMBERS.study}`;
  const study = readDraft(member(MEMBERS.study), where);
  if (study.analyses.find(({ id }) => id === seal.analysis)?.kind !== 'agreement')
    throw new InputError(about(where, say('seal.not-an-agreement', { id: seal.analysis })));
  const { features, rlos } = json(MEMBERS.result, resultSchema);

  const sums = [...strFromU8(member(MEMBERS.sums)).matchAll(/^([0-9a-f]{64}) [ *](.+?)\r?$/gm)];
  const listed = new Map(sums.map(([, sum, name]) => [name, sum]));
  const altered: string[] = [];
  for (const name of new Set([...listed.keys(), ...members.keys()])) {
    const content = members.get(name);
    if (name !== MEMBERS.seal && name !== MEMBERS.sums && (!content || (await sha256(content)) !== listed.get(name)))
      altered.push(name);
  }
  return {
    seal,
    study: fitToRun(study, seal.analysis, where),
    features: features as unknown as ResultFeature[],
    altered,
    terrainSources: rlos?.terrain?.sources ?? [],
  };
}
