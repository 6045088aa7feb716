/** What systems add for their own use: Evergreen's 901, Koha's 942 and 999, and Aleph's lettered tags. */
export function isSystemTag(tag: string): boolean {
  return /^(?:901|942|999|[A-Z]{3})$/.test(tag);
}
