import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { worded } from '../../messages/index.js';
import { MESSAGE_LOCALES, type MessageLocale } from '../../messages/locales.js';
import type { Message } from '../../messages/message.js';
import { firstOf } from '../../support/values.js';

export const LocaleContext = createContext<MessageLocale>('en');

export function browserLocale(): MessageLocale {
  const wanted = navigator.languages.map((language) => language.split('-')[0]);
  return firstOf(wanted, (language) => MESSAGE_LOCALES.find((locale) => locale === language)) ?? 'en';
}

export const useLocale = (): MessageLocale => useContext(LocaleContext);

export function useSay(): (message: Message | string) => string {
  const locale = useLocale();
  return (message) => worded(message, locale);
}
