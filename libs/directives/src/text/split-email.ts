import { ALWAYS_FAIL, arg, defineDirective, type Row, withText } from '@drover/engine';

export const splitEmail = defineDirective({
  name: 'split-email',
  summary:
    'Appends the two halves of an email address, as `<column>_account` and `<column>_domain`.',
  details: [
    'The cut is at the last `@`, and nothing is trimmed. If there is a `<`, only the text between the last `<` and the last `>` counts. A null, or text that holds no address, gives two nulls.',
  ],
  args: { column: arg.column('The address. It stays.') },
  legacy: ['column'],
  examples: [
    {
      title: 'finds the address behind a name',
      recipe: 'split-email :to',
      input: [{ to: 'Ana Roe <ana@post.example>' }, { to: 'nobody' }],
      output: [
        { to: 'Ana Roe <ana@post.example>', to_account: 'ana', to_domain: 'post.example' },
        { to: 'nobody', to_account: null, to_domain: null },
      ],
    },
  ],
  lineage({ column }, columns) {
    for (const name of namesOfHalves(column.name)) columns.append(name, [column]);
  },
  compile({ column }) {
    const [account, domain] = namesOfHalves(column.name);
    const appendHalves = (text: string, row: Row): void => {
      const address = addressIn(text);
      const at = address.lastIndexOf('@');
      row.append(account, at < 0 ? null : address.slice(0, at));
      row.append(domain, at < 0 ? null : address.slice(at + 1));
    };
    return withText(column, { ...ALWAYS_FAIL, null: (row) => appendHalves('', row) }, appendHalves);
  },
});

function namesOfHalves(column: string): string[] {
  return [`${column}_account`, `${column}_domain`];
}

function addressIn(text: string): string {
  if (!text.includes('<')) return text;
  const open = text.lastIndexOf('<');
  const close = text.lastIndexOf('>');
  return close < open ? '' : text.slice(open + 1, close);
}
