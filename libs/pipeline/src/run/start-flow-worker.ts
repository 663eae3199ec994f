import path from 'node:path';

import { loadPacked } from '@drover/runner/load-packed';

loadPacked(path.join(__dirname, 'flow-worker.js'));
