import { looksLikeHeader } from './looks-like-header';

describe('looksLikeHeader', () => {
  it.each([
    ['id,name/1,Ana/2,Jo', true],
    ['name,city/Ana,Rome/Jo,Oslo', true],
    [',2023,2024/north,1,2', true],
    ['id,name', true],
    ['a,b/1,2/\ufeffa,b/3,4', true],
    ['1,Ana/2,Jo', false],
    ['Ana,1990/Jo,1985', false],
    ['Ana,red/Jo,blue/Bo,red', false],
    ['A-1,bolt/B-2,nut', false],
    ['Ana,ana@a.org/Jo,jo@a.org', false],
    ['', false],
  ])('%s: %s', (table, expected) => {
    expect(looksLikeHeader(table.split('/').map((line) => line.split(',')))).toBe(expected);
  });
});
