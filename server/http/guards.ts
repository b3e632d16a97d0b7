import { createHash, timingSafeEqual } from 'node:crypto';
import { isIPv4 } from 'node:net';
import type { Request, RequestHandler } from 'express';
import helmet from 'helmet';
import { InputError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import { API_ROOT } from '../../study/api.ts';
import { Refusal } from '../refusal.ts';

export const ONLINE_STYLE_URL = 'https://tiles.openfreemap.org/styles/positron';
const SHORTEST_TOKEN = 16;

function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith('127.'));
}

export function checkListening(host: string, token: string | undefined): void {
  if (token === undefined && !isLoopback(host)) {
    throw new InputError(say('server.needs-token', { host }));
  }
  if (token !== undefined && token.length < SHORTEST_TOKEN) {
    throw new InputError(say('server.short-token', { least: SHORTEST_TOKEN }));
  }
}

/** The page may load and send nothing but to this server and, unless offline, the optional base map. */
export function securityHeaders(offline: boolean): RequestHandler {
  const baseMap = offline ? [] : [new URL(ONLINE_STYLE_URL).origin];
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        connectSrc: ["'self'", 'blob:', 'data:', ...baseMap],
        imgSrc: ["'self'", 'blob:', 'data:', ...baseMap],
        workerSrc: ["'self'", 'blob:'],
        styleSrc: ["'self'", "'unsafe-inline'"],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    strictTransportSecurity: false,
  });
}

/** A foreign name that resolves to loopback would let its site read the studies. With a token, any name will do. */
export const checkHost: RequestHandler = (request, _, next) => {
  const name = (request.headers.host ?? '').replace(/:\d+$/, '');
  if (!isLoopback(name)) throw new Refusal(403, say('server.other-host', { name }));
  next();
};

/** Another site may link to the page, but may not use the API. */
export const checkOrigin: RequestHandler = (request, _, next) => {
  const { origin, host, 'sec-fetch-site': site = 'none' } = request.headers;
  const foreignOrigin = origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`;
  const foreignSite = site !== 'none' && site !== 'same-origin' && request.path.toLowerCase().startsWith(API_ROOT);
  if (foreignOrigin || foreignSite) throw new Refusal(403, say('server.other-site'));
  next();
};

/** Scripts send the token as a bearer. A browser gives it once as `/?token=`, and gets a cookie for it. */
export function requireToken(token: string): RequestHandler {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  const same = (given: unknown, wanted: string): boolean =>
    typeof given === 'string' && timingSafeEqual(digest(given), digest(wanted));
  const pass = digest(`cookie ${token}`).toString('hex');

  return (request, response, next) => {
    // Cookies are shared between the ports of a host.
    const cookieName = `rlos-${request.socket.localPort}`;
    if (request.path === '/' && same(request.query.token, token)) {
      response.cookie(cookieName, pass, { httpOnly: true, sameSite: 'lax' }).redirect('/');
    } else if (same(request.headers.authorization, `Bearer ${token}`) || same(cookie(request, cookieName), pass)) {
      next();
    } else {
      response.set('WWW-Authenticate', 'Bearer');
      throw new Refusal(401, say('server.no-token'));
    }
  };
}

function cookie(request: Request, name: string): string | undefined {
  const pairs = (request.headers.cookie ?? '').split(/;\s*/);
  return pairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
}
