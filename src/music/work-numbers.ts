/** Telling the kinds of work number apart by their form. */

/** `op47`, `Op. posth.` */
const OPUS = /^op(?:us|\.)? ?(?:\d|posth)/i;
/** `nro 2`, `No. IV`. */
const SERIAL = /^(?:nro|n:o|no|nr|nos)\.? ?(?:\d|[IVX]+\b)/i;
/** A catalogue's siglum and a number: `BWV 140`, `KV285e`, `Hob. XVI:20`, `BC A 166`, `JWI/4`. */
const THEMATIC =
  /^(?:\p{Lu}\p{L}{0,5}\.?\/?\d|(?:\p{Lu}\p{Ll}?\p{Lu}\p{L}{0,3}|\p{Lu}|Hob|Wq|Sz|Anh|\p{Lu}\p{Ll}{1,3}\.)\.? (?:[A-Z]\w{0,4}[.:/ ]{1,2})?\d)\S*(?: ?= ?\S.*| \S{1,3}| \(\w+\))?$/u;
/** The Library of Congress writes Haydn's numbers as `H. III, 77`. */
const HOBOKEN = /^H(?:ob)?\. [IVX]+[a-z]?(?:, \d+)?$/;

/** The code of the number type that the text looks like, if any. */
export function numberTypeOf(text: string): string | undefined {
  if (OPUS.test(text)) return 'opusNumber';
  if (SERIAL.test(text)) return 'orderNumber';
  return THEMATIC.test(text) || HOBOKEN.test(text) ? 'catalogNumber' : undefined;
}
