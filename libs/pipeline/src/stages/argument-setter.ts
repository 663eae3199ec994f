import { validateHeaderName, validateHeaderValue } from 'node:http';

import { ValueError } from '@drover/values';

import { property } from '../contract/property';
import { defineStage } from '../contract/stage';
import { openFile } from '../files/local-files';
import { fetchText, readDocumentText, readUrl } from './arguments/fetch-text';
import { readArguments } from './arguments/read-arguments';
import { reportAbsent } from './fields/check-fields';
import { within } from './fields/within';
import { ARGUMENT_SETTER_PLUGINS } from './stage-artifacts';

const METHODS = ['GET', 'POST', 'PUT', 'DELETE', 'HEAD', 'OPTIONS', 'PATCH'];

export const argumentSetter = defineStage({
  name: 'ArgumentSetter',
  type: 'action',
  artifact: ARGUMENT_SETTER_PLUGINS,
  summary:
    'Sets arguments for the macros of later stages, from a JSON document at a URL or in a file.',
  details: [
    'The document is `{"arguments":[{"name":…,"type":…,"value":…}]}`, of at most 16 MiB. Its arguments win over runtime arguments and preferences. Any status but 200, or a null value, fails the run.',
    'The types are `string` (the default), `short`, `int`, `long`, `float`, `double` and `char`; `array`, whose items become lines; `map`, which becomes `k:v,k:v`; `schema`, a list of `{name, type, nullable}`; and `import`, which becomes the text at that URL.',
    'On a server, the URL, each redirect and each import must be on a host in `DROVER_ALLOW_HOSTS`, and a file within `DROVER_FILE_ROOTS`. The request headers are not sent to another origin, or with an import.',
  ],
  properties: {
    url: property
      .text('Where to fetch the document.')
      .as((text) => readUrl(text))
      .optional(),
    path: property.text('The file that holds it, in place of a URL.').optional(),
    method: property.choice('The HTTP method.', METHODS).orElse('GET'),
    body: property.text('The body of the request.').optional(),
    requestHeaders: property
      .text('Headers, as `name:value;name:value`.')
      .as(readHeaders)
      .optional(),
    connectTimeout: property
      .integer('Milliseconds to connect in. 0 is no limit.')
      .as(within(0))
      .orElse(60_000),
    readTimeout: property
      .integer('Milliseconds for the whole answer. 0 is no limit.')
      .as(within(0))
      .orElse(60_000),
    numRetries: property.integer('How often to try a failed call again.').as(within(0)).orElse(0),
    followRedirects: property.boolean('Whether to follow up to five redirects.').orElse(true),
  },
  onlyReads: true,
  examples: [
    {
      title: 'sets text, a recipe and a map',
      properties: { path: 'arguments.json' },
      files: {
        'arguments.json': `{"arguments": [
  {"name": "dir", "value": "/data/in"},
  {"name": "recipe", "type": "array", "value": ["parse-as-json :body", "drop :body"]},
  {"name": "names", "type": "map", "value": {"a": "id", "b": "price"}}]}`,
      },
      arguments: {
        dir: '/data/in',
        recipe: 'parse-as-json :body\ndrop :body',
        names: 'a:id,b:price',
      },
    },
    {
      title: 'fails on a null value',
      properties: { path: 'arguments.json' },
      files: { 'arguments.json': '{"arguments": [{"name": "dir", "value": null}]}' },
      failure: "The argument 'dir' cannot be set. Its value is null.",
    },
  ],
  configure({ url, path }, context) {
    const hasUrl = url !== undefined || context.isUnknown('url');
    const hasPath = path !== undefined || context.isUnknown('path');
    if (hasUrl && hasPath) {
      context.report('Give a url or a path, not both.', [
        { property: 'url' },
        { property: 'path' },
      ]);
    }
    if (!hasUrl && !hasPath) reportAbsent('url', context, 'Give a url, or the path of a file.');
  },
  async run(properties, context) {
    const { url, path = '', method, body, requestHeaders } = properties;
    const document = url
      ? await fetchText({ url, method, body, headers: requestHeaders }, properties, context)
      : await readDocumentText((await openFile(path, context.environment.settings)).read());
    const importText = (address: string): Promise<string> =>
      fetchText({ url: readUrl(address), method: 'GET' }, properties, context);

    for (const [name, value] of await readArguments(document, importText)) {
      context.setArgument(name, value);
    }
  },
});

/** A refusal quotes no header, since one may hold a token. */
function readHeaders(text: string): [string, string][] {
  const headers = text.split(/[;\n]/).filter((header) => header.trim() !== '');
  return headers.map((header, index) => {
    const colon = header.indexOf(':');
    const [name, value] = [
      header.slice(0, Math.max(colon, 0)).trim(),
      header.slice(colon + 1).trim(),
    ];
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw new ValueError(`Header ${index + 1} is not a name and a value, joined by a colon.`);
    }
    return [name, value];
  });
}
