// `lazyModule` takes a relative path, which the build does not have to rewrite.
export { compileRegex } from '@drover/values/regex';
