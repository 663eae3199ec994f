import { createRequire, isBuiltin } from 'node:module';
import { compileFunction } from 'node:vm';

import type { InstalledModule } from './installed-module';

const COMMON_JS_NAME = /^(?:module|exports|require) is not defined/;
const DATA_URL = /data:text\/javascript[^\s'"]*/g;

/** The exports of a module that has no file, and so can import only what is built into Node.js. */
export async function importInstalled({ id, name, code }: InstalledModule): Promise<unknown> {
  try {
    // The id keeps two namespaces with the same code from sharing its state.
    return await import(
      `data:text/javascript;base64,${Buffer.from(code).toString('base64')}#${id}`
    );
  } catch (error) {
    if (error instanceof ReferenceError && COMMON_JS_NAME.test(error.message))
      return { default: runAsCommonJs(code, name) };
    if (!(error instanceof Error)) throw error;
    throw new Error(error.message.replace(DATA_URL, name), { cause: error });
  }
}

function runAsCommonJs(code: string, filename: string): unknown {
  const module = { exports: {} };
  const requireBuiltIn = (name: string): unknown => {
    if (isBuiltin(name)) return createRequire(__filename)(name);
    throw new Error(`It requires '${name}'. Bundle all but Node.js's own modules into it.`);
  };
  const body = compileFunction(code, ['module', 'exports', 'require'], { filename });
  body.call(module.exports, module, module.exports, requireBuiltIn);
  return module.exports;
}
