import { say } from '../../messages/values.ts';
import { DownloadFailure } from './download-failure.ts';

/** The way of one request to the tile server. */
export interface Route {
  fetch(init: { signal: AbortSignal; headers: Record<string, string> }): Promise<Response>;
  /** The host and port of the proxy that the request went to, if it did. Never its password. */
  proxy(): string | undefined;
  close(): void;
}

const UNAUTHORISED = 407;

/** The first of the two spellings that is not empty. */
function variable(name: string): string {
  return process.env[name.toLowerCase()]?.trim() || process.env[name]?.trim() || '';
}

/** The address in a variable, which often lacks its `http://`. */
function proxyIn(name: string): URL | undefined {
  const text = variable(name);
  if (text === '') return undefined;
  const address = text.includes('://') ? text : `http://${text}`;
  try {
    const url = new URL(address);
    // A "/" or "#" in a password ends the host early, and part of the password would be shown as the host.
    const isWhole = !`${url.pathname}${url.search}${url.hash}`.includes('@');
    decodeURIComponent(url.username + url.password);
    if (isWhole && /^(https?|socks5?):$/.test(url.protocol)) return url;
  } catch {
    // The parser's own message would quote the password.
  }
  throw new DownloadFailure(say('download.bad-proxy', { name }), 'give up');
}

/** The innermost reason why a `fetch` failed. */
export function causeOf(error: unknown): { code?: string; message?: string } {
  const { cause } = Object(error) as Error;
  return cause ? causeOf(cause) : Object(error);
}

/** The status with which a proxy refused a request. undici gives it only in its message. */
export function proxyStatusOf(error: unknown): number | undefined {
  const status = /^Proxy .*\((\d{3})\)/.exec(causeOf(error).message ?? '')?.[1];
  return status ? Number(status) : undefined;
}

/** Through the proxy of `HTTPS_PROXY` or `HTTP_PROXY`, unless there is none or `NO_PROXY` names the host. */
export async function routeTo(url: string): Promise<Route> {
  const isSecure = /^https:/i.test(url);
  const proxy = (isSecure && proxyIn('HTTPS_PROXY')) || proxyIn('HTTP_PROXY');
  if (!proxy) return { fetch: (init) => fetch(url, init), proxy: () => undefined, close() {} };

  const undici = await import('undici');
  const agents: InstanceType<typeof undici.EnvHttpProxyAgent>[] = [];
  const connectDirectly = undici.buildConnector({});
  const exempt = variable('NO_PROXY');
  let isDirect = false;

  async function ask(init: Parameters<Route['fetch']>[0], proxyTunnel: boolean): Promise<Response> {
    const dispatcher = new undici.EnvHttpProxyAgent({
      httpProxy: proxy?.href,
      httpsProxy: proxy?.href,
      noProxy: exempt.split(/[,\s]/).includes('*') ? '*' : exempt,
      proxyTunnel,
      // It is called only for a host that is exempt.
      connect(options, done) {
        isDirect = true;
        connectDirectly(options, done);
      },
    });
    agents.push(dispatcher);
    return (await undici.fetch(url, { ...init, dispatcher })) as Response;
  }

  return {
    // Many proxies tunnel only to port 443. The tunnel is still tried first: its refusal is never taken for the server's 404.
    fetch: (init) =>
      ask(init, true).catch((error) => {
        if (isSecure || isDirect || init.signal.aborted || proxyStatusOf(error) === UNAUTHORISED) throw error;
        return ask(init, false);
      }),
    proxy: () => (isDirect ? undefined : proxy.host),
    close() {
      for (const agent of agents) agent.destroy().catch(() => {});
    },
  };
}
