/** Its members have a fixed date, so the same result gives the same bytes. */
export async function zip(members: Record<string, Uint8Array>): Promise<Uint8Array> {
  return (await import('fflate')).zipSync(members, { mtime: new Date(2000, 0, 1) });
}
