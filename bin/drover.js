#!/usr/bin/env node
const { loadPacked } = require('../dist/libs/runner/src/load-packed.js');

loadPacked(require.resolve('../dist/apps/cli/src/main.js'));
