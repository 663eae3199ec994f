// The byte scanners, in AssemblyScript. The build compiles them to WebAssembly, and `src/scan`
// calls them. They take only strictly well-formed, common input, and decline the rest.
export { splitRecord } from './csv';
export { layoutLength, layoutVersion, splitObject } from './json';
export { cutLines, nextLineStart } from './lines';
export { CELLS, LAYOUT, MOST_CELLS, OUTPUT, SLOTS, TEXTS, TEXTS_END, WINDOW_BYTES } from './memory';
export { writeRecord } from './write-csv';
