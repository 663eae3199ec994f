/** The server's advice on reading a file is written for the command and the API. */
export function inPageTerms(text: string): string {
  return text
    .replace(
      'with --encoding, or a charset header on an upload',
      'on the Data page, and open the file again',
    )
    .replace(/give its encoding\. To read it as bytes, [^.]*/, 'choose its encoding first');
}
