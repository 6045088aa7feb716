/** MARC's own lossless convention for characters that a record cannot hold: `&#x000A;`. */

export function characterReference(character: string): string {
  return `&#x${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')};`;
}

const SUSPECT = /[\x00-\x1f&\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]/;
const FORBIDDEN = /[\x00-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]|\p{Cs}|&(?=#x)/gu;

export function escapeText(text: string): string {
  return SUSPECT.test(text) ? text.replace(FORBIDDEN, characterReference) : text;
}

export function unescapeText(text: string): string {
  if (!text.includes('&#x')) return text;
  return text.replace(/&#x((?:10|[\dA-F])?[\dA-F]{4});/gi, (_, hex: string) =>
    String.fromCodePoint(parseInt(hex, 16)),
  );
}
