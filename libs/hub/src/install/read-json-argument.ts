import { reasonOf } from '../hub-error';
import { isMembers, isText, type Members, parseJson } from '../json';
import { type ActionArguments, StepProblem } from '../spec/action-arguments';
import type { PackageFiles } from './package-files';

export async function readJsonFile(name: string, files: PackageFiles): Promise<unknown> {
  const bytes = await files.read(name);
  try {
    return parseJson(bytes, `The file '${name}'`, 'invalid');
  } catch (error) {
    throw new StepProblem(`${reasonOf(error)}.`);
  }
}

/** The argument `config`: the name of a file, or as in the earlier specs the object itself. */
export async function readConfig(
  args: ActionArguments,
  files: PackageFiles,
): Promise<Members | undefined> {
  const written = args.optional('config');
  const config = isText(written) ? await readJsonFile(written, files) : written;
  if (config === undefined || isMembers(config)) return config;
  throw new StepProblem("The argument 'config' must name a file that holds a JSON object.");
}
