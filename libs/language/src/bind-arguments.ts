import { type Span, SyntaxProblem } from './diagnostic';
import type { ArgumentKind, Parameter, Signature, Token } from './syntax';
import { KIND_DESCRIPTIONS, usageOf } from './usage';

export interface Binding {
  readonly arguments: Map<string, Token>;
  readonly problems: SyntaxProblem[];
}

/** Matches tokens to parameters by position. An optional parameter of another kind is passed over. */
export function bindArguments(signature: Signature, tokens: readonly Token[], span: Span): Binding {
  const binding: Binding = { arguments: new Map(), problems: [] };
  const report = (code: string, message: string, place: Span): void => {
    binding.problems.push(new SyntaxProblem(code, message, place, `Write ${usageOf(signature)}`));
  };
  const reportWrongKind = (token: Token, { name, kind }: Parameter): void => {
    const [wanted, found] = [kind, singleItemOf(token).kind].map((of) => KIND_DESCRIPTIONS[of]);
    const message = `The '${name}' of ${signature.name} must be ${wanted}, not ${found}.`;
    report('wrong-argument-kind', message, token.span);
  };

  let next = 0;
  let passedOver: Parameter | undefined;
  for (const parameter of signature.parameters) {
    const token = tokens.at(next);
    const fitted = token && fit(token, parameter.kind);
    if (fitted) {
      binding.arguments.set(parameter.name, fitted);
      passedOver = undefined;
      next++;
    } else if (parameter.optional) {
      passedOver ??= parameter;
    } else if (token) {
      reportWrongKind(token, parameter);
      next++;
    } else {
      const wanted = `'${parameter.name}', ${KIND_DESCRIPTIONS[parameter.kind]}`;
      report('missing-argument', `${signature.name} needs its ${wanted}.`, span);
      return binding;
    }
  }

  const surplus = tokens.at(next);
  if (surplus && passedOver) {
    reportWrongKind(surplus, passedOver);
  } else if (surplus) {
    const place = { start: surplus.span.start, end: span.end };
    report('too-many-arguments', `${signature.name} takes no more arguments.`, place);
  }
  return binding;
}

function fit(token: Token, kind: ArgumentKind): Token | undefined {
  return [token, singleItemOf(token)].find((candidate) => candidate.kind === kind);
}

/** The reader makes a list of whatever could start one, so a list of one is also a single item. */
function singleItemOf(token: Token): Token {
  const { span } = token;
  if (!Array.isArray(token.value) || token.value.length > 1) return token;
  switch (token.kind) {
    case 'columns':
      return { kind: 'column', value: token.value[0], span };
    case 'texts':
      return { kind: 'text', value: token.value[0], span };
    case 'numbers':
      return { kind: 'number', value: token.value[0], span };
    case 'booleans':
      return { kind: 'boolean', value: token.value[0], span };
    default:
      return token;
  }
}
