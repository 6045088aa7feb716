/** Why text is no date, and dates that are doubtful or impossible. */
import { finding, phrase, type Message } from './message.js';
import { quote } from './phrasing.js';

export const DATES = {
  notEdtf: phrase({
    en: 'it is not an ISO 8601-2 (EDTF) date',
    fi: 'se ei ole ISO 8601-2:n (EDTF) mukainen päivämäärä',
  }),
  noDateForm: phrase({
    en: 'it has no known form, such as 1915, 1915-1916, 8.2.1904 or 1930-luku',
    fi: 'se ei ole mitään tunnettua muotoa, kuten 1915, 1915-1916, 8.2.1904 tai 1930-luku',
  }),
  dateTooLong: phrase({
    en: 'it is far too long for a date',
    fi: 'se on aivan liian pitkä päivämääräksi',
  }),
  noSuchMonth: phrase<{ month: string }>({
    en: ({ month }) => `there is no month or season ${month}`,
    fi: ({ month }) => `kuukautta tai vuodenaikaa ${month} ei ole`,
  }),
  noSuchDay: phrase<{ day: string; month?: Message; days: number }>({
    en: ({ day, month, days }) => `there is no day ${day}: ${month ?? 'the month'} has ${days} days`,
    fi: ({ day, month, days }) => `päivää ${day} ei ole: ${month ?? 'kuukausi'} on ${days} päivän pituinen`,
  }),
  noSuchTime: phrase<{ time: string }>({
    en: ({ time }) => `there is no time of day ${time}`,
    fi: ({ time }) => `kellonaikaa ${time} ei ole`,
  }),
  noSuchZone: phrase<{ zone: string }>({
    en: ({ zone }) => `there is no time zone ${zone}`,
    fi: ({ zone }) => `aikavyöhykettä ${zone} ei ole`,
  }),
  seasonWithDay: phrase({
    en: 'a season has no days',
    fi: 'vuodenajalla ei ole päiviä',
  }),
  signedYearZero: phrase({
    en: 'the year 0000 has no sign',
    fi: 'vuodella 0000 ei ole etumerkkiä',
  }),
  endsBeforeStart: phrase<{ start: string; end: string }>({
    en: ({ start, end }) => `it ends (${end}) before it starts (${start})`,
    fi: ({ start, end }) => `se päättyy (${end}) ennen kuin alkaa (${start})`,
  }),
  intervalWithoutEnds: phrase({
    en: 'an interval needs a start or an end',
    fi: 'aikavälillä on oltava alku tai loppu',
  }),
  eitherDate: phrase<{ first: Message; second: Message }>({
    en: ({ first, second }) => `it may be ${first} or ${second}`,
    fi: ({ first, second }) => `se voi olla ${first} tai ${second}`,
  }),
  likelierDate: phrase<{ likelier: Message; other: Message }>({
    en: ({ likelier, other }) => `read as ${likelier}, but may be ${other}`,
    fi: ({ likelier, other }) => `luetaan ajaksi ${likelier}, mutta se voi olla ${other}`,
  }),

  // Words that another module has in both languages: a date, a column
  inBoth: phrase<{ en: string; fi: string }>({
    en: ({ en }) => en,
    fi: ({ fi }) => fi,
  }),
  impossibleDate: finding<{ text: string; field?: string; cause: Message }>('bad-date', {
    en: ({ text, field, cause }) =>
      `${quote(text)}${field ? ` in ${field}` : ''} is not a possible date: ${cause}`,
    fi: ({ text, field, cause }) =>
      `${quote(text)}${field ? ` kentässä ${field}` : ''} ei ole mahdollinen päivämäärä: ${cause}`,
  }),
  ambiguousDate: finding<{ text: string; field?: string; reading: Message | string }>('ambiguous-date', {
    en: ({ text, field, reading }) => `${quote(text)}${field ? ` in ${field}` : ''} is ${reading}`,
    fi: ({ text, field, reading }) => `${quote(text)}${field ? ` kentässä ${field}` : ''} ${reading}`,
  }),
  storedDateAsText: finding<{ text: string; field: string }>('bad-date', {
    en: ({ text, field }) => `${quote(text)} in ${field} is not a date in any known form, and stays as text`,
    fi: ({ text, field }) =>
      `${quote(text)} kentässä ${field} ei ole tunnetun muotoinen päivämäärä, ja se jää tekstiksi`,
  }),
  typedDateRefused: finding<{ text: string; cause: Message }>('bad-date', {
    en: ({ text, cause }) => `${quote(text)} cannot be taken as a date: ${cause}`,
    fi: ({ text, cause }) => `${quote(text)} ei kelpaa päivämääräksi: ${cause}`,
  }),
  typedDateAsText: finding<{ text: string; cause: Message }>('bad-date', {
    en: ({ text, cause }) => `${quote(text)} stays as text: ${cause}`,
    fi: ({ text, cause }) => `${quote(text)} jää tekstiksi: ${cause}`,
  }),
  maybeSerialNumber: phrase({
    en: 'it lies far in the future, and may be the number that Excel stores for a day',
    fi: 'se on kaukana tulevaisuudessa ja voi olla luku, jona Excel tallentaa päivän',
  }),
  dateAmongWords: finding<{ text: string; date: string }>('list-reading', {
    en: ({ text, date }) =>
      `the date in ${quote(text)} is taken to be ${date}, and the words are kept as its note`,
    fi: ({ text, date }) => `tekstin ${quote(text)} ajaksi tulkitaan ${date}, ja teksti säilyy huomautuksena`,
  }),
};
