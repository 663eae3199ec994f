import { describePackage, nameInPackage, type PackageId } from '../file-names';
import { isText, itemsOf, membersOf } from '../json';
import { type ActionArguments, StepProblem } from '../spec/action-arguments';
import type { ExternalFile, PackageFiles } from './package-files';
import { readConfig } from './read-json-argument';
import type { Work } from './work';

const MODULE_FILE = /\.[cm]?js$/i;

/** CDAP's actions for a jar install a JavaScript module in its place. A jar is never fetched. */
export async function artifactWork(
  args: ActionArguments,
  files: PackageFiles,
  id: PackageId,
): Promise<Work> {
  const external = externalFileOf(args);
  const file = external ? (external.entry ?? external.url) : args.optionalText('jar');
  if (!external && file !== undefined) nameInPackage(file, describePackage(id));
  if (file === undefined || !MODULE_FILE.test(file)) {
    const subject = file === undefined ? 'This step needs a jar' : `'${file}' is a jar`;
    const reason = `${subject}, and Java code cannot run in Drover, whose plugins are JavaScript.`;
    return { kind: 'unsupported', reason };
  }

  const code = external ? await files.readExternal(external) : await files.read(file);
  const config = (await readConfig(args, files)) ?? {};
  const name = args.optionalText('name') ?? id.name;
  const version = args.optionalText('version') ?? id.version;
  const earlierParents = args.optionalTexts('parents').flatMap((each) => each.split('/'));
  const parents = [...itemsOf(config.parents).filter(isText), ...earlierParents];
  const properties = new Map(
    Object.entries(membersOf(config.properties)).map(([key, value]) => [
      key,
      isText(value) ? value : JSON.stringify(value),
    ]),
  );
  return { kind: 'artifact', name, version, code, parents, properties };
}

function externalFileOf(args: ActionArguments): ExternalFile | undefined {
  const jar = args.optionalText('externalJar');
  if (jar !== undefined) return { url: jar };
  const url = args.optionalText('externalArchive');
  if (url === undefined) return undefined;
  const entry = args.optionalText('externalArchiveJar') ?? args.optionalText('jar');
  if (entry === undefined) throw new StepProblem("'externalArchive' needs 'externalArchiveJar'.");
  return { url, entry, signatureUrl: args.optionalText('externalArchiveSignature') };
}
