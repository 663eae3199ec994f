import { ValueError } from '@drover/values';

import { parseJavaUrl } from './java-url';

describe('a URL as Java reads it', () => {
  it.each([
    ['ftp://u:p@h:21/a', { authority: 'u:p@h:21', host: 'h', port: 21, path: '/a' }],
    ['http://[::1]:80', { host: '[::1]', port: 80, path: '' }],
    [' url:HTTP://h:/a?b?c#d ', { protocol: 'http', port: -1, query: 'b?c', filename: '/a?b?c' }],
    ['http://h#a/b?c', { host: 'h', path: '', query: null }],
    ['file:/a', { authority: null, host: '', path: '/a' }],
    ['mailto:a@b?subject=c', { authority: null, host: '', path: 'a@b', query: 'subject=c' }],
    ['jar:file:/a.jar!/b', { authority: null, path: 'file:/a.jar!/b' }],
  ])('reads %s', (url, parts) => {
    expect(parseJavaUrl(url)).toMatchObject(parts);
  });

  it.each(['', 's3://b/k', 'http://h:x', 'http://h:-2', 'http://[h]', 'mailto:', 'jar:file:/a'])(
    'refuses %j',
    (url) => {
      expect(() => parseJavaUrl(url)).toThrow(ValueError);
    },
  );
});
