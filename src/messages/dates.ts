/** Why text is no date, and dates that are doubtful or impossible. */
import { finding, phrase, type Message } from './message.js';
import { quote } from './phrasing.js';

export const DATES = {
  notEdtf: phrase({
    en: 'it is not an ISO 8601-2 (EDTF) date',
    fi: 'se ei ole ISO 8601-2:n (EDTF) mukainen päivämäärä',
    sv: 'det är inget datum enligt ISO 8601-2 (EDTF)',
  }),
  noDateForm: phrase({
    en: 'it has no known form, such as 1915, 1915-1916, 8.2.1904 or 1930-luku',
    fi: 'se ei ole mitään tunnettua muotoa, kuten 1915, 1915-1916, 8.2.1904 tai 1930-luku',
    sv: 'det har ingen känd form, som 1915, 1915-1916, 8.2.1904 eller 1930-talet',
  }),
  dateTooLong: phrase({
    en: 'it is far too long for a date',
    fi: 'se on aivan liian pitkä päivämääräksi',
    sv: 'det är alldeles för långt för ett datum',
  }),
  noSuchMonth: phrase<{ month: string }>({
    en: ({ month }) => `there is no month or season ${month}`,
    fi: ({ month }) => `kuukautta tai vuodenaikaa ${month} ei ole`,
    sv: ({ month }) => `det finns ingen månad eller årstid ${month}`,
  }),
  noSuchDay: phrase<{ day: string; month?: Message; days: number }>({
    en: ({ day, month, days }) => `there is no day ${day}: ${month ?? 'the month'} has ${days} days`,
    fi: ({ day, month, days }) => `päivää ${day} ei ole: ${month ?? 'kuukausi'} on ${days} päivän pituinen`,
    sv: ({ day, month, days }) => `det finns ingen dag ${day}: ${month ?? 'månaden'} har ${days} dagar`,
  }),
  noSuchTime: phrase<{ time: string }>({
    en: ({ time }) => `there is no time of day ${time}`,
    fi: ({ time }) => `kellonaikaa ${time} ei ole`,
    sv: ({ time }) => `klockslaget ${time} finns inte`,
  }),
  noSuchZone: phrase<{ zone: string }>({
    en: ({ zone }) => `there is no time zone ${zone}`,
    fi: ({ zone }) => `aikavyöhykettä ${zone} ei ole`,
    sv: ({ zone }) => `tidszonen ${zone} finns inte`,
  }),
  seasonWithDay: phrase({
    en: 'a season has no days',
    fi: 'vuodenajalla ei ole päiviä',
    sv: 'en årstid har inga dagar',
  }),
  signedYearZero: phrase({
    en: 'the year 0000 has no sign',
    fi: 'vuodella 0000 ei ole etumerkkiä',
    sv: 'året 0000 har inget förtecken',
  }),
  endsBeforeStart: phrase<{ start: string; end: string }>({
    en: ({ start, end }) => `it ends (${end}) before it starts (${start})`,
    fi: ({ start, end }) => `se päättyy (${end}) ennen kuin alkaa (${start})`,
    sv: ({ start, end }) => `det slutar (${end}) innan det börjar (${start})`,
  }),
  intervalWithoutEnds: phrase({
    en: 'an interval needs a start or an end',
    fi: 'aikavälillä on oltava alku tai loppu',
    sv: 'ett intervall måste ha en början eller ett slut',
  }),
  eitherDate: phrase<{ first: Message; second: Message }>({
    en: ({ first, second }) => `it may be ${first} or ${second}`,
    fi: ({ first, second }) => `se voi olla ${first} tai ${second}`,
    sv: ({ first, second }) => `det kan vara ${first} eller ${second}`,
  }),
  likelierDate: phrase<{ likelier: Message; other: Message }>({
    en: ({ likelier, other }) => `read as ${likelier}, but may be ${other}`,
    fi: ({ likelier, other }) => `luetaan ajaksi ${likelier}, mutta se voi olla ${other}`,
    sv: ({ likelier, other }) => `läses som ${likelier}, men kan vara ${other}`,
  }),

  // Words that another module has in every language: a date, a column
  inEachLanguage: phrase<{ en: string; fi: string; sv: string }>({
    en: ({ en }) => en,
    fi: ({ fi }) => fi,
    sv: ({ sv }) => sv,
  }),
  impossibleDate: finding<{ text: string; field?: string; cause: Message }>('bad-date', {
    en: ({ text, field, cause }) =>
      `${quote(text)}${field ? ` in ${field}` : ''} is not a possible date: ${cause}`,
    fi: ({ text, field, cause }) =>
      `${quote(text)}${field ? ` kentässä ${field}` : ''} ei ole mahdollinen päivämäärä: ${cause}`,
    sv: ({ text, field, cause }) =>
      `${quote(text)}${field ? ` i fält ${field}` : ''} är inget möjligt datum: ${cause}`,
  }),
  ambiguousDate: finding<{ text: string; field?: string; reading: Message | string }>('ambiguous-date', {
    en: ({ text, field, reading }) => `${quote(text)}${field ? ` in ${field}` : ''} is ${reading}`,
    fi: ({ text, field, reading }) => `${quote(text)}${field ? ` kentässä ${field}` : ''} ${reading}`,
    sv: ({ text, field, reading }) => `${quote(text)}${field ? ` i fält ${field}` : ''} ${reading}`,
  }),
  storedDateAsText: finding<{ text: string; field: string }>('bad-date', {
    en: ({ text, field }) => `${quote(text)} in ${field} is not a date in any known form, and stays as text`,
    fi: ({ text, field }) =>
      `${quote(text)} kentässä ${field} ei ole tunnetun muotoinen päivämäärä, ja se jää tekstiksi`,
    sv: ({ text, field }) => `${quote(text)} i fält ${field} är inget datum i känd form och behålls som text`,
  }),
  typedDateRefused: finding<{ text: string; cause: Message }>('bad-date', {
    en: ({ text, cause }) => `${quote(text)} cannot be taken as a date: ${cause}`,
    fi: ({ text, cause }) => `${quote(text)} ei kelpaa päivämääräksi: ${cause}`,
    sv: ({ text, cause }) => `${quote(text)} duger inte som datum: ${cause}`,
  }),
  typedDateAsText: finding<{ text: string; cause: Message }>('bad-date', {
    en: ({ text, cause }) => `${quote(text)} stays as text: ${cause}`,
    fi: ({ text, cause }) => `${quote(text)} jää tekstiksi: ${cause}`,
    sv: ({ text, cause }) => `${quote(text)} behålls som text: ${cause}`,
  }),
  maybeSerialNumber: phrase({
    en: 'it lies far in the future, and may be the number that Excel stores for a day',
    fi: 'se on kaukana tulevaisuudessa ja voi olla luku, jona Excel tallentaa päivän',
    sv: 'det ligger långt i framtiden och kan vara det tal som Excel lagrar för en dag',
  }),
  dateAmongWords: finding<{ text: string; date: string }>('list-reading', {
    en: ({ text, date }) =>
      `the date in ${quote(text)} is taken to be ${date}, and the words are kept as its note`,
    fi: ({ text, date }) => `tekstin ${quote(text)} ajaksi tulkitaan ${date}, ja teksti säilyy huomautuksena`,
    sv: ({ text, date }) => `datumet i ${quote(text)} tolkas som ${date}, och texten behålls som anmärkning`,
  }),
};
