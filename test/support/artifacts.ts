import type { ApiCaller } from './api-caller';
import { NS } from './server-pipelines';

/** A module whose directive replaces a value with that of the JavaScript expression. */
export function moduleOf(directive: string, expression: string): string {
  return `import { isMainThread } from 'node:worker_threads';
    export const compatibility = ['>=0.1'];
    export const directives = ({ defineDirective, arg, mapText, ALWAYS_SKIP }) => [
      defineDirective({
        name: '${directive}',
        summary: 'Stamps a value.',
        args: { column: arg.column('The column.') },
        examples: [],
        lineage: ({ column }, columns) => columns.update(column),
        compile: ({ column }) => mapText(column, ALWAYS_SKIP, () => String(${expression})),
      }),
    ];`;
}

export function add(
  caller: ApiCaller,
  name: string,
  version: string,
  code: string | Buffer,
  under = NS,
) {
  return caller.post(`${under}/artifacts/${name}`, code, { 'artifact-version': version });
}

/** What the directive gives to the caller, or the status that refuses it. */
export async function resultOf(
  caller: ApiCaller,
  directive: string,
  namespace = 'default',
): Promise<string | number> {
  const request = { directives: [`${directive} :a`], rows: [{ a: 'x' }] };
  const { status, body } = await caller.post(`/api/v2/contexts/${namespace}/transform`, request);
  return status === 200 ? body.values[0].a : status;
}
