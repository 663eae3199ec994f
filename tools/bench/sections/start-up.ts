import { linesFile, ordersFile, recipeFile } from '../data-files';
import { DROVER, measureInterleaved } from '../measure';
import { printTable } from '../report';
import { directivesOf } from './workloads';

const ROUNDS = 21;

export async function compareStartUp(): Promise<void> {
  const input = linesFile('one-line.csv', 1, () => '1,Ana,Porto,4');
  const orders = ordersFile('csv', 1);
  const runs = {
    'Three simple steps': [
      recipeFile('simple', ['parse-as-csv body ,', 'drop body', 'set-columns a,b,c,d']),
      input,
    ],
    'The compute workload': [recipeFile('compute', directivesOf('compute')), orders],
  };
  const programs = [
    { name: '`node -e 0`', command: [process.execPath, '-e', '0'] },
    ...Object.entries(runs).map(([name, args]) => ({
      name,
      command: [process.execPath, DROVER, 'run', ...args],
    })),
  ];
  const lines = (await measureInterleaved(programs, ROUNDS)).map(({ seconds }, index) => [
    programs[index].name,
    `${(seconds * 1000).toFixed(0)} ms`,
  ]);
  printTable('One row, from start to exit', ['Run', 'Time'], lines);
}
