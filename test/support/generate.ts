/** Generators of catalogues, with every key and with text that is awkward for some format. */
import fc from 'fast-check';
import { creationOf, occasionOf } from '../../src/model/dated.js';
import { fi, seko, uuid } from './helpers.js';

const FRAGMENTS = [
  ...'Adagio Sonaatit piano viulu op4 saksa Es-duuri Valikoima Ääni Dvořák 𝄞 1915 1984-12 007 none (none) (2) #2'.split(
    ' ',
  ),
  ...', |. |; |: | (|) |\n|\t|\r\n|  |.|,|\\|\\\\|"|\'|=|-|@|$|$$|^|{dollar}|&#x000A;|&|<b>|<<|>>|_x0041_|\x1f|\x0b|\u0098|\u2028|%|id:'.split(
    '|',
  ),
  '|',
  ' | ',
  'Nro 3, ',
  '; sovitettu, ',
  'solisti',
  'solisti; ',
  '(ei mitään)',
];

export const text = fc
  .array(fc.constantFrom(...FRAGMENTS, ' ', ' '), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join('').trim() || 'x');

const some = (arbitrary, maxLength = 3) => fc.array(arbitrary, { minLength: 1, maxLength });
const plain = (value) => JSON.parse(JSON.stringify(value));
const record = (model, requiredKeys = []) =>
  fc
    .record(model, { requiredKeys })
    .map(plain)
    .filter((value) => Object.keys(value).length > 0);
const merged = (...parts) => fc.tuple(...parts).map((values) => Object.assign({}, ...values));
const maybe = (arbitrary) => fc.oneof(fc.constant({}), arbitrary);
const yes = fc.constant(true);

const label = some(
  fc.record({ locale: fc.constantFrom('fi', 'fi', 'sv', 'en', 'sv-FI'), literal: text }),
  2,
).map(plain);
const idOf = (prefix) =>
  fc.oneof({ weight: 5, arbitrary: fc.nat(5).map((number) => `${prefix}-${uuid(number)}`) }, text);

function coded(usual) {
  const codes = fc.constantFrom(...Object.keys(usual));
  return fc.oneof(
    codes.map((code) => ({ code, label: fi(usual[code]) })),
    record({ code: fc.oneof(codes, text), label }, ['code']),
  );
}

function term(key, usual) {
  const uris = fc.constantFrom(...Object.keys(usual));
  const odd = fc.constantFrom(
    'https://example.org/x',
    'no uri',
    Object.keys(usual)[0].toUpperCase().replace('HTTP', 'https'),
  );
  const labels = fc.oneof(label, fc.constantFrom(...Object.values(usual)).map(fi));
  return fc.oneof(
    uris.map((uri) => ({ label: fi(usual[uri]), [key]: uri })),
    record({ label: labels, [key]: fc.oneof(uris, odd) }),
  );
}

const citation = record({ reference: text, id: fc.oneof(idOf('source'), idOf('publication')) }, [
  'reference',
]);
const evidenceKeys = { note: text, publications: some(citation), sources: some(citation) };
const supported = (statement) => merged(statement, maybe(record(evidenceKeys)));

const NAMES = [
  'Heine, Heinrich, 1797-1856',
  'Oksanen, Aulikki, 1944-',
  'Erkko, J. H.',
  'Helsingin juhlaviikot',
  'Kallio, 1803-1852',
  'Kustaa III, Ruotsin kuningas',
  'Davison, John (John H.)',
];
const name = record(
  {
    name: fc.oneof(fc.constantFrom(...NAMES), text),
    id: idOf('name'),
    kantoUri: fc.constantFrom(
      'http://urn.fi/URN:NBN:fi:au:finaf:000000001',
      'http://urn.fi/URN:NBN:fi:au:finaf:000000002',
      '(FIN11)3',
    ),
    nameType: fc.constantFrom('person', 'family', 'body', 'jurisdiction', 'meeting'),
  },
  ['name'],
);

const language = coded({ fin: 'suomi', ger: 'saksa' });
const writing = {
  language,
  alphabet: coded({ latin: 'latinalainen', cyrillic: 'kyrillinen' }),
  transliteration: fc.constantFrom('iso9', 'sfs4900'),
};
const title = supported(record({ title: text, offset: fc.nat(12), ...writing }, ['title']));

const EDTFS = [
  '1915',
  '1915?',
  '1920~',
  '193X',
  '19XX',
  '1915/1916',
  '189X/1905',
  '{1915,1917}',
  '[1915,1917]',
  '1971-08-12',
  '1911-12',
  '1984-22',
  '1984/..',
  '/1984',
  '-0449~',
  '1962-?06-24',
  'XXXX-12-XX',
  '..1962',
  'Y19840',
];
const edtf = fc.constantFrom(...EDTFS);
const years = fc
  .array(record({ year: fc.integer({ min: 1900, max: 1903 }), yearIsUncertain: yes }, ['year']), {
    minLength: 1,
    maxLength: 3,
  })
  .map((list) => list.sort((a, b) => a.year - b.year));
