import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { PROJECT_ROOT, Running } from '../support/command';

export const PYTHON_FOLDER = path.join(__dirname, 'python');

const ENVIRONMENT = path.join(PROJECT_ROOT, '.venv');
const REQUIREMENTS = path.join(PYTHON_FOLDER, 'requirements.txt');
const INSTALLED = path.join(ENVIRONMENT, 'requirements.txt');

/** Makes the virtual environment, unless it already holds these requirements. */
export async function installPythonTools(): Promise<void> {
  if (existsSync(INSTALLED) && readFileSync(INSTALLED).equals(readFileSync(REQUIREMENTS))) return;
  try {
    await outputOf(new Running('python3', ['-m', 'venv', '--clear', ENVIRONMENT]));
  } catch (cause) {
    throw new Error('This test needs Python 3.11 or later (on Debian, python3-venv).', { cause });
  }
  await runPythonTool('pip', ['install', '--quiet', '--requirement', REQUIREMENTS]);
  copyFileSync(REQUIREMENTS, INSTALLED);
}

/** Gives all that a program of the environment prints, and throws that if it fails. */
export function runPythonTool(tool: string, args: string[], cwd = PYTHON_FOLDER): Promise<string> {
  const programs = path.join(ENVIRONMENT, 'bin');
  const env = { PATH: `${programs}${path.delimiter}${process.env.PATH}`, PYTHONPATH: cwd };
  return outputOf(new Running(path.join(programs, tool), args, { cwd, env }));
}

async function outputOf({ child, finished }: Running): Promise<string> {
  const { status, stdout, stderr } = await finished;
  if (status === 0) return stdout + stderr;
  throw new Error(`${child.spawnargs.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
}
