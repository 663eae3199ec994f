// What `import ... from 'drover'` gives. Everything here is promised to keep working.
export type { Plugin, PluginApi } from './plugins/plugin-stages';
export * from './plugins/plugin-api';