const creationDate = fc.oneof(
  edtf.map(creationOf),
  record({ label, years, timespan: yes, separateYears: yes, edtf }),
);
const place = term('ysoUri', {
  'http://www.yso.fi/onto/yso/p94137': 'Helsinki',
  'http://www.yso.fi/onto/yso/p94447': 'Turku',
});
const occasion = merged(
  maybe(
    fc.oneof(
      edtf.map(occasionOf),
      record({ date: fc.constantFrom('1917-03-04', '1917-03'), year: fc.constantFrom(1917, 1918), edtf }),
    ),
  ),
  maybe(record({ place })),
);
const filled = (arbitrary) => arbitrary.filter((value) => Object.keys(value).length > 0);

const performer = merged(
  term('sekoUri', { [seko('00763')]: 'piano', [seko('00909')]: 'sekakuoro', [seko('99999')]: 'uusi soitin' }),
  maybe(
    record({ itemCount: fc.nat(3), itemIsGroup: yes, itemIsVocal: yes, itemIsContinuo: yes, note: text }),
  ),
);
const role = coded({ composer: 'säveltäjä', lyricist: 'sanoittaja', writer: 'kirjoittaja' }).map(
  ({ code, label }) =>
    plain({ code, label: label?.map(({ locale, literal }) => ({ locale, label: literal })) }),
);
const reference = (more) => supported(record({ title: text, id: idOf('work'), ...more }, ['title']));

const statements = {
  authorizedTitleHistory: record(
    { createdAt: fc.constantFrom('2014-07-01', '2021-11-20T10:00:00Z'), authorizedTitle: title },
    ['authorizedTitle'],
  ),
  alternativeTitle: title,
  workCategory: supported(coded({ withOpusNumber: 'Opusnumeroidut teokset' })),
  workNumber: supported(
    record(
      {
        number: text,
        type: coded({
          opusNumber: 'opusnumero',
          catalogNumber: 'teosluettelonumero',
          otherNumber: 'muu numero',
        }),
      },
      ['number'],
    ),
  ),
  creationYear: filled(supported(maybe(creationDate))),
  mediumOfPerformance: filled(supported(maybe(record({ label, items: some(performer) })))),
  musicKey: filled(
    supported(fc.oneof(coded({ bFlatMajor: 'B-duuri', bMinor: 'h-molli' }), maybe(record({ label })))),
  ),
  genre: filled(
    supported(
      maybe(
        term('slmUri', {
          'http://urn.fi/URN:NBN:fi:au:slm:s651': 'yksinlaulut',
          'http://urn.fi/URN:NBN:fi:au:slm:s718': 'konsertot',
        }),
      ),
    ),
  ),
  language: supported(language),
  incipitText: supported(record({ text, ...writing }, ['text'])),
  firstPerformed: filled(supported(merged(maybe(record({ label })), occasion))),
  firstPublication: filled(supported(maybe(record({ label })))),
  commissionedBy: filled(supported(merged(maybe(name), occasion))),
  dedicatedTo: filled(supported(merged(maybe(name), maybe(record({ text })), occasion))),
  secondaryAuthor: supported(merged(name, maybe(record({ role })))),
  misattributedAuthor: supported(name),
  linkedWork: reference({}),
  derivativeWork: reference({ composer: name }),
  musicOriginWork: reference({ composer: name }),
  textOriginWork: reference({ author: name }),
};

const ids = ['work', 'part', 'part', 'arrangement', 'translation'].map(
  (type, index) => `${type}-${uuid(index % 4)}`,
);

function item(index) {
  const others = ids.filter((_, at) => at !== index);
  return merged(
    fc.constant({ itemType: ids[index].split('-')[0], id: ids[index] }),
    maybe(
      record({
        parent: fc.constantFrom(...ids.slice(0, index), `work-${uuid(99)}`, 'odd id'),
        children: some(fc.constantFrom(...others, 'odd id')),
      }),
    ),
    maybe(record({ composer: name })),
    fc.oneof(record({ authorizedTitle: title }), record({ nonAuthorizedTitle: title })),
    maybe(record(evidenceKeys)),
    some(
      fc.oneof(
        ...Object.entries(statements).map(([key, statement]) =>
          some(statement).map((list) => ({ [key]: list })),
        ),
      ),
      6,
    ).map((lists) => Object.assign({}, ...lists)),
  );
}

const url = fc.constantFrom('https://example.org/a?b=c#d', 'not a url');
const meta = maybe(
  record({
    createdBy: text,
    createdAt: fc.constant('2023-11-05T18:26:40.684511Z'),
    license: record({ name: text, url }),
    composer: merged(
      name,
      maybe(
        record({
          url,
          introduction: some(record({ locale: fc.constant('fi'), text, author: text, url })),
          workCategories: some(coded({ withOpusNumber: 'Opusnumeroidut teokset' })),
        }),
      ),
    ),
    apiVersion: fc.constant('v1'),
  }),
);

export const catalogue = fc
  .record({
    meta,
    items: fc
      .integer({ min: 1, max: ids.length })
      .chain((count) => fc.tuple(...ids.slice(0, count).map((_, index) => item(index)))),
  })
  .map(plain);

/** The same cases on every run. TEOS_TEST_SEED and TEOS_TEST_SCALE search further. */
export const runs = (count) => ({
  seed: Number(process.env.TEOS_TEST_SEED ?? 1),
  numRuns: count * Number(process.env.TEOS_TEST_SCALE ?? 1),
});
