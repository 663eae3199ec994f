// One file, so that the suites share a server and a browser.
import { useServer } from '../../support/test-server';
import { badInputTests } from './bad-input';
import { cleaningTests } from './cleaning';
import { fileKindTests } from './file-kinds';
import { runChartTests } from './run-charts';
import { startingTests } from './starting';
import { stepTests } from './steps';
import { unfinishedWorkTests } from './unfinished-work';
import { useWorkbench } from './use-workbench';

jest.setTimeout(180_000);

const server = useServer();
const workbench = useWorkbench(server);

describe('starting', () => startingTests(workbench, server));
describe('kinds of file', () => fileKindTests(workbench, server));
describe('cleaning', () => cleaningTests(workbench, server));
describe('steps and recipes', () => stepTests(workbench));
describe('unfinished work', () => unfinishedWorkTests(workbench, server));
describe('bad input', () => badInputTests(workbench));
describe('charts of runs', () => runChartTests(workbench, server));
