import { Fragment, memo, type ReactNode } from 'react';

import { tokensOf } from './tokens';

/** A directive, coloured as in the editor. */
export const DirectiveText = memo(function DirectiveText({
  text,
}: {
  readonly text: string;
}): ReactNode {
  const tokens = tokensOf(text);
  return (
    <code className="directive-text">
      {tokens.map((token, index) => (
        <Fragment key={token.from}>
          {text.slice(index === 0 ? 0 : tokens[index - 1].to, token.from)}
          <span className={`token-${token.kind}`}>{token.text}</span>
        </Fragment>
      ))}
    </code>
  );
});
