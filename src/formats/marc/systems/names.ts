export const SYSTEMS = ['standard', 'koha', 'evergreen', 'aleph'] as const;
export type System = (typeof SYSTEMS)[number];
