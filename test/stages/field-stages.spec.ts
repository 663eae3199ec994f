import { environmentIn, stageOf } from '../support/pipelines';
import { problemsOf, recordSource, runIntoFile, type Types } from '../support/single-stage';
import { useTemporaryFolder } from '../support/temporary-folder';

const folder = useTemporaryFolder();
const environment = environmentIn(folder.root);
const INPUT = { a: 'string', b: 'long', c: 'boolean' };

function transform(plugin: string, properties: Types, types: Types, records: unknown[]) {
  const stages = [
    recordSource(folder, types, records),
    stageOf('it', plugin, 'transform', properties),
  ];
  return runIntoFile(folder, stages, environment);
}

describe('Projection', () => {
  test.each([
    ['int', 7, 'long', 7],
    ['int', 7, 'double', 7],
    ['float', 1.5, 'string', '1.5'],
    ['boolean', true, 'string', 'true'],
    ['date', '2020-02-29', 'string', '2020-02-29'],
    ['string', 'true', 'BOOLEAN', true],
    ['string', null, 'int', null],
    ['string', 'é', 'bytes', Buffer.from('é').toString('base64')],
    ['int', 258, 'bytes', Buffer.of(0, 0, 1, 2).toString('base64')],
    ['boolean', true, 'bytes', Buffer.of(0xff).toString('base64')],
  ])('converts the %s %j to %s', async (from, value, to, converted) => {
    const { records } = await transform('Projection', { convert: `v:${to}` }, { v: from }, [
      { v: value },
    ]);
    expect(records).toEqual([{ v: converted }]);
  });

  test('tells fields apart by letter case, and warns of one that it cannot drop', async () => {
    const types = { a: 'int', A: 'int' };
    const run = await transform('Projection', { drop: 'a,z' }, types, [{ a: 1, A: 2 }]);
    expect(run).toMatchObject({ records: [{ A: 2 }], warnings: ['missing-field'] });
  });
});

test('AddField gives each record its own UUID', async () => {
  const { records = [] } = await transform(
    'AddField',
    { fieldName: 'key', asUUID: 'true' },
    INPUT,
    [{}, {}],
  );
  expect(new Set(records.map(({ key }) => key)).size).toBe(2);
});

describe('XMLParser', () => {
  const WRITE = 'Write to error dataset';
  const parse = (
    xml: unknown[],
    path: string,
    type = 'string',
    more: Types = {},
    input = 'string',
  ) => {
    const mappings = { xpathMappings: `v:${path}`, fieldTypeMapping: `v:${type}` };
    const properties = { input: 'body', ...mappings, processOnError: 'Exit on error', ...more };
    return transform(
      'XMLParser',
      properties,
      { body: input },
      xml.map((body) => ({ body })),
    );
  };

  test.each([
    ['<a>x<!-- no -->y<![CDATA[<z>]]></a>', '/a/text()', 'xy<z>'],
    ['<a><b><!-- no --><c k="&amp;">&lt;</c></b></a>', '/a/b', '<b><c k="&amp;">&lt;</c></b>'],
    ['<a xmlns="urn:x"><b>1</b></a>', '/a/b', '1'],
    ['<a xmlns:p="urn:x"><p:b>1</p:b><b>2</b></a>', '/a/p%3Ab', '1'],
    ['<p:a p:k="1" xml:lang="no"/>', 'concat(/p:a/@p:k%2C+/*/@xml:lang)', '1no'],
    ['<a><b/><b/></a>', 'count(//b)%2B1', '3'],
    ['<a/>', '/a', ''],
    ['<!DOCTYPE a [<!ENTITY who "Ana">]><a>&who;</a>', '/a', 'Ana'],
  ])('in %s, %s is %j', async (xml, path, value) => {
    expect(await parse([xml], path)).toMatchObject({
      status: 'COMPLETED',
      records: [{ v: value }],
    });
  });

  test.each([
    [
      'an external entity',
      `<!DOCTYPE a [<!ENTITY x SYSTEM "file://${folder.write('x.txt', 'x')}">]><a>&x;</a>`,
      'undefined entity',
    ],
    [
      'an entity made of others',
      '<!DOCTYPE a [<!ENTITY x "x"><!ENTITY y "&x;&x;">]><a>&y;</a>',
      'undefined entity',
    ],
    ['deep nesting', '<a>'.repeat(5000) + '</a>'.repeat(5000), 'nesting goes past'],
    ['a bare ampersand', '<a>x & y</a>', 'not well-formed'],
    ['null', null, 'holds no XML'],
    ['text for a number', '<a>x</a>', `The field 'v' (int) cannot take "x"`],
    ['inner XML for a number', '<a><b>1</b></a>', 'only a string can take'],
  ])('fails at the line of %s', async (_kind, xml, cause) => {
    const { failure, records } = await parse(['<a>1</a>', xml], '/a', 'int');
    expect(failure).toMatchObject({
      stage: 'it',
      line: 2,
      message: expect.stringContaining(cause),
    });
    expect(records).toBeUndefined();
  });

  test('counts what it ignores or rejects', async () => {
    const xml = ['<a>1</a>', '<!DOCTYPE a><a>2</a>'];
    const strict = { disallowDocTypeDTD: 'true' };
    const ignored = await parse(xml, '/a', 'int', {
      ...strict,
      processOnError: 'Ignore error and continue',
    });
    expect(ignored).toMatchObject({ records: [{ v: 1 }], warnings: ['record-ignored'] });
    const rejected = await parse(xml, '/a', 'int', { ...strict, processOnError: WRITE });
    expect(rejected).toMatchObject({ records: [{ v: 1 }], droppedErrors: 1 });
  });

  test('decodes bytes in their encoding', async () => {
    const source = stageOf('in', 'File', 'batchsource', {
      referenceName: 'in',
      path: folder.write('latin.xml', Buffer.from('<a>é</a>', 'latin1')),
      format: 'blob',
    });
    const properties = {
      input: 'body',
      xPathMappings: 'v:/a',
      fieldTypeMapping: 'v:string',
      processOnError: 'Exit on error',
    };
    const run = (encoding: string) =>
      runIntoFile(
        folder,
        [source, stageOf('it', 'XMLParser', 'transform', { ...properties, encoding })],
        environment,
      );
    expect((await run('ISO-8859-1')).records).toEqual([{ v: 'é' }]);
    expect((await run('')).failure?.message).toContain('are not UTF-8');
  });
});

