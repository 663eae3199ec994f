import { InvalidArgumentError, Option } from 'commander';

export interface ArgumentOptions {
  readonly arg?: ReadonlyMap<string, string>;
}

/** `--arg k=v`, which may be repeated. The last value of a name wins. */
export function argumentOption(meaning = 'a value for the macro ${name}'): Option {
  return new Option('--arg <name=value>', `${meaning}; may be repeated`).argParser(addArgument);
}

function addArgument(text: string, earlier: ArgumentOptions['arg']): ArgumentOptions['arg'] {
  const cut = text.indexOf('=');
  if (cut < 1) throw new InvalidArgumentError('Give a name and a value, such as day=2024-03-31.');
  return new Map(earlier).set(text.slice(0, cut), text.slice(cut + 1));
}
