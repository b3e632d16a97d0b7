import express, { type Express, type RequestHandler } from 'express';
import { say, sentences } from '../../messages/values.ts';
import { API_ROOT } from '../../study/api.ts';
import { Refusal } from '../refusal.ts';
import { bodyReaders } from './bodies.ts';
import { errorSender } from './errors.ts';
import { checkHost, checkOrigin, requireToken, securityHeaders } from './guards.ts';
import { checked, fileBody, largeFileBody, type Route, type Services } from './route.ts';
import { ROUTES } from './routes/index.ts';

export function createApp(services: Services, pageDir: string, token: string | undefined): Express {
  const api = express.Router();
  const readers = bodyReaders();
  for (const route of ROUTES) {
    const kind = route.body === largeFileBody ? 'large' : route.body === fileBody ? 'bytes' : 'json';
    const reader = route.body ? readers[kind] : [];
    api[route.method](route.path.replace(/\{(\w+)\}/g, ':$1'), ...reader, handler(route, services));
  }

  const app = express();
  app.use(
    securityHeaders(services.settings.offline),
    token === undefined ? checkHost : requireToken(token),
    checkOrigin,
  );
  app.use(API_ROOT, api);
  app.use(express.static(pageDir));
  app.use((request) => {
    const fault = say('server.no-route', { method: request.method, path: request.path });
    throw new Refusal(404, sentences(fault, request.path === '/' ? say('server.not-built') : ''));
  });
  app.use(errorSender(services.lang));
  return app;
}

function handler(route: Route, services: Services): RequestHandler<Record<string, string>> {
  return async (request, response) => {
    const leaving = new AbortController();
    response.once('close', () => leaving.abort());
    if (response.destroyed) return;
    response.status(route.status ?? 200).set('Cache-Control', 'no-store');
    const query = route.query && checked(route.query, request.query);
    const body = route.body && checked(route.body, request.body);
    const reply = await route.handle(
      { params: request.params, query, body, signal: leaving.signal, response },
      services,
    );
    if (!response.headersSent) response.json(reply);
  };
}
