/** Queries on an SQLite file from anywhere. Its views and computed columns are programs, so their work is bounded. */
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import type { Database, InitSqlJsStatic, SqlValue } from 'sql.js';
import { InputError, messageOf } from '../../../../common/errors.ts';
import { say } from '../../../../messages/values.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import type { Reading } from '../../reading.ts';

const HEADER_BYTES = 100;
/** For all the queries on a file. An ordinary file takes a tenth of it. */
const TIME = { leastMs: 2000, msPerMegabyte: 1000 };
/** All that the queries give, against the size of the file. A view that joins tables repeats their values. */
const YIELD = { leastBytes: 1e6, times: 10 };
const HEAP_BYTES = 256 * 2 ** 20;

export type SqlRow = Record<string, SqlValue>;
export type Query = (sql: string) => SqlRow[];

export function isSqlite(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 16)).toString('latin1') === 'SQLite format 3\0';
}

export function quotedName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Each file has an engine of its own, because one that was stopped is spoilt, and none gives its memory back. */
function loadEngine(): ReturnType<InitSqlJsStatic> {
  const require = createRequire(import.meta.url);
  const start: InitSqlJsStatic = require('sql.js');
  delete require.cache[require.resolve('sql.js')];
  return start();
}

/** Runs `read` on the database, within the time allowed. */
export async function readSqlite<Read>(
  bytes: Uint8Array,
  reading: Reading,
  read: (query: Query) => Read,
): Promise<Read> {
  const damaged = (cause: string): Error => reading.refusal(say('geopackage.damaged', { cause }));
  if (isCutShort(bytes)) throw reading.refusal(say('geopackage.cut-short'));
  const engine = await loadEngine();
  const database = new engine.Database(withoutLog(bytes, reading));
  const timeout = Math.ceil(TIME.leastMs + (TIME.msPerMegabyte * bytes.length) / 1e6);
  const work = (): Read => {
    database.run(`pragma trusted_schema = off; pragma cell_size_check = on; pragma hard_heap_limit = ${HEAP_BYTES}`);
    return read(queryOn(database, YIELD.leastBytes + YIELD.times * bytes.length, reading));
  };
  try {
    // sql.js cannot interrupt a query, but a script's time limit stops WebAssembly too.
    return runInNewContext('work()', { work }, { timeout });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const late = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    throw late ? reading.refusal(say('geopackage.endless')) : damaged(messageOf(error).slice(0, 200));
  }
}

function queryOn(database: Database, mostBytes: number, reading: Reading): Query {
  const endless = (): Error => reading.refusal(say('geopackage.endless'));
  let leftBytes = mostBytes;
  return (sql) => {
    const [plan] = database.exec(`explain query plan ${sql}`);
    if (plan?.values.some((step) => step.includes('RECURSIVE STEP'))) throw endless();
    const statement = database.prepare(sql);
    const names = statement.getColumnNames();
    const rows: SqlRow[] = [];
    while (statement.step()) {
      const values = statement.get();
      for (const value of values) leftBytes -= 4 + (typeof value === 'number' ? 0 : (value?.length ?? 0));
      if (leftBytes < 0) throw endless();
      reading.limit(
        rows.push(Object.fromEntries(names.map((name, i) => [name, values[i]]))),
        IMPORT_LIMITS.records,
        'rows',
      );
    }
    statement.free();
    return rows;
  };
}

/** SQLite reads a missing end as zeros. The header's count of pages holds only where its two counters agree. */
function isCutShort(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_BYTES) return true;
  const header = Buffer.from(bytes.subarray(0, HEADER_BYTES));
  const pageBytes = header.readUInt16BE(16) === 1 ? 65_536 : header.readUInt16BE(16);
  return header.readUInt32BE(24) === header.readUInt32BE(92) && header.readUInt32BE(28) * pageBytes > bytes.length;
}

/** A file that a GIS has open is marked as having a write-ahead log, which lies in another file. */
function withoutLog(bytes: Uint8Array, reading: Reading): Uint8Array {
  if (bytes[18] !== 2) return bytes;
  reading.note('caution', 'geopackage.open-elsewhere');
  return new Uint8Array(bytes).fill(1, 18, 20);
}
