import { ValueError } from '@drover/values';

import {
  checkLength,
  defineFunction,
  type FunctionDefinition,
  overload,
  param,
} from '../../contract';
import { subject } from './parameters';

type Pad = (s: string, width: number, pad: string) => string;

const ELLIPSIS = '...';

function padding(name: string, summary: string, fill: Pad, ofSample: string): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [subject, param.int('width'), param.text('pad').nullAs('').optional()],
    returns: 'string',
    call(s, width, pad = '') {
      checkLength(width);
      return fill(s, width, pad === '' ? ' ' : pad);
    },
    examples: [{ expression: `string:${name}('7', 4, '*')`, result: ofSample }],
  });
}

function repeat(s: string, separator: string, n: number): string {
  if (n <= 0) return '';
  checkLength((s.length + separator.length) * n);
  return (s + separator).repeat(n - 1) + s;
}

function checkRoom(max: number, least: number): void {
  if (max < least) throw new ValueError(`The width must be at least ${least}, not ${max}.`);
}

function abbreviate(s: string, offset: number, max: number): string {
  checkRoom(max, ELLIPSIS.length + 1);
  if (s.length <= max) return s;

  const room = max - ELLIPSIS.length;
  const start = Math.min(offset, s.length - room);
  // A dropped start must be longer than the dots that stand for it, by more than one.
  if (start <= ELLIPSIS.length + 1) return s.slice(0, room) + ELLIPSIS;
  checkRoom(max, 2 * ELLIPSIS.length + 1);
  return ELLIPSIS + abbreviate(s.slice(start), 0, room);
}

function abbreviateMiddle(s: string, middle: string, max: number): string {
  const room = max - middle.length;
  if (middle === '' || s.length <= max || room < 2) return s;
  return s.slice(0, Math.ceil(room / 2)) + middle + s.slice(-Math.floor(room / 2));
}

export const sizing = [
  padding(
    'leftPad',
    'Fills to `width` on the left, with spaces or `pad`.',
    (s, width, pad) => s.padStart(width, pad),
    '***7',
  ),
  padding(
    'rightPad',
    'Fills to `width` on the right, with spaces or `pad`.',
    (s, width, pad) => s.padEnd(width, pad),
    '7***',
  ),
  padding(
    'center',
    'Fills to `width` on both sides; an odd character goes to the right.',
    (s, width, pad) => s.padStart(Math.floor((s.length + width) / 2), pad).padEnd(width, pad),
    '*7**',
  ),
  defineFunction({
    name: 'repeat',
    summary: 'The text `n` times, with an optional separator between.',
    overloads: [
      overload([subject, param.int('n')], 'string', (s, n) => repeat(s, '', n)),
      overload([subject, param.text('separator').nullAs(''), param.int('n')], 'string', repeat),
    ],
    examples: [{ expression: "string:repeat('?', ', ', 3)", result: '?, ?, ?' }],
  }),
  defineFunction({
    name: 'abbreviate',
    summary: 'Cuts to at most `max` (4 or more) characters with `...`, keeping `offset` in view.',
    overloads: [
      overload([subject, param.int('max')], 'string', (s, max) => abbreviate(s, 0, max)),
      overload([subject, param.int('offset'), param.int('max')], 'string', abbreviate),
    ],
    examples: [
      { expression: "string:abbreviate('walnut table', 9)", result: 'walnut...' },
      {
        expression: "string:abbreviate('a round walnut dining table', 8, 12)",
        result: '...walnut...',
      },
    ],
  }),
  defineFunction({
    name: 'abbreviateMiddle',
    summary: 'Cuts to `max` characters by putting `middle` in place of the middle.',
    parameters: [subject, param.text('middle').nullAs(''), param.int('max')],
    returns: 'string',
    call: abbreviateMiddle,
    examples: [{ expression: "string:abbreviateMiddle('1234567890', '..', 7)", result: '123..90' }],
  }),
];
