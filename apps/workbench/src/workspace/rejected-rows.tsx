import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';

import type { Result, Trace } from '../api/samples';
import { formatCount } from '../ui/format';
import { Empty } from '../ui/placeholders';

const LONGEST_SHOWN = 400;
/** Wrangler ends a reason with this. The step's own column says as much. */
const ERROR_CODE = / \(ecode: [^)]*\)$/;

export function RejectedRows({ result, trace }: { result: Result; trace?: Trace }): ReactNode {
  const { errors, errorCount } = result;
  if (errorCount === 0) {
    return (
      <Empty icon={CircleCheck} title="No row is rejected">
        A row that a step cannot read is set aside here, with the reason.
      </Empty>
    );
  }

  // The server counts directives, and the list of steps has comments too.
  const stepOf = (step?: number): string => {
    const traced = trace?.steps.find((each) => each.step === step);
    return traced ? `${traced.line}. ${traced.directive}` : '';
  };
  const textOf = (row: Record<string, string | null>): string =>
    Object.entries(row)
      .map(([name, value]) => `${name}: ${value ?? 'null'}`)
      .join(' · ')
      .slice(0, LONGEST_SHOWN);

  return (
    <div className="rejected-rows" role="region" aria-label="Rejected rows" tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            <th className="number">Line</th>
            <th>Step</th>
            <th>Reason</th>
            <th>The row, as it reached that step</th>
          </tr>
        </thead>
        <tbody>
          {errors.map(({ line, step, message, row }, index) => (
            <tr key={index}>
              <td className="number">{line}</td>
              <td className="unbroken">{stepOf(step)}</td>
              <td>{message.replace(ERROR_CODE, '')}</td>
              <td className="hint">{textOf(row)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {errorCount > errors.length && (
        <p className="hint padded">
          These are the first {formatCount(errors.length)}. Download gives all of them.
        </p>
      )}
    </div>
  );
}
