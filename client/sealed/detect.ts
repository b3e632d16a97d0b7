/** A zip lists its members at its end, and a sealed file has at most 200. */
const TAIL_BYTES = 2 ** 18;
/** APPNOTE §4.3.12: a member's header in that list, and where it holds the length of the name that follows it. */
const ENTRY = { signature: 'PK\x01\x02', bytes: 46, nameLengthAt: 28 };

/** Whether it is a zip with a `seal.json`, whatever it is called. It may have been packed again, in a folder. */
export async function isSealedFile(file: Blob): Promise<boolean> {
  if ((await file.slice(0, 2).text()) !== 'PK') return false;
  const tail = await file.slice(-TAIL_BYTES).arrayBuffer();
  // One letter for each byte.
  const letters = new TextDecoder('latin1').decode(tail);
  for (let at = letters.indexOf(ENTRY.signature); at >= 0; at = letters.indexOf(ENTRY.signature, at + 1)) {
    const start = at + ENTRY.bytes;
    if (start > letters.length) break;
    const name = letters.slice(start, start + new DataView(tail).getUint16(at + ENTRY.nameLengthAt, true));
    if (/(^|[/\\])seal\.json$/.test(name)) return true;
  }
  return false;
}
