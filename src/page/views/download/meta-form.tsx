/** What is said of the catalogue as a whole. An empty field leaves the input's own value. */
import type { VNode } from 'preact';
import { msg } from '../../../messages/index.js';
import { licenseOf } from '../../../model/meta.js';
import type { Meta } from '../../../model/types.js';
import type { Settings } from '../../../pipeline/settings.js';
import { DateField, TextField } from '../../parts/controls.js';
import { useSay } from '../../state/words.js';

export interface MetaFields {
  createdAt: string;
  createdBy: string;
  license: string;
  licenseUrl: string;
}

/** As ISO 8601 without a zone. */
export const localTime = (): string =>
  new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 19);

/** Records need a date, and a list has none. */
export function usualMetaFields({ createdAt }: Meta): MetaFields {
  return { createdAt: createdAt ? '' : localTime().slice(0, 10), createdBy: '', license: '', licenseUrl: '' };
}

export function givenMeta({ createdAt, createdBy, license, licenseUrl }: MetaFields): Settings['meta'] {
  const given = (text: string): string | undefined => text.trim() || undefined;
  return {
    createdBy: given(createdBy),
    createdAt: given(createdAt),
    license: licenseOf(given(license), given(licenseUrl)),
  };
}

export function MetaForm({
  value,
  onChange,
}: {
  value: MetaFields;
  onChange: (value: MetaFields) => void;
}): VNode {
  const say = useSay();
  const bound = (key: keyof MetaFields): { value: string; onChange: (text: string) => void } => ({
    value: value[key],
    onChange: (text) => onChange({ ...value, [key]: text }),
  });
  return (
    <details>
      <summary>{say(msg.aboutCatalogue())}</summary>
      <div class="fields">
        <DateField label={msg.property({ key: 'createdAt' })} {...bound('createdAt')} />
        <TextField label={msg.property({ key: 'createdBy' })} {...bound('createdBy')} />
        <TextField label={msg.property({ key: 'license' })} {...bound('license')} />
        <TextField label={msg.licenseUrlField()} {...bound('licenseUrl')} />
      </div>
    </details>
  );
}
