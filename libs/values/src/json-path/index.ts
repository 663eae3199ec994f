export { JsonPath } from './json-path';
export { parseJsonPath } from './parse-path';
