import { buffer } from 'node:stream/consumers';
import { crc32, deflateRawSync } from 'node:zlib';

import { toJson, ValueError, writeJson } from '@drover/values';
import avro from 'avsc';
import fc from 'fast-check';
import { compress } from 'snappyjs';

import { decodeBinary } from './binary-decoder';
import { readContainer } from './container';
import { decodeJson } from './json-decoder';
import { parseAvroSchema } from './schema';

const SCHEMA: avro.Schema = {
  type: 'record',
  name: 'shop.Part',
  fields: [
    { name: 'id', type: 'long' },
    { name: 'name', type: ['null', 'string'] },
    { name: 'state', type: { type: 'enum', name: 'State', symbols: ['NEW', 'SOLD'] } },
    { name: 'sizes', type: { type: 'map', values: 'float' } },
    { name: 'parts', type: { type: 'array', items: 'Part' } },
  ],
};
const LEAF = { id: -1, name: null, state: 'NEW', sizes: {}, parts: [] };
const RECORDS = [{ id: 7, name: 'Ané {"', state: 'SOLD', sizes: { w: 0.1 }, parts: [LEAF] }, LEAF];

function withChecksum(bytes: Buffer): Buffer {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(bytes));
  return Buffer.concat([compress(bytes), checksum]);
}

function container(codec: string, pack: (bytes: Buffer) => Buffer): Promise<Buffer> {
  const encoder = new avro.streams.BlockEncoder(SCHEMA, {
    codec,
    codecs: { [codec]: (bytes, done) => done(null, pack(bytes)) },
  });
  for (const record of RECORDS) encoder.write(record);
  return buffer(encoder.end());
}

const plain = (values: Iterable<Parameters<typeof toJson>[0]>) =>
  Array.from(values, (value) => JSON.parse(writeJson(toJson(value))));

test.each([
  ['null', (bytes: Buffer) => bytes],
  ['deflate', (bytes: Buffer) => deflateRawSync(bytes)],
  ['snappy', withChecksum],
])('reads the %s codec', async (codec, pack) => {
  expect(plain(readContainer(await container(codec, pack)).values())).toEqual(RECORDS);
});

test('names a codec that it lacks', async () => {
  const file = await container('xz', (bytes) => bytes);
  expect(() => readContainer(file)).toThrow('its codec is xz');
});

test('refuses a file cut anywhere but between blocks', async () => {
  const file = await container('null', (bytes) => bytes);
  const endOfHeader = file.indexOf(file.subarray(-16)) + 16;
  for (let length = 0; length < file.length; length++) {
    if (length === endOfHeader) continue;
    expect(() => readContainer(file.subarray(0, length))).toThrow(ValueError);
  }
});

test('reads the largest longs exactly', () => {
  const bytes = Buffer.from('feffffffffffffffff01ffffffffffffffffff01', 'hex');
  expect(decodeBinary(bytes, { kind: 'long' })).toEqual([2n ** 63n - 1n, -(2n ** 63n)]);
});

test('reads the JSON encoding', () => {
  const text = RECORDS.map((record) => avro.Type.forSchema(SCHEMA).toString(record)).join('\n');
  expect(plain(decodeJson(text, parseAvroSchema(JSON.stringify(SCHEMA))))).toEqual(RECORDS);
});

test('refuses a few bytes that ask for billions of nulls', () => {
  const type = parseAvroSchema('{"type": "array", "items": "null"}');
  expect(() => decodeBinary(Buffer.from('feffffff0f00', 'hex'), type)).toThrow('more values');
});

test('gives values or a reason for any bytes', () => {
  const type = parseAvroSchema(JSON.stringify(SCHEMA));
  fc.assert(
    fc.property(fc.uint8Array({ max: 6 }), (bytes) => {
      try {
        return decodeBinary(Buffer.from(bytes), type).length > 0;
      } catch (error) {
        return error instanceof ValueError;
      }
    }),
  );
});
