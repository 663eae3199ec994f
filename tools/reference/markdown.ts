/** Text as inline code, whatever backticks it has. */
export function code(text: string): string {
  const longestRun = Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return longestRun > 0 ? `${fence} ${text} ${fence}` : `\`${text}\``;
}

export function codeBlock(lines: readonly string[]): string {
  return ['```', ...lines, '```'].join('\n');
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const lineOf = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(lineOf).join('\n');
}

export function page(blocks: readonly string[]): string {
  return `${['<!-- Made by `npm run docs`. Change the source, not this page. -->', ...blocks].join('\n\n')}\n`;
}
