/** The few word forms that lists of instruments and genres need. */

type Endings = [ending: RegExp, replacement: string][];

function inflect(word: string, endings: Endings): string {
  const rule = endings.find(([ending]) => ending.test(word));
  return rule ? word.replace(...rule) : word;
}

const FINNISH_PLURAL: Endings = [
  [/^.*[ )].*$|[aeiouyäö]t$/, '$&'],
  [/soitin$/, 'soittimet'],
  [/puhallin$/, 'puhaltimet'],
  [/(torv|ään|kiel|sarv|jous)i$/, '$1et'],
  [/(kantele|yhtye|laite)$/, '$1et'],
  [/nen$/, 'set'],
  [/mp([aou])$/, 'mm$1t'],
  [/([kpt])\1([aeiouyäö])$/, '$1$2t'],
  [/[aeiouyäöé]$/, '$&t'],
  [/$/, 'it'],
];

/** `viulu` as `viulut`. Labels of media are made with this, so its results are fixed. A phrase stays as it is. */
export function finnishPlural(word: string): string {
  return inflect(word, FINNISH_PLURAL);
}

const FINNISH_PARTITIVE: Endings = [
  [/urut$/, 'urkua'],
  [/torvi$/, 'torvea'],
  [/ääni$/, 'ääntä'],
  [/(kantele|yhtye)$/, '$1tta'],
  [/(n|[aeiou]{2})$/, '$1ta'],
  [/$/, 'a'],
];

/** `viulu` as in `2 viulua`, in both vowel harmonies. */
export function finnishPartitives(word: string): string[] {
  const form = inflect(word, FINNISH_PARTITIVE);
  return [form, form.replace(/a$/, 'ä')];
}

export function englishPlural(word: string): string {
  return inflect(word, [
    [/(s|ch|x)$/, '$1es'],
    [/([^aeiou])y$/, '$1ies'],
    [/$/, 's'],
  ]);
}

/** The ending cannot be told from the word, so these are candidates. */
export function swedishPlurals(word: string): string[] {
  if (word.endsWith('a')) return [`${word.slice(0, -1)}or`];
  const stem = word.replace(/e([lr])$/, '$1').replace(/e$/, '');
  return [`${stem}er`, `${stem}ar`, `${word}r`];
}
