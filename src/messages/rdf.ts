/** Graphs: their syntaxes, BIBFRAME and schema.org. */
import type { Advice } from './codes.js';
import { finding } from './message.js';
import { quote } from './phrasing.js';
import { pathInWords } from './properties.js';

const PARTIAL_LOSSES = {
  order: { en: 'their order', fi: 'järjestys', sv: 'ordningen' },
  titleDetails: {
    en: 'its status, language and nonfiling characters',
    fi: 'auktorisointi, kieli ja ohitusmerkit',
    sv: 'status, språk och fileringstecken',
  },
  variantDetails: {
    en: 'their languages and nonfiling characters',
    fi: 'kielet ja ohitusmerkit',
    sv: 'språk och fileringstecken',
  },
  spans: {
    en: 'spans and uncertainty; the last year is given',
    fi: 'aikavälit ja epävarmuus; viimeinen vuosi annetaan',
    sv: 'tidsintervall och osäkerhet; det sista året anges',
  },
  vagueDates: { en: 'vague dates', fi: 'epätarkat päivämäärät', sv: 'ungefärliga datum' },
  roles: { en: 'the exact roles', fi: 'tarkat roolit', sv: 'de exakta rollerna' },
};
export type PartialLoss = keyof typeof PARTIAL_LOSSES;

const USE_BIBFRAME: Advice = {
  en: 'The default profile, BIBFRAME, keeps everything.',
  fi: 'Oletusprofiili BIBFRAME säilyttää kaiken.',
  sv: 'Standardprofilen BIBFRAME bevarar allt.',
};

