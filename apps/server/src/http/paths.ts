export const V1 = 'api/contexts/:namespace';
export const V2 = 'api/v2/contexts/:namespace';

const SERVICE_PATH =
  /^\/v3\/namespaces\/([^/?]+)\/apps\/dataprep\/services\/service\/methods(\/.*)$/;
/** The routes that are not per namespace, or that name it themselves. */
const ROOT_ROUTE = /^\/(?:contexts|v2|health|ready|info|charsets|config)(?:[/?]|$)/;

/** Turns CDAP's long path for a route into ours. Up to CDAP 3.x, its namespace was the one meant. */
export function shortenPath(url: string): string {
  const match = SERVICE_PATH.exec(url);
  if (!match) return url;
  const [, namespace, route] = match;
  return ROOT_ROUTE.test(route) ? `/api${route}` : `/api/contexts/${namespace}${route}`;
}
