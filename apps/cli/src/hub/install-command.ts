import { dataOf, type DroverClient } from '@drover/client';

import type { ServerOptions } from '../accounts/server-option';
import { withServer } from '../accounts/with-server';
import { ExitCode, UsageError } from '../exit-codes';
import type { ArgumentOptions } from '../macro-arguments';
import { say, sayProblem } from '../messages';
import { printJson, printRows } from './print';

export interface InstallOptions extends ServerOptions, ArgumentOptions {
  readonly namespace: string;
  readonly hub?: string;
  readonly acceptLicense?: boolean;
  readonly json?: boolean;
}

interface Wanted {
  readonly name: string;
  readonly version?: string;
  readonly marketHost?: string;
}

export async function installCommand(written: string, options: InstallOptions): Promise<ExitCode> {
  const { namespace, hub: marketHost, acceptLicense = false, arg = [] } = options;
  const at = written.lastIndexOf('@');
  const id =
    at > 0 ? { name: written.slice(0, at), version: written.slice(at + 1) } : { name: written };
  const wanted = { ...id, marketHost };

  const report = await withServer(options, async (client) => {
    if (!acceptLicense) await refuseIfLicensed(client, wanted);
    const body = { ...wanted, acceptLicense, arguments: Object.fromEntries(arg) };
    const params = { path: { namespace } };
    const answer = await client.POST('/api/v2/contexts/{namespace}/hub/install', { params, body });
    if (answer.response.status === 404 && !marketHost)
      say("Only the server's first hub was asked. To use another, add --hub.");
    return dataOf(answer);
  });

  const { name, version, outcome, steps } = report;
  if (options.json) printJson(report);
  else {
    for (const { status, label, message, instructions = [] } of steps)
      printRows([[status, label, message], ...instructions.map((line) => ['', line])]);
  }
  if (outcome === 'failed') {
    const hint = 'Mend the cause and install again: what is done is skipped.';
    sayProblem('error', `A step of ${name} ${version} failed.`, hint);
    return ExitCode.failed;
  }
  const rest = outcome === 'partial' ? ', but for the steps that are unsupported' : '';
  say(`${name} ${version} is installed in namespace '${namespace}'${rest}.`);
  return ExitCode.done;
}

/** Shows the terms. Of a package that is not on offer, the install itself gives the reason. */
async function refuseIfLicensed(client: DroverClient, wanted: Wanted): Promise<void> {
  const { name, marketHost } = wanted;
  const query = { marketHost, search: name, allVersions: wanted.version !== undefined };
  const version = dataOf(await client.GET('/api/hubs/packages', { params: { query } })).find(
    (each) => each.name === name && each.version === (wanted.version ?? each.version),
  )?.version;
  if (version === undefined) return;

  const params = { path: { name, version }, query: { marketHost } };
  const { licenses } = dataOf(await client.GET('/api/hubs/packages/{name}/{version}', { params }));
  if (licenses.length === 0) return;
  for (const license of licenses)
    say(`The license of ${license.package} ${license.version}:`, ...license.text.split(/\r?\n/));
  throw new UsageError('Nothing was installed.', 'To accept these terms, add --accept-license.');
}
