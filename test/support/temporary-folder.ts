import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export class TemporaryFolder {
  readonly root = mkdtempSync(path.join(tmpdir(), 'drover-test-'));

  path(name: string): string {
    return path.join(this.root, name);
  }

  write(name: string, content: string | Uint8Array): string {
    mkdirSync(path.dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 10 });
  }
}

/** A folder for the tests of one file or block, which is removed after them. */
export function useTemporaryFolder(): TemporaryFolder {
  const folder = new TemporaryFolder();
  afterAll(() => folder.remove());
  return folder;
}
