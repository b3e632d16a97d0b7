/** Windows keeps these names for devices, whatever their extension. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** File systems allow 255 bytes, and a suffix and an extension follow. */
const LONGEST_BYTES = 160;

/** A user's text as the stem of a file name that stays in its folder on any system. Ordinary text is unchanged. */
export function safeFileName(text: string): string {
  const letters = [...text.replace(/[\p{Cc}\p{Cf}\p{Cs}<>:"/\\|?*]/gu, '_')];
  while (new TextEncoder().encode(letters.join('')).length > LONGEST_BYTES)
    letters.length = Math.floor(0.9 * letters.length);
  const stem = letters.join('').replace(/^[. ]+|[. ]+$/g, (run) => '_'.repeat(run.length));
  return stem === '' || RESERVED.test(stem) ? `_${stem}` : stem;
}
