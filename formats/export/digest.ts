import { isObject } from '../../study/text/json.ts';
import { jsonBytes } from './json-bytes.ts';

export async function sha256(bytes: Uint8Array): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
  return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** SHA-256 of some data, such as a study. The order of fields, the spacing and the file's encoding do not change it. */
export function contentDigest(data: unknown): Promise<string> {
  const inOrder = (_: string, value: unknown): unknown =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  if (!isObject(data)) return sha256(new TextEncoder().encode(JSON.stringify(data, inOrder)));
  return sha256(jsonBytes(inOrder('', data) as object, { replacer: inOrder }));
}
