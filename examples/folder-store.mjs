// A secure store that keeps each secret as a file under SECRETS_FOLDER, such as an encrypted volume.
import { mkdir, readdir, readFile, rename, unlink, writeFile } from 'node:fs/promises';
import { randomUUID } from 'node:crypto';
import path from 'node:path';

const root = process.env.SECRETS_FOLDER;

/** Turns a missing file into `undefined`. */
function ifPresent(promise) {
  return promise.catch((error) => {
    if (error.code !== 'ENOENT') throw error;
  });
}

async function read(namespace, name) {
  const text = await ifPresent(readFile(path.join(root, namespace, name), 'utf8'));
  return text && JSON.parse(text);
}

export default {
  async initialize() {
    if (!root) throw new Error('SECRETS_FOLDER is not set');
  },

  async put(namespace, name, secret) {
    await mkdir(path.join(root, namespace), { recursive: true });
    const draft = path.join(root, `.${randomUUID()}`);
    const entry = { ...secret, name, createdEpochMs: Date.now() };
    await writeFile(draft, JSON.stringify(entry), { mode: 0o600 });
    await rename(draft, path.join(root, namespace, name));
  },

  async get(namespace, name) {
    return (await read(namespace, name))?.data;
  },

  // Drover passes on only the members of the metadata, so `data` goes no further.
  getMetadata: read,

  async list(namespace) {
    const names = (await ifPresent(readdir(path.join(root, namespace)))) ?? [];
    const entries = await Promise.all(names.map((name) => read(namespace, name)));
    return entries.filter(Boolean);
  },

  async delete(namespace, name) {
    const removal = unlink(path.join(root, namespace, name)).then(() => true);
    return (await ifPresent(removal)) ?? false;
  },
};
