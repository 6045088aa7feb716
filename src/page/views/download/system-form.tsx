import type { VNode } from 'preact';
import type { System } from '../../../formats/marc/systems/names.js';
import { msg } from '../../../messages/index.js';
import { Checkbox, SelectField, TextField } from '../../parts/controls.js';
import { useSession } from '../../state/session.js';
import { hasBadAgency, type SystemOptions } from '../../state/system.js';

const USUAL_EXTENSIONS: Record<System, string> = {
  koha: '.mrc',
  evergreen: '.xml',
  aleph: '.seq',
  standard: '.mrc',
};
const SYSTEM_NAMES = [
  ['koha', 'Koha'],
  ['evergreen', 'Evergreen'],
  ['aleph', 'Aleph'],
  ['standard', msg.otherSystem()],
] as const;
const SYNTAX_NAMES = [
  ['.mrc', 'ISO 2709 (.mrc)'],
  ['.xml', 'MARCXML (.xml)'],
  ['.seq', 'Aleph sequential (.seq)'],
  ['.mrk', 'MarcEdit (.mrk)'],
] as const;

export function SystemForm({ choosesSyntax = true }: { choosesSyntax?: boolean }): VNode {
  const { system: options, setSystem } = useSession();
  const change = (changed: Partial<SystemOptions>): void => setSystem({ ...options, ...changed });
  const isInvalid = hasBadAgency(options);
  return (
    <>
      <div class="fields">
        <SelectField
          label={msg.systemField()}
          value={options.system}
          options={SYSTEM_NAMES}
          onChange={(system) => change({ system, extension: USUAL_EXTENSIONS[system] })}
        />
        <TextField
          label={msg.agencyField()}
          hint={isInvalid ? msg.agencyInvalid() : msg.agencyHint()}
          isInvalid={isInvalid}
          value={options.agency}
          onChange={(agency) => change({ agency })}
        />
        {choosesSyntax && (
          <SelectField
            label={msg.fileFormatField()}
            value={options.extension}
            options={SYNTAX_NAMES}
            onChange={(extension) => change({ extension })}
          />
        )}
      </div>
      <Checkbox label={msg.tekaSwitch()} checked={options.teka} onChange={(teka) => change({ teka })} />
    </>
  );
}
