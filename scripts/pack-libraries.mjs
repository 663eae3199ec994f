// Finding, reading and compiling some 250 small files would be most of a short run, and would hold
// up each thread of a long one. So the build also joins them into one script with V8's compiled
// form beside it, which `libs/runner/src/load-packed.ts` loads.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

const PACKED_FOLDERS = ['apps/cli', 'libs'];
/** What few runs need would only slow the others. A packed script also cannot `import()` a plugin. */
const LEFT_OUT = new RegExp(
  '\\b(?:client|hub/(?!commands)|connections|profile|sampling|suggest|summary|trace/|load-plugins|parquet|xlsx|avro|' +
    'spool|code-pages|lookups/(?!family)|' +
    'parsers/support/(?!csv|json|unpack)|json-path|currency|charsets/(?!bytes|charset|unicode)|functions/)',
);
/** What only pipelines need has a pack of its own, which `drover run` never reads. */
const FOR_PIPELINES = /^(?:libs\/pipeline\/|apps\/cli\/src\/pipeline\/(?!commands))/;
const RE_EXPORT = /^Object\.defineProperty\(exports, "(\w+)", .* return ([\w.]+); \} \}\);$/gm;
const EMPTY_EXPORTS = /^(?:exports\.\w+ = )+void 0;$/gm;

export function packLibraries() {
  const files = PACKED_FOLDERS.flatMap((folder) =>
    readdirSync(path.join('dist', folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.js') && !file.startsWith('packed'))
      .map((file) => path.join(folder, file)),
  );
  for (const file of files.filter((each) => path.basename(each) === 'index.js')) {
    flattenReExports(path.join('dist', file));
  }

  const packed = files.filter((file) => !LEFT_OUT.test(file));
  const isForPipelines = (/** @type {string} */ file) =>
    FOR_PIPELINES.test(file.replaceAll(path.sep, '/'));
  writePack(
    'packed',
    packed.filter((file) => !isForPipelines(file)),
  );
  writePack('packed-pipeline', packed.filter(isForPipelines));
}

/**
 * @param {string} name
 * @param {string[]} files
 */
function writePack(name, files) {
  // The brackets make V8 compile each module now, and so put it in the cache.
  const modules = files.map((file) => {
    const code = withConstantExports(readFileSync(path.join('dist', file), 'utf8'));
    const parameters = 'exports, require, module, __filename, __dirname';
    return `[${JSON.stringify(file)}, (function (${parameters}) {${code}\n})]`;
  });
  const source = `[\n${modules.join(',\n')}\n]`;
  writeFileSync(`dist/libs/${name}.js`, source);
  writeFileSync(`dist/libs/${name}.cache`, new Script(source).createCachedData());
}

/**
 * TypeScript re-exports a name through a getter, which V8 calls on every use and cannot inline.
 * No export of a library ever changes, so a plain copy means the same, and rows run faster.
 *
 * @param {string} file
 */
function flattenReExports(file) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(RE_EXPORT, 'exports.$1 = $2;'));
}

/**
 * TypeScript first sets every export to `undefined`. V8 takes one that is set only once for a
 * constant, and builds it into the code that uses it.
 *
 * @param {string} code
 * @returns {string}
 */
function withConstantExports(code) {
  return code.replace(EMPTY_EXPORTS, '');
}
