import fc from 'fast-check';

import { containsMacro, expandMacros, MacroError, type MacroSource } from '.';

const SECRETS = new Map([
  ['password', 'hunter2'],
  ['tricky', 'a${b}"\\,('],
]);

function sourceOf(
  values: Record<string, string> = {},
  more: Partial<MacroSource> = {},
): MacroSource {
  return {
    arguments: new Map(Object.entries(values)),
    logicalStartTime: Date.parse('2020-01-01T00:00:00Z'),
    secure: (key) => Promise.resolve(SECRETS.get(key)),
    ...more,
  };
}

describe('arguments', () => {
  const source = sourceOf({
    'server-address': '${hostname}:${port}',
    hostname: 'my-demo-host.example.com',
    port: '9991',
    'bucket.name': 'b',
    folder: 'in',
    'file.name': 'a.csv',
    'format.type': 'csv',
    which: 'port',
    k: 'password',
    'a(b)': 'brackets',
  });

  test.each([
    ['${server-address}', 'my-demo-host.example.com:9991'],
    ['gs://${bucket.name}/${folder}/${file.name}', 'gs://b/in/a.csv'],
    ['${format.type}', 'csv'],
    ['${ port }', '9991'],
    ['${${which}}', '9991'],
    ['${secure(password)}', 'hunter2'],
    ['${secure(${k})}', 'hunter2'],
    ['exp:{ a > ${port} } $ {x} $1', 'exp:{ a > 9991 } $ {x} $1'],
    ['\\${port} \\d', '\\9991 \\d'],
  ])('%s gives %s', async (text, expanded) => {
    expect(await expandMacros(text, source)).toBe(expanded);
  });

  test.each([
    ['\\${port} ${port}', '${port} 9991'],
    ['\\\\${port}', '\\9991'],
    ['${a\\(b\\)}', 'brackets'],
    ['${logicalStartTime(MMM d\\, yyyy)}', 'Jan 1, 2020'],
  ])('with escaping, %s gives %s', async (text, expanded) => {
    expect(await expandMacros(text, source, { escaping: true })).toBe(expanded);
  });

  test.each([
    ['${x}', "Argument 'x' is not defined."],
    ['${x} ${y}', "Argument 'y' is not defined."],
    ['${PORT}', "Argument 'PORT' is not defined."],
    ['${logicalstarttime()}', 'Unsupported macro function logicalstarttime'],
    ['${oauth(a,b)}', 'Unsupported macro function oauth'],
    ['${secure(other)}', "Secret 'other' is not in the secure store."],
    ['${secure(a,b)}', 'The macro function secure takes one argument, not 2.'],
    ['${conn(db)}', "Connection 'db' does not exist."],
  ])('%s passes the syntax check, and fails to expand', async (text, message) => {
    expect(containsMacro(text)).toBe(true);
    await expect(expandMacros(text, source)).rejects.toEqual(new MacroError(message));
  });
});

test.each([
  ['${x', "The macro '${x' has no closing '}'."],
  ['${a${b}', "The macro '${a${b}' has no closing '}'."],
  ['${ }', "The macro '${ }' has no name."],
  ['${secure(a}', "The macro '${secure(a}' does not end with the ')' of its function."],
  ['${'.repeat(101), 'Macros are written more than 100 inside each other.'],
])('%s is bad syntax', (text, message) => {
  expect(() => containsMacro(text)).toThrow(message);
});

test('any text expands, or fails with a macro error', async () => {
  const source = sourceOf({ a: '${b', b: ',(' });
  const piece = fc.constantFrom(
    ..."${ ${ } } ( ) , \\ a b secure( logicalStartTime( yy 1d '".split(' '),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece), fc.boolean(), async (pieces, escaping) => {
      const outcome = await expandMacros(pieces.join(''), source, { escaping }).catch(
        (error) => error,
      );
      return typeof outcome === 'string' || outcome instanceof MacroError;
    }),
  );
});

describe('limits', () => {
  function chain(levels: number, copies: number, last: string): MacroSource {
    const links = Array.from({ length: levels }, (_, level): [string, string] => [
      `v${level + 1}`,
      level + 1 === levels ? last : `\${v${level + 2}}`.repeat(copies),
    ]);
    return sourceOf(Object.fromEntries(links));
  }

  test('ten levels expand, and an eleventh or a cycle does not', async () => {
    expect(await expandMacros('${v1}', chain(10, 1, 'end'))).toBe('end');
    await expect(expandMacros('${v1}', chain(11, 1, 'end'))).rejects.toThrow('10 levels deep');
    await expect(expandMacros('${v1}', chain(2, 1, '${v1}'))).rejects.toThrow('10 levels deep');
  });

  test('growth is bounded', async () => {
    await expect(expandMacros('${v1}', chain(10, 20, ''))).rejects.toThrow('macro expansions');
    const wide = chain(3, 20, 'x'.repeat(100_000));
    await expect(expandMacros('${v1}', wide)).rejects.toThrow('characters');
  });
});