test.each<[string, Types, unknown[][]]>([
  [
    'Projection',
    { drop: 'a', keep: 'b' },
    [[expect.stringContaining('both drop and keep'), 'keep', 'drop']],
  ],
  ['Projection', { drop: 'a,b,c' }, [['Cannot drop every field of the input.', 'drop']]],
  [
    'Projection',
    { keep: 'a,x', convert: 'y:int,a:list,c:int', rename: 'z:n' },
    [
      ["The input has no field 'x'.", 'keep x'],
      ["The input has no field 'y'.", 'convert y:int'],
      ["'list' is not a simple type.", 'convert a:list'],
      ["Cannot convert the field 'c' from boolean to int.", 'convert c:int', 'c'],
      ["The input has no field 'z'.", 'rename z:n'],
    ],
  ],
  [
    'Projection',
    { rename: 'a:x,a:y,b:y' },
    [
      ["Cannot rename 'a' to both 'x' and 'y'.", 'rename a:x', 'rename a:y'],
      ["Cannot rename more than one field to 'y'.", 'rename a:y', 'rename b:y'],
    ],
  ],
  ['Projection', { rename: 'a:b' }, [["The records already have a field 'b'.", 'rename a:b', 'b']]],
  ['Projection', { rename: 'a' }, [[expect.stringContaining('joined by a colon'), 'rename']]],
  ['Projection', { drop: '${fields}', rename: 'a:b' }, []],
  ['AddField', { fieldName: 'n', fieldValue: '${v}' }, []],
  [
    'AddField',
    { fieldName: 'n', fieldValue: 'v', asUUID: 'true' },
    [[expect.any(String), 'fieldValue', 'asUUID']],
  ],
  [
    'MultiFieldAdder',
    { fieldValue: 'a:1' },
    [["The records already have a field 'a'.", 'fieldValue a:1', 'a']],
  ],
  [
    'XMLParser',
    {
      input: 'b',
      encoding: 'none',
      xPathMappings: 'v:/a[,w:f()',
      fieldTypeMapping: 'v:date,x:int',
      processOnError: 'Exit on error',
    },
    [
      ["The field 'b' is of type long, and cannot hold XML.", 'input', 'b'],
      ["'none' is not a charset.", 'encoding'],
      [expect.stringContaining('not an XPath'), 'xPathMappings v:/a['],
      [expect.stringContaining('not an XPath'), 'xPathMappings w:f()'],
      ["'date' is not a simple type.", 'fieldTypeMapping v:date'],
      ["The field 'x' has no XPath.", 'fieldTypeMapping x:int'],
    ],
  ],
])('the problems of %s with %j', async (plugin, properties, problems) => {
  expect(
    await problemsOf(stageOf('it', plugin, 'transform', properties), INPUT, environment),
  ).toEqual(problems);
});
