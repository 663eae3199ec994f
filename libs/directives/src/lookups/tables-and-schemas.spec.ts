import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import type { Host } from '@drover/engine';
import { parse } from 'protobufjs';
import descriptor from 'protobufjs/ext/descriptor';

import { failureOf, runRecipe } from '../../../../test/support/run-recipe';

test.each([
  "table-lookup :c 'absent'",
  'parse-as-avro :c absent json',
  'parse-as-protobuf c absent Sale',
])('%s is a valid recipe that fails on a row', async (recipe) => {
  expect((await runRecipe(recipe)).rows).toEqual([]);
  const { phase, diagnostics } = await failureOf(recipe, [{ c: 'x' }]);
  expect([phase, diagnostics[0].message]).toEqual(['execute', expect.stringContaining("'absent'")]);
});

test('catalog-lookup reads the operator’s file', async () => {
  const referenceFolder = mkdtempSync(path.join(tmpdir(), 'drover-reference-'));
  writeFileSync(
    path.join(referenceFolder, 'icd-10-2016.txt'),
    'A1   Made-up ailment é \r\nB2\tOther\r\n',
    'latin1',
  );
  const input = [{ c: 'A1' }, { c: 'B2' }, { c: 'a1' }];
  const { rows, warnings } = await runRecipe('catalog-lookup icd-10-2016 c', input, {
    host: { referenceFolder },
  });
  rmSync(referenceFolder, { recursive: true });
  expect(rows.map((row) => row.c_icd_10_2016_description)).toEqual([
    'Made-up ailment é',
    'Other',
    null,
  ]);
  expect(warnings).toEqual([]);
});

test('validate-standard looks inside a bundle and says where the fault is', async () => {
  const patient = { resourceType: 'Patient', name: [{ text: 'Ana\u00a0Roe' }] };
  const resources = [
    { resourceType: 'Bundle', type: 'collection', entry: [{ resource: patient }] },
    { ...patient, name: [{ use: 'odd' }] },
    { resourceType: 'Bundle', entry: [{ resource: { ...patient, colour: 'red' } }] },
  ];
  const { rows, rejected } = await runRecipe(
    ['parse-as-json :c 0', 'validate-standard :c hl7-fhir-r4'],
    resources.map((resource) => ({ c: JSON.stringify(resource) })),
  );
  expect(rows).toHaveLength(1);
  expect(rejected[0].message).toContain('At /name/0/use:');
  expect(rejected[1].message).toContain('At /entry/0/resource:');
});

describe('parse-as-protobuf', () => {
  const proto = `syntax = "proto3"; package shop;
    message Sale {
      enum State { NEW = 0; SOLD = 1; }
      message Line { string sku = 1; }
      sint64 sale_id = 1; uint64 serial = 2; State state = 3; Line first = 4;
      repeated Line lines = 5; repeated float sizes = 6; map<string, int32> stock = 7;
    }`;
  const { root } = parse(proto, { keepCase: true });
  const type = root.lookupType('Sale');
  const sale = type.fromObject({
    sale_id: '-9007199254740993',
    serial: '18446744073709551615',
    state: 'SOLD',
    first: { sku: 'é' },
    lines: [{ sku: 'a' }, { sku: 'b' }],
    sizes: [0.1, 2],
    stock: { a: 3 },
  });
  const body = Buffer.from(type.encode(sale).finish());
  const descriptorSet = descriptor.FileDescriptorSet.encode(root.toDescriptor('proto3')).finish();
  const hostOf = (specification: Uint8Array): Partial<Host> => ({
    readSchema: async () => ({ type: 'protobuf-binary', specification }),
  });

  test.each([
    ['text', Buffer.from(proto)],
    ['a descriptor set', descriptorSet],
  ])('decodes with %s', async (_form, specification) => {
    const host = hostOf(specification);
    const { rows } = await runRecipe("parse-as-protobuf :body s 'Sale'", [{ body }], { host });
    expect(rows).toEqual([
      {
        sale_id: '-9007199254740993',
        serial: '18446744073709551615',
        state: 'SOLD',
        first_sku: 'é',
        lines: '[{"sku":"a"},{"sku":"b"}]',
        sizes: '[0.1,2.0]',
        stock: '{"a":3}',
      },
    ]);
  });

  test('warns of a field that the schema lacks, and lists the messages that it has', async () => {
    const host = hostOf(Buffer.from('syntax = "proto3"; message Old { sint64 id = 1; }'));
    const { warnings } = await runRecipe("parse-as-protobuf :body s 'Old'", [{ body }], { host });
    expect(warnings).toMatchObject([{ code: 'unknown-field' }]);
    const { diagnostics } = await failureOf("parse-as-protobuf :body s 'New'", [{ body }], {
      host,
    });
    expect(diagnostics[0].message).toContain('It has Old.');
  });
});
