import type { ReactNode } from 'react';

import type { Run } from '../api/runs';

const ENDINGS = new Map([
  ['COMPLETED', { label: 'Completed', tone: 'success' }],
  ['FAILED', { label: 'Failed', tone: 'error' }],
  ['KILLED', { label: 'Stopped', tone: 'warning' }],
  ['REJECTED', { label: 'Not started', tone: 'error' }],
]);

export function isActive({ status }: Run): boolean {
  return !ENDINGS.has(status);
}

export function RunStatus({ run: { status } }: { readonly run: Run }): ReactNode {
  const active = { label: status[0] + status.slice(1).toLowerCase(), tone: 'info' };
  const { label, tone } = ENDINGS.get(status) ?? active;
  return <span className={`tag ${tone}`}>{label}</span>;
}
