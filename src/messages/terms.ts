/** Linking words to KANTO, SEKO, SLM and YSO. */
import { finding, phrase, type Message } from './message.js';
import { counted, didYouMean, menadeDu, quote, tarkoititko, type Suggesting } from './phrasing.js';

export const TERMS = {
  unknownTerm: finding<{ word: string; scheme: string } & Suggesting>('unknown-term', {
    en: ({ word, scheme, candidates }) =>
      `${quote(word)} is not in ${scheme}, and stays as text${didYouMean(candidates)}`,
    fi: ({ word, scheme, candidates }) =>
      `${quote(word)} ei ole sanastossa ${scheme}, ja se jää tekstiksi${tarkoititko(candidates)}`,
    sv: ({ word, scheme, candidates }) =>
      `${quote(word)} finns inte i ${scheme} och behålls som text${menadeDu(candidates)}`,
  }),
  noSureTerm: finding<{ word: string; scheme: string }>(
    'unknown-term',
    {
      en: ({ word, scheme }) => `${quote(word)} has no sure match in ${scheme}, and stays as text`,
      fi: ({ word, scheme }) =>
        `sanalle ${quote(word)} ei ole varmaa vastinetta sanastossa ${scheme}, ja se jää tekstiksi`,
      sv: ({ word, scheme }) =>
        `${quote(word)} har ingen säker motsvarighet i ${scheme} och behålls som text`,
    },
    {
      en: 'Link it in the result, or give a newer vocabulary with --vocab.',
      fi: 'Linkitä se tuloksessa tai anna uudempi sanasto valitsimella --vocab.',
      sv: 'Länka ordet i resultatet eller ange en nyare vokabulär med --vocab.',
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
      sv: ({ word, scheme, candidates }) =>
        `${quote(word)} har flera betydelser i ${scheme} och behålls som text${menadeDu(candidates)}`,
    },
  ),
  variantTerm: finding<{ word: string; scheme: string; term: string }>('variant-term', {
    en: ({ word, scheme, term }) => `${quote(word)} is read as ${scheme}'s ${quote(term)}`,
    fi: ({ word, scheme, term }) => `${quote(word)} luetaan ${scheme}-termiksi ${quote(term)}`,
    sv: ({ word, scheme, term }) => `${quote(word)} läses som ${scheme}-termen ${quote(term)}`,
  }),
  emptyDump: finding('no-items', {
    en: 'the dump has no concepts of KANTO, SEKO, SLM or YSO',
    fi: 'sanastotiedostossa ei ole KANTOn, SEKOn, SLM:n eikä YSOn käsitteitä',
    sv: 'vokabulärfilen har inga begrepp ur KANTO, SEKO, SLM eller YSO',
  }),
  fintoFailed: finding<{ cause: string; terms: number }>('finto-failed', {
    en: ({ cause, terms }) => `Finto did not answer (${cause}); ${counted(terms, 'term')} not looked up`,
    fi: ({ cause, terms }) =>
      `Finto ei vastannut (${cause}); ${counted(terms, 'termi', 'termiä')} jäi hakematta`,
    sv: ({ cause, terms }) =>
      `Finto svarade inte (${cause}); ${counted(terms, 'term', 'termer')} slogs inte upp`,
  }),
  notLookedUp: finding<{ word: string; scheme: string; cause: Message | string } & Suggesting>(
    'finto-failed',
    {
      en: ({ word, scheme, cause, candidates }) =>
        `${quote(word)} could not be looked up in ${scheme} (${cause}), and stays as text${didYouMean(candidates)}`,
      fi: ({ word, scheme, cause, candidates }) =>
        `sanaa ${quote(word)} ei voitu hakea sanastosta ${scheme} (${cause}), ja se jää tekstiksi${tarkoititko(candidates)}`,
      sv: ({ word, scheme, cause, candidates }) =>
        `${quote(word)} kunde inte slås upp i ${scheme} (${cause}) och behålls som text${menadeDu(candidates)}`,
    },
  ),
  fintoSilent: phrase({ en: 'Finto did not answer', fi: 'Finto ei vastannut', sv: 'Finto svarade inte' }),
  tooManyHits: phrase<{ count: number }>({
    en: ({ count }) => `over ${count} labels start so`,
    fi: ({ count }) => `yli ${count} nimeä alkaa samoin`,
    sv: ({ count }) => `över ${count} benämningar börjar så`,
  }),
  possibleAgents: finding<{ word: string; scheme: string; uris: readonly string[] } & Suggesting>(
    'ambiguous-term',
    {
      en: ({ word, scheme, candidates }) =>
        `${quote(word)} is not in ${scheme} in that form, and is not linked${didYouMean(candidates)}`,
      fi: ({ word, scheme, candidates }) =>
        `${quote(word)} ei ole sanastossa ${scheme} tässä muodossa, eikä sitä linkitetä${tarkoititko(candidates)}`,
      sv: ({ word, scheme, candidates }) =>
        `${quote(word)} finns inte i ${scheme} i den formen och länkas inte${menadeDu(candidates)}`,
    },
    {
      en: 'Write the name as KANTO has it, or settle it with --choices.',
      fi: 'Kirjoita nimi KANTOn mukaisesti tai ratkaise se valitsimella --choices.',
      sv: 'Skriv namnet som i KANTO eller avgör det med --choices.',
      needsTerminal: true,
    },
  ),
  performerGuessed: finding<{ word: string; scheme: string; term: string } & Suggesting>('ambiguous-term', {
    en: ({ word, term, candidates }) =>
      `${quote(word)} may be ${candidates.join(' or ')}, and is read as ${term}`,
    fi: ({ word, term, candidates }) =>
      `${quote(word)} voi olla ${candidates.join(' tai ')}, ja se luetaan termiksi ${term}`,
    sv: ({ word, term, candidates }) =>
      `${quote(word)} kan vara ${candidates.join(' eller ')} och läses som ${term}`,
  }),
};
