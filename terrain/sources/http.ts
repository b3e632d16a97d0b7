import { VERSION } from '../../common/version.ts';
import { type Phrase, quantity, say } from '../../messages/values.ts';
import { DownloadFailure } from './download-failure.ts';
import { causeOf, proxyStatusOf, routeTo } from './proxy.ts';

/** Twice the size of a GLO-30 tile with no compression at all. */
const MOST_BYTES = 2 ** 27;
/** At this rate a GLO-90 tile takes a quarter of an hour. */
const LEAST_BYTES_PER_S = 5000;
const BROKEN_OFF = new Set(['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET']);
/** OpenSSL's reasons for not trusting a certificate. */
const UNTRUSTED = /CERT|UNABLE_TO_VERIFY|INVALID_CA/;

/** The rate is judged over each `windowMs`. A server that is too slow is so for every tile, and is not asked again. */
async function receive(response: Response, windowMs: number, onChunk: () => void): Promise<Buffer> {
  const chunks = [];
  let size = 0;
  let mark = { size, timeMs: performance.now() };
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new DownloadFailure(say('download.too-large'), 'skip');
    chunks.push(chunk);
    onChunk();
    const elapsedMs = performance.now() - mark.timeMs;
    if (elapsedMs < windowMs) continue;
    if ((1000 * (size - mark.size)) / elapsedMs < LEAST_BYTES_PER_S)
      throw new DownloadFailure(say('download.slow', { least: quantity(LEAST_BYTES_PER_S / 1000, 'kB/s') }), 'give up');
    mark = { size, timeMs: performance.now() };
  }
  return Buffer.concat(chunks);
}

function statusFailure(status: number, words: Phrase): DownloadFailure {
  return new DownloadFailure(words, status >= 500 || status === 408 || status === 429 ? 'retry' : 'skip');
}

/** Why no reply came at all. */
function connectionFailure(error: unknown, proxy: string | undefined): DownloadFailure {
  const { code = 'ENOTCONN' } = causeOf(error);
  const status = proxyStatusOf(error);
  if (UNTRUSTED.test(code)) return new DownloadFailure(say('download.certificate', { code }), 'give up');
  if (proxy && status === 407) return new DownloadFailure(say('download.proxy-login', { proxy }), 'give up');
  if (proxy && status)
    return new DownloadFailure(say('download.proxy-status', { proxy, status }), status >= 500 ? 'retry' : 'give up');
  if (BROKEN_OFF.has(code)) return new DownloadFailure(by(proxy, say('download.cut-short')), 'retry');
  return new DownloadFailure(
    proxy ? say('download.proxy-unreachable', { proxy, code }) : say('download.unreachable', { code }),
    'give up',
  );
}

/** Behind a proxy, a fault may be either's. */
function by(proxy: string | undefined, reason: Phrase): Phrase {
  return proxy ? say('download.through-proxy', { reason, proxy }) : reason;
}

/** The body, or nothing if the server answers 404. */
export async function httpGet(url: string, stallMs: number): Promise<Buffer | undefined> {
  const route = await routeTo(url);
  const controller = new AbortController();
  const silence = setTimeout(() => controller.abort(), stallMs);
  let response: Response | undefined;
  try {
    response = await route.fetch({ signal: controller.signal, headers: { 'user-agent': `rlos/${VERSION}` } });
    const { status } = response;
    if (status === 200) return await receive(response, stallMs, () => silence.refresh());
    if (status === 404) return undefined;
    throw statusFailure(status, by(route.proxy(), say('download.status', { status })));
  } catch (error) {
    if (error instanceof DownloadFailure) throw error;
    if (controller.signal.aborted) throw new DownloadFailure(by(route.proxy(), say('download.stalled')), 'retry');
    if (response) throw new DownloadFailure(by(route.proxy(), say('download.cut-short')), 'retry');
    throw connectionFailure(error, route.proxy());
  } finally {
    clearTimeout(silence);
    controller.abort();
    route.close();
  }
}
