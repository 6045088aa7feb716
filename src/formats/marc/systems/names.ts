export const SYSTEMS = ['standard', 'koha', 'evergreen', 'aleph'] as const;
export type System = (typeof SYSTEMS)[number];

/** A library's code, such as `FI-NL`. */
export const ISIL = /^[A-Za-z0-9][A-Za-z0-9:/-]{0,15}$/;