describe('logicalStartTime', () => {
  test.each([
    ["yyyy-MM-dd'T'HH-mm-ss,1d-4h+30m", '2019-12-31T03-30-00'],
    ['yyyy-MM-dd,-1d', '2020-01-02'],
    ['HH:mm,0s,Asia/Kolkata', '05:30'],
    ['HH:mm, 0s, PST', '16:00'],
    ['HH:mm,0s,GMT+5:30', '05:30'],
    ['HH:mm z,0s,Nowhere/Land', '00:00 GMT'],
  ])('(%s) gives %s', async (parameters, expanded) => {
    expect(await expandMacros(`\${logicalStartTime(${parameters})}`, sourceOf())).toBe(expanded);
  });

  test('gives milliseconds, or a format, of the time that an argument may override', async () => {
    const early = sourceOf({}, { logicalStartTime: 617822930906 });
    expect(await expandMacros('sales_${logicalStartTime()}.csv', early)).toBe(
      'sales_617822930906.csv',
    );
    const overridden = sourceOf({ 'logical.start.time': String(Date.UTC(2021, 1, 4)) });
    expect(await expandMacros('sales_${logicalStartTime(yyyyMMdd)}.csv', overridden)).toBe(
      'sales_20210204.csv',
    );
  });

  test.each(['yyyy,1w', 'yyyy,', 'yyyy,99999999999999d', 'qq', 'a,0s,UTC,more'])(
    'refuses (%s)',
    async (parameters) => {
      const expanding = expandMacros(`\${logicalStartTime(${parameters})}`, sourceOf());
      await expect(expanding).rejects.toBeInstanceOf(MacroError);
    },
  );
});

describe('secrets', () => {
  test('are reported, and never expanded again', async () => {
    const onSecret = jest.fn();
    const source = sourceOf({ b: 'no', via: '<${secure(tricky)}>' }, { onSecret });
    expect(await expandMacros('${via}', source, { escaping: true })).toBe('<a${b}"\\,(>');
    expect(onSecret.mock.calls).toEqual([['a${b}"\\,(']]);
  });

  test.each(['${${secure(password)}}', '${logicalStartTime(y,${secure(password)})}'])(
    'stay out of the error for %s',
    async (text) => {
      await expect(expandMacros(text, sourceOf())).rejects.toThrow(
        `The macro '${text}' cannot be expanded with the secret inside it.`,
      );
    },
  );

  test('a connection is JSON, whatever its values hold', async () => {
    const onSecret = jest.fn();
    const properties = {
      open: new Map([['host', '${host}']]),
      secrets: new Map([
        ['password', '${secure(tricky)}'],
        ['key', 'x${y}'],
      ]),
    };
    const connection = (): Promise<typeof properties> => Promise.resolve(properties);
    const json = await expandMacros(
      '${conn(db)}',
      sourceOf({ host: 'h' }, { connection, onSecret }),
    );
    expect(JSON.parse(json)).toEqual({ host: 'h', password: 'a${b}"\\,(', key: 'x${y}' });
    expect(onSecret.mock.calls.flat()).toEqual(['a${b}"\\,(', 'x${y}']);
  });
});

describe('in a recipe', () => {
  const source = sourceOf({ y: 'ARG', column: 'when' });

  test.each([
    "find-and-replace :d 's/(?<y>\\d+)/${y}/g'",
    'find-and-replace :a, :\'b c\' "s|(?<y>a/b)\\||<${y}>|"',
    'find-and-replace sales s/(?<y>\\d+)/${y}${y}/',
    "drop :a; columns-replace 's/^(?<y>.)_/${y}/'",
  ])('%s holds no macro', async (recipe) => {
    expect(containsMacro(recipe, { recipe: true })).toBe(false);
    expect(await expandMacros(recipe, source, { recipe: true })).toBe(recipe);
    expect(containsMacro(recipe)).toBe(true);
  });

  test.each([
    ["find-and-replace :${column} 's/(?<y>.)/${y}/'", "find-and-replace :when 's/(?<y>.)/${y}/'"],
    ["find-and-replace :d 's/(?<z>.)/${y}${z}/'", "find-and-replace :d 's/(?<z>.)/ARG${z}/'"],
    ["find-and-replace :d 's/(?<y>${y})/x/'", "find-and-replace :d 's/(?<y>ARG)/x/'"],
    ["find-and-replace :d 's/\\(?<y>/${y}/'", "find-and-replace :d 's/\\(?<y>/ARG/'"],
    [
      "columns-replace 's/(?<y>.)/a/'; columns-replace 's/b/${y}/'",
      "columns-replace 's/(?<y>.)/a/'; columns-replace 's/b/ARG/'",
    ],
  ])('%s has macros beside its groups', async (recipe, expanded) => {
    expect(await expandMacros(recipe, source, { recipe: true })).toBe(expanded);
  });

  test('the groups of a recipe that an argument holds are no macros either', async () => {
    const recipe = "columns-replace 's/(?<y>.)/${y}/'";
    expect(await expandMacros('${recipe}', sourceOf({ recipe }), { recipe: true })).toBe(recipe);
  });
});
