import type { ReactNode } from 'react';

import { ChoiceField } from '../ui/fields';

const ENCODINGS = [
  ['', 'Detect it'],
  ['UTF-8', 'UTF-8'],
  ['UTF-16LE', 'UTF-16, little-endian'],
  ['UTF-16BE', 'UTF-16, big-endian'],
  ['windows-1252', 'Western (1252)'],
  ['macintosh', 'Western (Mac)'],
  ['cp850', 'Western (DOS 850)'],
  ['windows-1250', 'Central European (1250)'],
  ['windows-1257', 'Baltic (1257)'],
  ['windows-1251', 'Cyrillic (1251)'],
  ['windows-1253', 'Greek (1253)'],
  ['windows-1254', 'Turkish (1254)'],
  ['windows-1255', 'Hebrew (1255)'],
  ['windows-1256', 'Arabic (1256)'],
  ['Shift_JIS', 'Japanese (Shift JIS)'],
  ['GB18030', 'Chinese (GB 18030)'],
  ['Big5', 'Chinese (Big5)'],
  ['EUC-KR', 'Korean (EUC-KR)'],
] as const;

interface EncodingFieldProps {
  /** Absent while the server is to detect it. */
  readonly charset?: string;
  readonly onChange: (charset?: string) => void;
}

export function EncodingField({ charset = '', onChange }: EncodingFieldProps): ReactNode {
  return (
    <ChoiceField<string>
      label="Encoding"
      choices={ENCODINGS}
      value={charset}
      onChange={(chosen) => onChange(chosen === '' ? undefined : chosen)}
    />
  );
}
