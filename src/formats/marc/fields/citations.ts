import type { CitationKind } from '../../../model/item.js';

/** The list that a citation is in, unless its 670 says otherwise. */
export function usualKind(citationId: string | undefined): CitationKind {
  return citationId?.startsWith('publication-') ? 'publications' : 'sources';
}
