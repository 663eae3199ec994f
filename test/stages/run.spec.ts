import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';

import type { RunOptions } from '@drover/pipeline';
import { isAllowed, readCommand } from '@drover/pipeline/stages/command/command-line';

import { environmentIn, stageOf } from '../support/pipelines';
import { problemsOf, recordSource, runIntoFile, type Types } from '../support/single-stage';
import { useTemporaryFolder } from '../support/temporary-folder';
import { until } from '../support/test-server';

const folder = useTemporaryFolder();
const environment = environmentIn(folder.root, {
  settings: { allowedCommands: ['sh *', '/absent/a.sh'] },
});
const ECHO = 'while IFS= read -r line; do printf "%s\\n" "$line"; done';

function run(script: string, values: unknown[], more: Types = {}, options?: Partial<RunOptions>) {
  const commandToExecute = `sh ${folder.write(`${randomUUID()}.sh`, script)}`;
  const properties = {
    commandToExecute,
    fieldsToProcess: 'v',
    outputFields: 'answer:string',
    ...more,
  };
  const source = recordSource(
    folder,
    { v: 'string' },
    values.map((v) => ({ v })),
  );
  return runIntoFile(
    folder,
    [source, stageOf('it', 'Run', 'transform', properties)],
    environment,
    options,
  );
}

