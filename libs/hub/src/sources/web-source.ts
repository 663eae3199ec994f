import type { Allowance } from '../allowance';
import { folderOf } from './allow-list';
import type { Downloader } from './downloader';
import type { Source } from './source';

export class WebSource implements Source {
  constructor(
    private readonly hubUrl: string,
    private readonly downloader: Downloader,
  ) {}

  read(path: string, allowance: Allowance): Promise<Buffer | undefined> {
    const encoded = path.split('/').map(encodeURIComponent).join('/');
    return this.downloader.download(folderOf(this.hubUrl).href + encoded, allowance);
  }
}
