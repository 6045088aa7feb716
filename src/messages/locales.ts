export const MESSAGE_LOCALES = ['en', 'fi', 'sv'] as const;
export type MessageLocale = (typeof MESSAGE_LOCALES)[number];
