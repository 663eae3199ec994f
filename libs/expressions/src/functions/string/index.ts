import { casing } from './casing';
import { checks } from './checks';
import { chomping } from './chomping';
import { comparing } from './comparing';
import { joining } from './joining';
import { replacing } from './replacing';
import { searching } from './searching';
import { sizing } from './sizing';
import { splitting } from './splitting';
import { substrings } from './substrings';
import { trimming } from './trimming';

export const title = 'Text, as in Commons Lang 2.6';

export const functions = [
  ...checks,
  ...trimming,
  ...comparing,
  ...searching,
  ...substrings,
  ...splitting,
  ...joining,
  ...replacing,
  ...chomping,
  ...sizing,
  ...casing,
];
