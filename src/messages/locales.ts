export const MESSAGE_LOCALES = ['en', 'fi'] as const;
export type MessageLocale = (typeof MESSAGE_LOCALES)[number];