export const RDF = {
  notTurtle: finding<{ cause: string }>('bad-syntax', {
    en: ({ cause }) => `this is not valid Turtle: ${cause}`,
    fi: ({ cause }) => `tämä ei ole kelvollista Turtle-muotoa: ${cause}`,
    sv: ({ cause }) => `det här är inte giltig Turtle: ${cause}`,
  }),
  rdfStar: finding(
    'bad-syntax',
    {
      en: 'the graph has triples about triples (RDF-star), which are not supported',
      fi: 'graafissa on kolmikkoja koskevia kolmikkoja (RDF-star), joita ei tueta',
      sv: 'grafen har tripplar om tripplar (RDF-star), som inte stöds',
    },
    {
      en: 'Export the graph as plain RDF.',
      fi: 'Vie graafi tavallisena RDF:nä.',
      sv: 'Exportera grafen som vanlig RDF.',
    },
  ),
  notJsonLd: finding('bad-syntax', {
    en: 'this is not JSON-LD: it is no JSON object or list',
    fi: 'tämä ei ole JSON-LD-muotoa: se ei ole JSON-olio eikä lista',
    sv: 'det här är inte JSON-LD: det är varken ett JSON-objekt eller en lista',
  }),
  jsonLdUnreadable: finding<{ cause: string }>('bad-syntax', {
    en: ({ cause }) => `this JSON-LD cannot be read: ${cause}`,
    fi: ({ cause }) => `tätä JSON-LD-tiedostoa ei voi lukea: ${cause}`,
    sv: ({ cause }) => `JSON-LD-filen kan inte läsas: ${cause}`,
  }),
  remoteContext: finding<{ url: string }>(
    'bad-syntax',
    {
      en: ({ url }) => `this JSON-LD cannot be read: its context is at ${url}, and nothing is fetched`,
      fi: ({ url }) =>
        `tätä JSON-LD-tiedostoa ei voi lukea: sen konteksti on osoitteessa ${url}, eikä verkosta haeta mitään`,
      sv: ({ url }) =>
        `JSON-LD-filen kan inte läsas: dess kontext finns på ${url}, och inget hämtas från nätet`,
    },
    {
      en: 'Put the context in the file.',
      fi: 'Lisää konteksti tiedostoon.',
      sv: 'Lägg in kontexten i filen.',
    },
  ),
  tooManyTriples: finding<{ limit: number }>('over-limit', {
    en: ({ limit }) => `the graph has more than the limit of ${limit} triples`,
    fi: ({ limit }) => `graafissa on enemmän kuin sallitut ${limit} kolmikkoa`,
    sv: ({ limit }) => `grafen har fler än de tillåtna ${limit} tripplarna`,
  }),

  // Reading
  noBibframeWorks: finding<{ types: readonly string[] }>('no-items', {
    en: ({ types }) =>
      `there are no BIBFRAME works with titles; the graph has ${types.join(', ') || 'no types'}`,
    fi: ({ types }) =>
      `graafissa ei ole nimekkeellisiä BIBFRAME-teoksia; sen tyypit: ${types.join(', ') || 'ei yhtään'}`,
    sv: ({ types }) =>
      `det finns inga BIBFRAME-verk med titel; grafen har ${types.join(', ') || 'inga typer'}`,
  }),
  severalCatalogues: finding('other-meta', {
    en: "the graph holds several catalogues, and only one's meta is kept",
    fi: 'graafissa on useita luetteloita, ja vain yhden kuvailutiedot säilyvät',
    sv: 'grafen innehåller flera förteckningar, och metadata behålls bara för en av dem',
  }),
  resourceLeftOut: finding<{ type: string }>('not-carried', {
    en: ({ type }) => `a ${type} that no item's statement uses is left out`,
    fi: ({ type }) => `${type}, jota mikään kohde ei käytä, jätetään pois`,
    sv: ({ type }) => `en resurs av typen ${type} som inget objekt använder utelämnas`,
  }),
  predicateLeftOut: finding<{ predicate: string }>('not-carried', {
    en: ({ predicate }) => `${predicate} is left out`,
    fi: ({ predicate }) => `${predicate} jätetään pois`,
    sv: ({ predicate }) => `${predicate} utelämnas`,
  }),
  severalValues: finding<{ predicates: readonly string[] }>('not-carried', {
    en: ({ predicates }) => `${predicates.join(' or ')} has several values, and only one is kept`,
    fi: ({ predicates }) =>
      `ominaisuudella ${predicates.join(' tai ')} on useita arvoja, ja vain yksi säilyy`,
    sv: ({ predicates }) => `${predicates.join(' eller ')} har flera värden, och bara ett behålls`,
  }),
  unknownLanguageLeftOut: finding<{ language: string }>('not-carried', {
    en: ({ language }) => `the language ${quote(language)} is not known, and is left out`,
    fi: ({ language }) => `kieltä ${quote(language)} ei tunneta, ja se jätetään pois`,
    sv: ({ language }) => `språket ${quote(language)} är okänt och utelämnas`,
  }),
  twoRolesInContribution: finding<{ role: string; other: string }>('conflicting-edit', {
    en: ({ role, other }) =>
      `a contribution has the roles ${quote(role)} and ${quote(other)}; the first is kept`,
    fi: ({ role, other }) => `tekijällä on roolit ${quote(role)} ja ${quote(other)}; ensimmäinen säilyy`,
    sv: ({ role, other }) =>
      `en medverkande har rollerna ${quote(role)} och ${quote(other)}; den första behålls`,
  }),
  primaryAsComposer: finding<{ role: string }>('not-carried', {
    en: ({ role }) => `a primary contributor in the role ${quote(role)} stands as the composer`,
    fi: ({ role }) => `päätekijä, jonka rooli on ${quote(role)}, merkitään säveltäjäksi`,
    sv: ({ role }) => `en primär upphovsperson med rollen ${quote(role)} anges som tonsättare`,
  }),
  nodeWithoutTriple: finding<{ value: string; edited?: string }>('conflicting-edit', {
    en: ({ value, edited }) =>
      `a statement's node has ${quote(value)}, but no plain triple does, and those decide; what was said of it ${edited === undefined ? 'is left out' : `now goes with ${quote(edited)}`}`,
    fi: ({ value, edited }) =>
      `tarkentavassa solmussa on ${quote(value)}, mutta ratkaisevissa kolmikoissa ei; sitä koskevat tiedot ${edited === undefined ? 'jätetään pois' : `liitetään arvoon ${quote(edited)}`}`,
    sv: ({ value, edited }) =>
      `en preciserande nod har ${quote(value)}, men ingen enkel trippel har det, och tripplarna avgör; uppgifterna om värdet ${edited === undefined ? 'utelämnas' : `förs till ${quote(edited)}`}`,
  }),
  agentLabelDiffers: finding<{ name: string; recorded: string }>('conflicting-edit', {
    en: ({ name, recorded }) =>
      `the agent is ${quote(name)}, but its name record ${quote(recorded)}; the agent's label is taken`,
    fi: ({ name, recorded }) =>
      `toimija on ${quote(name)}, mutta sen nimitietueessa on ${quote(recorded)}; käytetään toimijan nimeä`,
    sv: ({ name, recorded }) =>
      `agenten är ${quote(name)}, men dess namnpost har ${quote(recorded)}; agentens namn används`,
  }),
  agentIriLeftOut: finding('not-carried', {
    en: "an agent's IRI that is not KANTO's is left out",
    fi: 'toimijan IRI, joka ei ole KANTOn, jätetään pois',
    sv: 'en agents IRI som inte hör till KANTO utelämnas',
  }),
  agentWithoutLabel: finding<{ iri: string }>(
    'unknown-term',
    {
      en: ({ iri }) => `the agent ${iri} has no label, so its IRI stands as its name`,
      fi: ({ iri }) => `toimijalla ${iri} ei ole nimeä, joten nimeksi tulee sen IRI`,
      sv: ({ iri }) => `agenten ${iri} saknar namn, så dess IRI används som namn`,
    },
    {
      en: 'Add an rdfs:label for it to the graph.',
      fi: 'Lisää sille graafiin rdfs:label.',
      sv: 'Lägg till rdfs:label för den i grafen.',
    },
  ),

  // Writing
  notLanguageTag: finding<{ locale: string }>('bad-shape', {
    en: ({ locale }) => `${quote(locale)} is no language tag, and is written as text`,
    fi: ({ locale }) => `${quote(locale)} ei ole kielikoodi, ja se kirjoitetaan tekstinä`,
    sv: ({ locale }) => `${quote(locale)} är ingen språkkod och skrivs som text`,
  }),
  notIri: finding<{ url: string }>(
    'malformed-uri',
    {
      en: ({ url }) => `${quote(url)} is no IRI, and is written as text`,
      fi: ({ url }) => `${quote(url)} ei ole IRI, ja se kirjoitetaan tekstinä`,
      sv: ({ url }) => `${quote(url)} är ingen IRI och skrivs som text`,
    },
    { en: 'Correct the address.', fi: 'Korjaa osoite.', sv: 'Rätta adressen.' },
  ),
  schemaOrgLoses: finding<{ property: string }>(
    'not-carried',
    {
      en: ({ property }) => `schema.org leaves out ${property}`,
      fi: ({ property }) => `schema.org jättää pois tiedon ${quote(pathInWords(property, 'fi'))}`,
      sv: ({ property }) => `schema.org utelämnar uppgiften ${quote(pathInWords(property, 'sv'))}`,
    },
    USE_BIBFRAME,
  ),
  schemaOrgLosesPart: finding<{ property: string; part: PartialLoss }>(
    'not-carried',
    {
      en: ({ property, part }) => `schema.org leaves out part of ${property}: ${PARTIAL_LOSSES[part].en}`,
      fi: ({ property, part }) =>
        `schema.org jättää pois osan tiedosta ${quote(pathInWords(property, 'fi'))}: ${PARTIAL_LOSSES[part].fi}`,
      sv: ({ property, part }) =>
        `schema.org utelämnar en del av uppgiften ${quote(pathInWords(property, 'sv'))}: ${PARTIAL_LOSSES[part].sv}`,
    },
    USE_BIBFRAME,
  ),
  schemaOrgLosesEvidence: finding(
    'not-carried',
    {
      en: 'schema.org leaves out the notes and sources of single statements',
      fi: 'schema.org jättää pois yksittäisten tietojen huomautukset ja lähteet',
      sv: 'schema.org utelämnar enskilda uppgifters anmärkningar och källor',
    },
    USE_BIBFRAME,
  ),
  schemaOrgLosesMeta: finding(
    'not-carried',
    {
      en: "schema.org leaves out the catalogue's introduction and categories",
      fi: 'schema.org jättää pois luettelon johdannon ja kategoriat',
      sv: 'schema.org utelämnar förteckningens inledning och kategorier',
    },
    USE_BIBFRAME,
  ),
  notRdfXml: finding<{ cause: string }>('bad-syntax', {
    en: ({ cause }) => `this is not RDF/XML: ${cause}`,
    fi: ({ cause }) => `tämä ei ole RDF/XML-muotoa: ${cause}`,
    sv: ({ cause }) => `det här är inte RDF/XML: ${cause}`,
  }),
  nonpublicNoteInGraph: finding(
    'nonpublic-note',
    {
      en: 'the graph holds a nonpublic note (teos:nonpublicNote)',
      fi: 'graafissa on sisäinen huomautus (teos:nonpublicNote)',
      sv: 'grafen innehåller en intern anmärkning (teos:nonpublicNote)',
    },
    {
      en: 'Remove these triples before you publish the graph.',
      fi: 'Poista nämä kolmikot ennen graafin julkaisemista.',
      sv: 'Ta bort de här tripplarna innan du publicerar grafen.',
    },
  ),
};
