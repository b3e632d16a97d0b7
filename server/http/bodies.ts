import { createWriteStream, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import express, { type RequestHandler } from 'express';
import { quantity, say } from '../../messages/values.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { SpooledFile } from './route.ts';

const { jsonBytes, jsonValues, jsonContainers, jsonDepth, uploadBytes, importBytes, bodyBytesAtOnce } = SERVER_LIMITS;
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');
const SPOOL_ABOVE_BYTES = 2 ** 24;

/** Readers of request bodies that share one allowance of memory. */
export function bodyReaders(): Record<'json' | 'bytes' | 'large', RequestHandler[]> {
  let heldBytes = 0;

  /** Refuses on the headers alone, before a byte of the body is kept. */
  const admit =
    (limitBytes: number): RequestHandler =>
    (request, response, next) => {
      let sizeBytes = Number(request.headers['content-length'] ?? 0);
      if (sizeBytes > limitBytes)
        throw new Refusal(413, say('server.too-large', { limit: quantity(limitBytes / 2 ** 20, 'MiB') }));
      if (heldBytes + sizeBytes > bodyBytesAtOnce) {
        throw new Refusal(503, say('server.busy'));
      }
      heldBytes += sizeBytes;
      // A body of unstated length is counted as it comes.
      const count = ({ length }: Buffer): void => {
        sizeBytes += length;
        heldBytes += length;
        if (heldBytes > bodyBytesAtOnce) request.destroy();
      };
      if (request.headers['transfer-encoding']) request.on('data', count);
      response.once('close', () => {
        request.off('data', count);
        heldBytes -= sizeBytes;
      });
      next();
    };

  const anyType = { type: () => true, inflate: false };
  const bytes = [admit(uploadBytes), express.raw({ ...anyType, limit: uploadBytes })];
  return {
    json: [admit(jsonBytes), express.json({ ...anyType, limit: jsonBytes, verify: (_, __, body) => checkShape(body) })],
    bytes,
    large: [
      spooler(),
      ...bytes.map(
        (reader): RequestHandler =>
          (request, response, next) =>
            request.body ? next() : reader(request, response, next),
      ),
    ],
  };
}

/** Writes a large body to a temporary file, and lets any other pass. */
function spooler(): RequestHandler {
  let spooledBytes = 0;
  return async (request, response, next) => {
    const sizeBytes = Number(request.headers['content-length'] ?? 0);
    if (sizeBytes <= SPOOL_ABOVE_BYTES || request.headers['content-encoding']) return next();
    if (sizeBytes > importBytes)
      throw new Refusal(413, say('server.too-large', { limit: quantity(importBytes / 2 ** 20, 'MiB') }));
    if (spooledBytes + sizeBytes > 2 * importBytes) throw new Refusal(503, say('server.busy'));
    const folder = mkdtempSync(join(tmpdir(), 'rlos-import-'));
    spooledBytes += sizeBytes;
    response.once('close', () => {
      spooledBytes -= sizeBytes;
      // On Windows the reader may still have it open.
      rm(folder, { recursive: true, force: true, maxRetries: 10 }).catch(() => {});
    });
    const file = new SpooledFile(join(folder, 'body'));
    // A full disk must leave the connection open, so that the client can be told.
    await pipeline(request.iterator({ destroyOnReturn: false }), createWriteStream(file.path));
    request.body = file;
    next();
  };
}

function checkShape(json: Buffer): void {
  let depth = 0;
  let values = 0;
  let containers = 0;
  for (let i = 0; i < json.length; i++) {
    const byte = json[i];
    if (byte === QUOTE) {
      for (i++; i < json.length && json[i] !== QUOTE; i++) if (json[i] === BACKSLASH) i++;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      depth--;
    } else if (byte === COMMA) {
      if (++values > jsonValues) throw new Refusal(413, say('server.too-many-values', { most: jsonValues }));
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++depth > jsonDepth) throw new Refusal(413, say('server.too-deep', { most: jsonDepth }));
      if (++containers > jsonContainers)
        throw new Refusal(413, say('server.too-many-containers', { most: jsonContainers }));
    }
  }
}
