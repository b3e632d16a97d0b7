import type { Study } from '../../study/schema/study.ts';
import { isObject } from '../../study/text/json.ts';

/** SHA-256 of a study's content. The order of fields, the spacing and the file's encoding do not change it. */
export async function studyDigest(study: Study): Promise<string> {
  const inOrder = (_: string, value: unknown): unknown =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(study, inOrder)));
  return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
