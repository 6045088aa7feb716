/** marcjs ships no types. Its main module would also load an XML reader and a table of HTML entities. */
declare module 'marcjs/lib/Iso2709Formater.js' {
  const Iso2709Formater: {
    /** A field is a tag and a value, or a tag, indicators, and codes and values in turn. */
    format(record: { leader: string; fields: string[][] }): string;
  };
  export default Iso2709Formater;
}
