import { placeStages } from './graph-layout';
import { argumentNames, type PipelineConfig, withProperty } from './pipeline-config';

function configOf(names: string, edges: string[], properties = {}): PipelineConfig {
  return {
    stages: Array.from(names, (name) => ({ name, plugin: { name: 'File', type: '', properties } })),
    connections: edges.map(([from, to]) => ({ from, to })),
  };
}

it('puts a branch beneath the main line, and a stage after the furthest of its inputs', () => {
  const places = placeStages(configOf('edabc', ['ab', 'bd', 'bc', 'ce', 'ae']));
  const written = Array.from(places, ([name, { column, row }]) => `${name}${column}${row}`);
  expect(written.sort()).toEqual(['a00', 'b10', 'c20', 'd21', 'e30']);
});

it('places the stages of a cycle too', () => {
  expect([...placeStages(configOf('ab', ['ab', 'ba'])).keys()].sort()).toEqual(['a', 'b']);
});

it('finds the arguments in macros, also inside a function', () => {
  const properties = { path: '${dir}/${ name }/${dir}', key: '${secure(${key})}${conn(db)}' };
  expect(argumentNames(configOf('a', [], properties))).toEqual(['dir', 'name', 'key']);
});

it('changes or removes one property, and keeps all else', () => {
  const config = { ...configOf('ab', [], { path: 'x', format: 'csv' }), schedule: '0 * * * *' };
  const changed = withProperty(withProperty(config, 'a', 'path', 'y'), 'a', 'format', '');
  expect(changed.stages[0].plugin.properties).toEqual({ path: 'y' });
  expect({ ...changed, stages: changed.stages.slice(1) }).toEqual({
    ...config,
    stages: config.stages.slice(1),
  });
});
