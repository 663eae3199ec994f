import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { API_DOCUMENT_FILE, apiDocumentText } from './api-document';
import { CLIENT_TYPES_FILE, clientTypesOf } from './client-types';
import { REFERENCE_FOLDER, referencePages } from './pages';

async function main(): Promise<void> {
  const pages = referencePages();
  const apiDocument = await apiDocumentText();
  const clientTypes = await clientTypesOf(apiDocument);

  rmSync(REFERENCE_FOLDER, { recursive: true, force: true });
  for (const [name, text] of pages) write(path.join(REFERENCE_FOLDER, name), text);
  write(API_DOCUMENT_FILE, apiDocument);
  write(CLIENT_TYPES_FILE, clientTypes);
}

function write(file: string, text: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

void main();
