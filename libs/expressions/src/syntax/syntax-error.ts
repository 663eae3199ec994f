import type { Span } from '@drover/language';
import { ValueError } from '@drover/values';

export class ExpressionSyntaxError extends ValueError {
  constructor(
    message: string,
    readonly span: Span,
    hint?: string,
  ) {
    super(message, { code: 'invalid-expression', hint });
  }
}
