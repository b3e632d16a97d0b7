import { WordedError } from '../../common/errors.ts';
import { VERSION } from '../../common/version.ts';
import { type Phrase, say } from '../../messages/values.ts';

export class DownloadFailure extends WordedError {
  /** Try this tile again, go on to the next, or stop asking the server. */
  readonly remedy: 'retry' | 'skip' | 'give up';

  constructor(message: Phrase, remedy: DownloadFailure['remedy']) {
    super(message);
    this.remedy = remedy;
  }
}

/** Twice the size of a GLO-30 tile with no compression at all. */
const MOST_BYTES = 2 ** 27;
/** A server that drips bytes must not hold a job for ever. */
const MOST_STALLS = 40;
const BROKEN_OFF = new Set(['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET']);

async function receive(response: Response, onChunk: () => void): Promise<Buffer> {
  const chunks = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new DownloadFailure(say('download.too-large'), 'skip');
    chunks.push(chunk);
    onChunk();
  }
  return Buffer.concat(chunks);
}

/** The body, or nothing if the server answers 404. */
export async function httpGet(url: string, stallMs: number): Promise<Buffer | undefined> {
  const controller = new AbortController();
  const timers = [stallMs, MOST_STALLS * stallMs].map((delayMs) => setTimeout(() => controller.abort(), delayMs));
  let response: Response | undefined;
  try {
    response = await fetch(url, { signal: controller.signal, headers: { 'user-agent': `rlos/${VERSION}` } });
    const { status } = response;
    if (status === 200) return await receive(response, () => timers[0].refresh());
    if (status === 404) return undefined;
    const passing = status >= 500 || status === 408 || status === 429;
    throw new DownloadFailure(say('download.status', { status }), passing ? 'retry' : 'skip');
  } catch (error) {
    if (error instanceof DownloadFailure) throw error;
    if (controller.signal.aborted) throw new DownloadFailure(say('download.stalled'), 'retry');
    const { code = 'ENOTCONN' } = Object((error as Error).cause) as { code?: string };
    if (response || BROKEN_OFF.has(code)) throw new DownloadFailure(say('download.cut-short'), 'retry');
    throw new DownloadFailure(say('download.unreachable', { code }), 'give up');
  } finally {
    for (const timer of timers) clearTimeout(timer);
    controller.abort();
  }
}
