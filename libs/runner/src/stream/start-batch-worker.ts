import path from 'node:path';

import { loadPacked } from '../load-packed';

loadPacked(path.join(__dirname, 'batch-worker.js'));
