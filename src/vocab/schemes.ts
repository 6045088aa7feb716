/** The four Finto vocabularies, and their URIs. */

export const SCHEMES = {
  kanto: { name: 'KANTO', finto: 'finaf', namespace: 'http://urn.fi/URN:NBN:fi:au:finaf:', id: /^\d{9}$/ },
  seko: { name: 'SEKO', finto: 'seko', namespace: 'http://urn.fi/urn:nbn:fi:au:seko:', id: /^\d{5,6}$/ },
  slm: { name: 'SLM', finto: 'slm', namespace: 'http://urn.fi/URN:NBN:fi:au:slm:', id: /^s\d+$/ },
  yso: { name: 'YSO', finto: 'yso-paikat', namespace: 'http://www.yso.fi/onto/yso/', id: /^p\d+$/ },
} as const;

export type Scheme = keyof typeof SCHEMES;

export function isCanonicalUri(scheme: Scheme, uri: string): boolean {
  const { namespace, id } = SCHEMES[scheme];
  return uri.startsWith(namespace) && id.test(uri.slice(namespace.length));
}

/** The scheme's own spelling of a URI, which other systems vary; nothing if it is not in the scheme. */
export function canonicalUri(scheme: Scheme, uri: string): string | undefined {
  if (isCanonicalUri(scheme, uri)) return uri;
  const { namespace, id } = SCHEMES[scheme];
  const asteri = scheme === 'kanto' ? /^\((?:FI-ASTERI-N|FIN11)\) ?(\d{1,9})$/i.exec(uri)?.[1] : undefined;
  if (asteri) return namespace + asteri.padStart(9, '0');
  const loose = uri.toLowerCase().replace(/^https:/, 'http:');
  const rest = loose.slice(namespace.length);
  return loose.startsWith(namespace.toLowerCase()) && id.test(rest) ? namespace + rest : undefined;
}
