/** Linking words to KANTO, SEKO, SLM and YSO. */
import { finding, phrase, type Message } from './message.js';
import { counted, didYouMean, quote, tarkoititko, type Suggesting } from './phrasing.js';

export const TERMS = {
  unknownTerm: finding<{ word: string; scheme: string } & Suggesting>('unknown-term', {
    en: ({ word, scheme, candidates }) =>
      `${quote(word)} is not in ${scheme}, and stays as text${didYouMean(candidates)}`,
    fi: ({ word, scheme, candidates }) =>
      `${quote(word)} ei ole sanastossa ${scheme}, ja se jää tekstiksi${tarkoititko(candidates)}`,
  }),
  noSureTerm: finding<{ word: string; scheme: string }>(
    'unknown-term',
    {
      en: ({ word, scheme }) => `${quote(word)} has no sure match in ${scheme}, and stays as text`,
      fi: ({ word, scheme }) =>
        `sanalle ${quote(word)} ei ole varmaa vastinetta sanastossa ${scheme}, ja se jää tekstiksi`,
    },
    {
      en: 'Link it in the result, or give a newer vocabulary with --vocab.',
      fi: 'Linkitä se tuloksessa tai anna uudempi sanasto valitsimella --vocab.',
      needsTerminal: true,
    },
  ),
  ambiguousTerm: finding<{ word: string; scheme: string; uris: readonly string[] } & Suggesting>(
    'ambiguous-term',
    {
      en: ({ word, scheme, candidates }) =>
        `${quote(word)} has several meanings in ${scheme}, and stays as text${didYouMean(candidates)}`,
      fi: ({ word, scheme, candidates }) =>
        `sanalla ${quote(word)} on useita merkityksiä sanastossa ${scheme}, ja se jää tekstiksi${tarkoititko(candidates)}`,
    },
  ),
  variantTerm: finding<{ word: string; scheme: string; term: string }>('variant-term', {
    en: ({ word, scheme, term }) => `${quote(word)} is read as ${scheme}'s ${quote(term)}`,
    fi: ({ word, scheme, term }) => `${quote(word)} luetaan ${scheme}-termiksi ${quote(term)}`,
  }),
  emptyDump: finding('no-items', {
    en: 'the dump has no concepts of KANTO, SEKO, SLM or YSO',
    fi: 'sanastotiedostossa ei ole KANTOn, SEKOn, SLM:n eikä YSOn käsitteitä',
  }),
  fintoFailed: finding<{ cause: string; terms: number }>('finto-failed', {
    en: ({ cause, terms }) => `Finto did not answer (${cause}); ${counted(terms, 'term')} not looked up`,
    fi: ({ cause, terms }) =>
      `Finto ei vastannut (${cause}); ${counted(terms, 'termi', 'termiä')} jäi hakematta`,
  }),
  notLookedUp: finding<{ word: string; scheme: string; cause: Message | string } & Suggesting>(
    'finto-failed',
    {
      en: ({ word, scheme, cause, candidates }) =>
        `${quote(word)} could not be looked up in ${scheme} (${cause}), and stays as text${didYouMean(candidates)}`,
      fi: ({ word, scheme, cause, candidates }) =>
        `sanaa ${quote(word)} ei voitu hakea sanastosta ${scheme} (${cause}), ja se jää tekstiksi${tarkoititko(candidates)}`,
    },
  ),
  fintoSilent: phrase({ en: 'Finto did not answer', fi: 'Finto ei vastannut' }),
  tooManyHits: phrase<{ count: number }>({
    en: ({ count }) => `over ${count} labels start so`,
    fi: ({ count }) => `yli ${count} nimeä alkaa samoin`,
  }),
  possibleAgents: finding<{ word: string; scheme: string; uris: readonly string[] } & Suggesting>(
    'ambiguous-term',
    {
      en: ({ word, scheme, candidates }) =>
        `${quote(word)} is not in ${scheme} in that form, and is not linked${didYouMean(candidates)}`,
      fi: ({ word, scheme, candidates }) =>
        `${quote(word)} ei ole sanastossa ${scheme} tässä muodossa, eikä sitä linkitetä${tarkoititko(candidates)}`,
    },
    {
      en: 'Write the name as KANTO has it, or settle it with --choices.',
      fi: 'Kirjoita nimi KANTOn mukaisesti tai ratkaise se valitsimella --choices.',
      needsTerminal: true,
    },
  ),
  performerGuessed: finding<{ word: string; scheme: string; term: string } & Suggesting>('ambiguous-term', {
    en: ({ word, term, candidates }) =>
      `${quote(word)} may be ${candidates.join(' or ')}, and is read as ${term}`,
    fi: ({ word, term, candidates }) =>
      `${quote(word)} voi olla ${candidates.join(' tai ')}, ja se luetaan termiksi ${term}`,
  }),
};
