/** The content security policy takes a style element only if it carries this. */
export const STYLE_NONCE =
  document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce ?? '';