async function answersOf(...request: Parameters<typeof run>): Promise<unknown> {
  const { records, failure } = await run(...request);
  return failure?.message ?? records?.map(({ answer }) => answer);
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('sends the values and the fixed inputs, and adds the answer', async () => {
  const seen = folder.path('seen');
  const script = folder.write(
    'ok.sh',
    `while read -r line; do echo "$line" >> ${seen}; echo ok; done`,
  );
  const stage = stageOf('it', 'Run', 'transform', {
    commandToExecute: `sh ${script}`,
    variableArguments: 'Firstname,Lastname',
    fixedArguments: '256 1024 -Dcheckstyle.skip=true',
    outputField: 'target',
    outputFieldType: 'string',
  });
  const ada = { Firstname: 'Ada', Lastname: 'Van Dyke' };
  const source = recordSource(folder, { Firstname: 'string', Lastname: 'string' }, [ada]);
  expect((await runIntoFile(folder, [source, stage], environment)).records).toEqual([
    { ...ada, target: 'ok' },
  ]);
  expect(folder.read('seen')).toBe('Ada "Van Dyke" 256 1024 -Dcheckstyle.skip=true\n');
});

test('one process answers every record, in the type that is asked for', async () => {
  const counter = 'n=0; while read line; do n=$((n + 1)); echo $n; done';
  expect(await answersOf(counter, ['a', 'b', 'c'], { outputFields: 'answer:int' })).toEqual([
    1, 2, 3,
  ]);
});

test('no value puts the answers out of step, or means anything to a shell', async () => {
  const echo = 'while IFS= read -r line; do printf "%b\\n" "$line"; done';
  const { records, warnings } = await run(echo, ['a\r\nb\r', '$(id);', null, 'é']);
  expect(records?.map(({ answer }) => answer)).toEqual(['"a b "', '$(id);', '""', 'é']);
  expect(warnings).toEqual(['line-break-replaced']);
});

test('passes on only a few variables of the environment, and logs standard error', async () => {
  const { log } = await run(`env >&2; ${ECHO}`, ['a']);
  const names = log.flatMap(({ message }) => /^\w+(?==)/.exec(message) ?? []);
  const harmless = /^(?:PATH|HOME|LANG|LC_ALL|TZ|TMPDIR|JAVA_HOME|PWD|SHLVL|_)$/;
  expect(names).toContain('PATH');
  expect(names.filter((name) => !harmless.test(name))).toEqual([]);
});

test.each([
  ['answers once and ends', 'read line; printf "$line"', ['a', 'b', 'c']],
  ['prints nothing and ends', 'exit 0', ['', '', '']],
  ['never prints', 'cat > /dev/null', ['', '', '']],
  ['prints only at the end of its input', 'tr a-z A-Z', ['A', 'B', 'C']],
])('a program that %s still serves each record', async (_kind, script, answers) => {
  expect(await answersOf(script, ['a', 'b', 'c'], { timeoutSeconds: '1' })).toEqual(answers);
});

test.each([
  [
    'prints two lines at once',
    'while read line; do printf "1\\n2\\n"; done',
    'more lines than it was sent',
  ],
  ['prints a line too many first', `echo hello; sleep 0.2; ${ECHO}`, 'more lines than it was sent'],
  [
    'fails',
    'read line; echo 1; echo oops >&2; exit 3',
    'exit code 3 before it answered. It last said: oops',
  ],
  ['hangs', 'sleep 60', 'no answer in 1 s'],
])('a program that %s fails the run', async (_kind, script, cause) => {
  const { failure, records } = await run(script, ['a', 'b'], { timeoutSeconds: '1' });
  expect(failure).toMatchObject({ stage: 'it', message: expect.stringContaining(cause) });
  expect(records).toBeUndefined();
});

test('a stop ends the program', async () => {
  const stop = new AbortController();
  const file = folder.path('pid');
  const running = run(
    `echo $$ > ${file}.new; mv ${file}.new ${file}; sleep 60`,
    ['a'],
    {},
    { signal: stop.signal },
  );
  await until(() => existsSync(file));
  stop.abort();
  expect((await running).status).toBe('KILLED');
  await until(() => !isAlive(Number(folder.read('pid'))));
});

test('a program that is missing or not allowed passes the check, and fails the run', async () => {
  const stage = stageOf('it', 'Run', 'transform', {
    commandToExecute: '/absent/b.sh',
    outputFields: 'n:int',
  });
  expect(await problemsOf(stage, { v: 'string' }, environment)).toEqual([]);
  expect(await answersOf('', ['a'], { commandToExecute: '/absent/a.sh' })).toContain(
    'does not exist',
  );
  expect(await answersOf('', ['a'], { commandToExecute: '/absent/b.sh' })).toContain(
    'DROVER_ALLOW_COMMANDS',
  );
});

test.each(['/opt/a.py', 'a.sh', 'file:///opt/a.sh', '/opt/a.sh -v'])(
  '%s is no command',
  async (commandToExecute) => {
    const stage = stageOf('it', 'Run', 'transform', { commandToExecute, fixedInputs: 'a\nb' });
    const problems = await problemsOf(stage, undefined, environment);
    expect(problems.map(([, cause]) => cause)).toEqual([
      'commandToExecute',
      'fixedInputs',
      'outputField',
      'outputFieldType',
    ]);
  },
);

test.each([
  ['/opt/a.sh', ['/opt/a.sh'], true],
  ['"/opt/my dir/a.sh"', ['/opt/my dir/a.sh'], true],
  ['java  -jar /opt/a.jar', ['java -jar /opt/a.jar'], true],
  ['java -jar /opt/a.jar', ['java', '/opt/a.jar'], true],
  ['java -jar /opt/a.jar', ['java -jar *'], true],
  ['java -jar /opt/a.jar', ['java'], true],
  ['sh -c id /opt/a.sh', ['sh'], false],
  ['java -jar /opt/a.jar', ['/opt/a.jar'], false],
  ['java -Dx=1 -jar /opt/a.jar', ['java', '/opt/a.jar', 'java -jar *'], false],
  ['/opt/a.sh /opt/b.sh', ['/opt/a.sh'], false],
  ['/opt/link/../a.sh', ['/opt/a.sh'], false],
  ['/opt/a.sh', ['*'], false],
  ['/opt/a.sh', [''], false],
])('%s under %j: %s', (command, entries, expected) => {
  expect(isAllowed(readCommand(command), entries)).toBe(expected);
});
