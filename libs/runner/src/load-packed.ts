import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';

type Require = ((name: string) => unknown) & Pick<NodeJS.Require, 'resolve'>;
type ModuleBody = (
  exports: unknown,
  require: Require,
  module: Module,
  file: string,
  folder: string,
) => void;

const BUILT = path.resolve(__dirname, '../../..');
const requirePackage = createRequire(__filename);
const PIPELINE_FOLDER = `${path.sep}pipeline${path.sep}`;

const bodies = new Map<string, ModuleBody>();
let hasPipelinePack = false;
readPack('packed');

function readPack(name: string): void {
  const pack = path.join(BUILT, 'libs', name);
  // V8 refuses a cache from another version of itself, and then compiles the source.
  const script = new Script(readFileSync(`${pack}.js`, 'utf8'), {
    filename: `${pack}.js`,
    cachedData: readFileSync(`${pack}.cache`),
  });
  for (const [file, body] of script.runInThisContext() as [string, ModuleBody][]) {
    bodies.set(BUILT + path.sep + file, body);
  }
}

/** What only pipelines need has a pack of its own, which is read when the first of its files is. */
function bodyOf(file: string): ModuleBody | undefined {
  if (!hasPipelinePack && !bodies.has(file) && file.includes(PIPELINE_FOLDER, BUILT.length)) {
    hasPipelinePack = true;
    readPack('packed-pipeline');
  }
  return bodies.get(file);
}

/**
 * Loads a built file, and all that it needs, from the script that the build packs them into. The
 * modules go into `require.cache`, so an ordinary `require` of the same file gets the same module.
 */
export function loadPacked(file: string): unknown {
  const body = bodyOf(file);
  if (!body || require.cache[file])
    return require.cache[file]?.exports ?? createRequire(file)(file);

  const module = new Module(file);
  module.filename = file;
  require.cache[file] = module;
  body(module.exports, requireFrom(file), module, file, path.dirname(file));
  module.loaded = true;
  return module.exports;
}

function requireFrom(file: string): Require {
  const load = (name: string): unknown => {
    // `lazyModule` makes a require of its own, which must look in the pack too.
    if (name === 'node:module') return { createRequire: requireFrom };
    if (!name.startsWith('.')) return requirePackage(name);

    const target = path.join(file, '..', name);
    const packed = [`${target}.js`, `${target}${path.sep}index.js`].find(bodyOf);
    return packed === undefined ? createRequire(file)(name) : loadPacked(packed);
  };
  const resolve = (name: string): string => createRequire(file).resolve(name);
  return Object.assign(load, { resolve: resolve as NodeJS.RequireResolve });
}
