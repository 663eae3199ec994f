// `lazyModule` takes a relative path, which the build does not have to rewrite.
export { charsetNamed } from '@drover/values/charsets';
