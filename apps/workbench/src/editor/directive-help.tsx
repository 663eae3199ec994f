import type { ReactNode } from 'react';

import { messageOf } from '../api/client';
import type { Diagnostic } from '../api/samples';
import type { Vocabulary } from '../api/vocabulary';
import { directiveAt, functionAt, plain } from '../language/completion';
import { DirectiveText } from '../language/directive-text';

interface DirectiveHelpProps {
  /** The text up to the cursor. */
  readonly before: string;
  readonly vocabulary?: Vocabulary;
  readonly problem?: Diagnostic;
  readonly error?: unknown;
}

interface Help {
  readonly usage: string;
  readonly description: string;
  readonly examples: readonly string[];
}

/** Two lines: how the directive or function at the cursor is written, and an example or the mistake. */
export function DirectiveHelp(props: DirectiveHelpProps): ReactNode {
  const { before, vocabulary, problem, error } = props;
  const help = vocabulary && helpAt(before, vocabulary);
  const failure = error === undefined ? problem : { message: messageOf(error), hint: undefined };

  return (
    <div className="directive-help">
      {help && (
        <p className="clipped">
          <DirectiveText text={help.usage} /> {plain(help.description)}
        </p>
      )}
      {failure && (
        <p className="field-problem" role="alert">
          {failure.message} {failure.hint}
        </p>
      )}
      {!failure && help && help.examples.length > 0 && (
        <p className="clipped">
          For example{' '}
          {help.examples.slice(0, 2).map((example) => (
            <DirectiveText key={example} text={example} />
          ))}
        </p>
      )}
      {!failure && !help && (
        <p>
          Or click a column's name for its menu. The grid shows what a step will do before you add
          it. <kbd>Ctrl Space</kbd> lists every directive.
        </p>
      )}
    </div>
  );
}

function helpAt(before: string, { directives, examples, functions }: Vocabulary): Help | undefined {
  const called = functionAt(before);
  const known = functions.find(({ name }) => name === called);
  if (known) return { ...known, usage: known.signatures[0] };

  const directive = directives.get(directiveAt(before) ?? '');
  if (!directive) return undefined;
  const lines = examples
    .filter((example) => example.directive === directive.directive)
    .flatMap((example) => example.directives)
    .filter((line) => line.startsWith(directive.directive));
  return { ...directive, examples: [...new Set(lines)] };
}
