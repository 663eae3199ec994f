import { readFileSync } from 'node:fs';
import path from 'node:path';

import type { OpenAPIObject } from '@nestjs/swagger';

import { contentsOf, type Route, routesOf } from '../../apps/server/src/api-document/openapi';
import { CLIENT_TYPES_FILE, clientTypesOf } from '../../tools/reference/client-types';
import { ApiContract } from '../support/api-contract';
import { PROJECT_ROOT, Running } from '../support/command';
import { useServer, V2 } from '../support/test-server';

const DOCUMENT_FILE = 'docs/reference/openapi.json';

const server = useServer();
let document: OpenAPIObject;
let contract: ApiContract;

beforeAll(async () => {
  document = (await server.get('/openapi.json')).body;
  contract = new ApiContract(document);
});

function expectCommitted(file: string, text: string): void {
  if (readFileSync(path.join(PROJECT_ROOT, file), 'utf8') === text) return;
  throw new Error(`${file} is out of date. Run \`npm run docs\`, and commit the result.`);
}

function* faultsOf(route: Route): Generator<string> {
  const {
    operationId = '',
    summary,
    tags,
    parameters = [],
    requestBody,
    responses,
  } = route.operation;
  if (!/^[a-z][A-Za-z\d]*$/.test(operationId)) yield 'has no operation id of its own';
  if (!summary || !tags?.length) yield 'has no summary or no tag';

  const takesInput = requestBody !== undefined || parameters.length > 0;
  const statuses = [200, 500, ...(takesInput ? [400] : []), ...(requestBody ? [413] : [])];
  for (const status of statuses) if (!responses[status]?.description) yield `lacks ${status}`;
  for (const [status, response] of Object.entries(responses)) {
    if (!response!.content && !/empty/i.test(response!.description))
      yield `has no schema for ${status}, and does not say that it is empty`;
    for (const { example } of Number(status) >= 400 ? Object.values(response!.content ?? {}) : []) {
      const isEnvelope = typeof example !== 'string' && !example?.error_description;
      if (isEnvelope && example?.status !== Number(status))
        yield `has an example of another status for ${status}`;
    }
  }

  for (const [, name] of route.path.matchAll(/\{(\w+)\}/g)) {
    if (!parameters.some((each) => each.in === 'path' && each.name === name))
      yield `does not describe {${name}}`;
  }
  for (const [type, { schema, example }] of contentsOf(route).flatMap(Object.entries)) {
    const fault = schema && example !== undefined ? contract.misfitOf(schema, example) : 'none';
    if (fault) yield `has no schema with a fitting example for ${type}: ${fault}`;
  }
}

describe('the OpenAPI document', () => {
  it('has a schema, an example and the errors for every route', () => {
    const routes = routesOf(document);
    expect(routes.length).toBeGreaterThan(30);
    const faults = routes.flatMap((route) =>
      [...faultsOf(route)].map((fault) => `${route.method} ${route.path} ${fault}`),
    );
    expect(faults).toEqual([]);
  });

  it('repeats no operation id', () => {
    const ids = routesOf(document).map(({ operation }) => operation.operationId);
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  });

  it('is valid OpenAPI', async () => {
    const file = server.data.write('openapi.json', JSON.stringify(document));
    const validator = path.join(PROJECT_ROOT, 'node_modules/.bin/validate-api');
    const { stdout } = await new Running(validator, [file]).finished;
    expect(JSON.parse(stdout)).toEqual({ valid: true });
  });

  it('is the same as the committed copy', () => {
    expectCommitted(DOCUMENT_FILE, `${JSON.stringify(document, undefined, 2)}\n`);
  });

  it("gives the client's committed types", async () => {
    expectCommitted(CLIENT_TYPES_FILE, await clientTypesOf(JSON.stringify(document)));
  });
});

describe('the check of every response against the document', () => {
  const LONG_V2 =
    '/v3/namespaces/system/apps/dataprep/services/service/methods/v2/contexts/default';
  const headers = new Headers({ 'content-type': 'application/json' });

  it.each([
    ['an undeclared status', 418, {}, /status is not declared/],
    ['an undeclared member', 200, { extra: 1 }, /unevaluated.*extra/],
    ['a member of the wrong type', 200, { count: '1' }, /count must be integer/],
    ['a missing member', 200, { count: undefined }, /required property 'count'/],
  ])('refuses %s', async (_, status, members, message) => {
    await server.put(`${V2}/recipes/name/checked/text`, 'trim :a');
    const { body } = await server.get(`${V2}/recipes/name/checked/versions`);
    const inItem = { ...body, values: [{ ...body.values[0], extra: 1 }] };
    const check = (status: number, body: object) => () =>
      contract.check('GET', `${LONG_V2}/recipes/name/checked/versions`, {
        status,
        headers,
        text: JSON.stringify(body),
      });
    expect(check(status, { ...body, ...members })).toThrow(message);
    expect(check(200, inItem)).toThrow(/values\/0 must NOT have unevaluated/);
  });
});
