export { compileSed } from './compile-sed';
