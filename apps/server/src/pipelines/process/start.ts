// The packed libraries start sooner, and run faster, than their separate files.
import { loadPacked } from '@drover/runner/load-packed';

loadPacked(require.resolve('../../../../../libs/pipeline/src'));
loadPacked(require.resolve('./main'));
