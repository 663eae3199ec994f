const PUBLIC_ROUTES = new Set([
  '/token',
  '/extendedtoken',
  '/api/health',
  '/api/ready',
  '/openapi.json',
  '/docs',
  '/',
]);
const PUBLIC_FOLDERS = ['/docs/', '/assets/'];

/**
 * Whether a route needs no token. It takes the pattern that the router chose, such as `/assets/*`,
 * and never the path as it was sent, so no spelling of a path can pass for a public one.
 */
export function isPublicRoute(pattern: string | undefined): boolean {
  if (pattern === undefined) return false;
  return PUBLIC_ROUTES.has(pattern) || PUBLIC_FOLDERS.some((folder) => pattern.startsWith(folder));
}
