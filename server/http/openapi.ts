import { z } from 'zod';
import { VERSION } from '../../common/version.ts';
import { API_ROOT } from '../../study/api.ts';
import { studySchema } from '../../study/schema/study.ts';
import { replies } from './replies.ts';
import { fileBody, largeFileBody, type Route } from './route.ts';

type Json = Record<string, unknown>;

const JSON_TYPE = 'application/json';

export function studyJsonSchema(): Json {
  return { title: 'rlos study', ...z.toJSONSchema(studySchema, { io: 'input' }) };
}

export function openApiDocument(routes: Route[]): Json {
  const paths: Record<string, Json> = {};
  for (const route of routes) paths[route.path] = { ...paths[route.path], [route.method]: operation(route) };
  return {
    openapi: '3.1.0',
    info: { title: 'rlos', version: VERSION },
    servers: [{ url: API_ROOT }],
    security: [{}, { token: [] }],
    paths,
    components: {
      schemas: { Study: embedded(studySchema), Error: embedded(replies.error) },
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}

function operation({ path, summary, query, body, status = 200, mediaType = JSON_TYPE, reply }: Route): Json {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const fields: [string, z.ZodType][] = query instanceof z.ZodObject ? Object.entries(query.shape) : [];
  const inQuery = fields.map(([name, schema]) => ({
    name,
    in: 'query',
    required: !schema.safeParse(undefined).success,
    schema: embedded(schema),
  }));
  const sent =
    body &&
    (body === fileBody || body === largeFileBody
      ? { 'application/octet-stream': {} }
      : { [JSON_TYPE]: { schema: embedded(body) } });
  return {
    summary,
    parameters: [...inPath, ...inQuery],
    requestBody: sent && { required: true, content: sent },
    responses: {
      [status]: {
        description: 'Done',
        content: status === 204 ? undefined : { [mediaType]: { schema: reply && embedded(reply) } },
      },
      default: {
        description: 'Refused or failed',
        content: { [JSON_TYPE]: { schema: { $ref: '#/components/schemas/Error' } } },
      },
    },
  };
}

/** A schema for use inside the document, where the study is a component. */
function embedded(schema: z.ZodType): Json {
  const { $schema: _, $defs: __, ...rest } = z.toJSONSchema(schema, { io: 'input' });
  return JSON.parse(JSON.stringify(rest).replaceAll('"#/$defs/', '"#/components/schemas/'));
}
