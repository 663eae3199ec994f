/** What the groups API calls each file of a package's version. An archive is known by its content. */
export const VERSION_FILES = [
  { inStatic: 'spec.json', inGroups: 'spec' },
  { inStatic: 'spec.json.asc', inGroups: 'spec.asc' },
  { inStatic: 'archive.zip', inGroups: 'archive.tgz' },
  { inStatic: 'archive.zip.asc', inGroups: 'archive.tgz.asc' },
] as const;
