/** Each purpose's fields, and what they ask of the library. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FormatOptions } from '../../../formats/format.js';
import { isSiteBase } from '../../../formats/site/addresses.js';
import { msg } from '../../../messages/index.js';
import type { Purpose } from '../../../messages/page-output.js';
import { SITE_EXTENSION } from '../../order.js';
import { SelectField, TextField } from '../../parts/controls.js';
import { useSession } from '../../state/session.js';
import { hasBadAgency, marcOptions } from '../../state/system.js';
import { useLocale } from '../../state/words.js';
import { SystemForm } from './system-form.js';

const RDF_SYNTAXES = [
  ['.ttl', 'Turtle (.ttl)'],
  ['.jsonld', 'JSON-LD (.jsonld)'],
  ['.rdf', 'RDF/XML (.rdf)'],
  ['.nt', 'N-Triples (.nt)'],
] as const;
const RDF_PROFILES = [
  ['bibframe', 'BIBFRAME'],
  ['schema', 'schema.org'],
] as const;
const SHEET_SYNTAXES = [
  ['.xlsx', 'Excel (.xlsx)'],
  ['.csv', 'CSV (.csv)'],
] as const;

const SITE_LANGUAGES = [
  ['fi', 'suomi'],
  ['sv', 'svenska'],
  ['en', 'English'],
] as const;

interface Plan {
  /** A field that it needs is not filled in as it should be. */
  isIncomplete?: boolean;
  form?: VNode;
  extension: string;
  options: FormatOptions;
}

export function usePlans(): Record<Purpose, Plan> {
  const { system } = useSession();
  const [rdf, setRdf] = useState({ extension: '.ttl', profile: 'bibframe', baseUri: '' });
  const [sheet, setSheet] = useState('.xlsx');
  const [siteLanguage, setSiteLanguage] = useState<string>(useLocale());
  const isBadBase = rdf.baseUri.trim() !== '' && !isSiteBase(rdf.baseUri.trim());
  return {
    library: {
      extension: system.extension,
      options: marcOptions(system),
      isIncomplete: hasBadAgency(system),
      form: <SystemForm />,
    },
    linked: {
      extension: rdf.extension,
      options: {
        rdfProfile: rdf.profile === 'bibframe' ? undefined : rdf.profile,
        baseUri: rdf.baseUri.trim() || undefined,
      },
      form: (
        <div class="fields">
          <SelectField
            label={msg.profileField()}
            value={rdf.profile}
            options={RDF_PROFILES}
            onChange={(profile) => setRdf({ ...rdf, profile })}
          />
          <TextField
            label={msg.baseUriField()}
            hint={msg.baseUriHint()}
            value={rdf.baseUri}
            onChange={(baseUri) => setRdf({ ...rdf, baseUri })}
          />
          <SelectField
            label={msg.fileFormatField()}
            value={rdf.extension}
            options={RDF_SYNTAXES}
            onChange={(extension) => setRdf({ ...rdf, extension })}
          />
        </div>
      ),
    },
    site: {
      extension: SITE_EXTENSION,
      options: { baseUri: rdf.baseUri.trim(), lang: siteLanguage },
      isIncomplete: !isSiteBase(rdf.baseUri.trim()),
      form: (
        <div class="fields">
          <TextField
            label={msg.siteBaseField()}
            hint={isBadBase ? msg.siteBaseInvalid() : msg.siteBaseHint()}
            isInvalid={isBadBase}
            value={rdf.baseUri}
            onChange={(baseUri) => setRdf({ ...rdf, baseUri })}
          />
          <SelectField
            label={msg.siteLangField()}
            value={siteLanguage}
            options={SITE_LANGUAGES}
            onChange={setSiteLanguage}
          />
        </div>
      ),
    },
    workbook: {
      extension: sheet,
      options: { lang: useLocale() },
      form: (
        <div class="fields">
          <SelectField
            label={msg.fileFormatField()}
            value={sheet}
            options={SHEET_SYNTAXES}
            onChange={setSheet}
          />
        </div>
      ),
    },
    catalogue: { extension: '.json', options: {} },
  };
}
