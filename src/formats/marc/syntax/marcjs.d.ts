/** marcjs ships no types. A field is a tag and a value, or a tag, indicators, and codes and values in turn. */
declare module 'marcjs' {
  interface FlatRecord {
    leader: string;
    fields: string[][];
  }

  const marcjs: {
    Marc: {
      format(record: FlatRecord, syntax: 'iso2709'): string;
    };
  };
  export default marcjs;
}
