import { staysInside } from '../file-names';

/** An HTTP address in ASCII, without a password, a query or a fragment. */
export function isHubUrl(text: string): boolean {
  if (!/^https?:\/\/[!-~]+$/i.test(text) || /[?#\\]/.test(text) || !URL.canParse(text))
    return false;
  const { username, password } = new URL(text);
  return username === '' && password === '';
}

/** The address that a hub's paths start from. It ends in a slash. */
export function folderOf(hubUrl: string): URL {
  return new URL(hubUrl.replace(/\/*$/, '/'));
}

/** The only addresses that are ever fetched: those beneath a listed hub. */
export class AllowList {
  private readonly folders: readonly URL[];

  constructor(hubUrls: readonly string[]) {
    this.folders = hubUrls.map(folderOf);
  }

  includes(address: string): boolean {
    if (!URL.canParse(address)) return false;
    const { origin, protocol, username, password, pathname } = new URL(address);
    if (username !== '' || password !== '') return false;
    return this.folders.some(
      (folder) =>
        protocol === folder.protocol &&
        origin === folder.origin &&
        pathname.startsWith(folder.pathname) &&
        decodesInside(pathname.slice(folder.pathname.length)),
    );
  }
}

function decodesInside(path: string): boolean {
  try {
    return staysInside(decodeURIComponent(path));
  } catch {
    return false;
  }
}
