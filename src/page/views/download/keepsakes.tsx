/** What is worth keeping beside the result: the choices and the report. */
import type { VNode } from 'preact';
import { msg } from '../../../messages/index.js';
import { CHOICES_VERSION } from '../../../model/choices.js';
import type { Diagnostic } from '../../../support/diagnostics.js';
import { Report } from '../../../support/report.js';
import { saveFile } from '../../files.js';
import { choicesName, stemOf } from '../../order.js';
import { Card } from '../../parts/card.js';
import { Button } from '../../parts/controls.js';
import { FileButton } from '../../parts/file-picker.js';
import { useSession } from '../../state/session.js';
import { useLocale, useSay } from '../../state/words.js';

export function ChoicesCard(): VNode {
  const { files, choices, choicesWithIds, isSaved, load, open } = useSession();
  const say = useSay();
  function save(): void {
    const all = choicesWithIds();
    saveFile(choicesName(files), `${JSON.stringify({ version: CHOICES_VERSION, ...all }, null, 2)}\n`);
    load(all);
  }
  return (
    <Card title={msg.choicesHeading()} about={msg.choicesAbout()}>
      <Button label={msg.saveChoices()} onClick={save} />
      <FileButton label={msg.loadChoices()} onFiles={open} />
      <span class={isSaved ? 'hint' : 'tag warning'} role="status">
        {Object.keys(choices).length > 0 && say(msg.choicesStatus({ saved: isSaved }))}
      </span>
    </Card>
  );
}

export function ReportCard({ diagnostics }: { diagnostics: Diagnostic[] }): VNode {
  const { files } = useSession();
  const [say, locale] = [useSay(), useLocale()];
  const report = new Report(diagnostics, locale);
  const name = `${stemOf(files)}-${say(msg.reportHeading()).toLowerCase()}`;
  const heading = (): string => files.map((file) => file.name).join(', ') + report.tally();
  // Older Windows programs need the mark to know UTF-8.
  const asText = (): string => `\uFEFF${[heading(), '', ...report.lines(), ''].join('\r\n')}`;
  return (
    <Card title={msg.reportHeading()} about={msg.reportAbout()}>
      <Button label={msg.reportButton({ json: false })} onClick={() => saveFile(`${name}.txt`, asText())} />
      <Button
        look="plain"
        label={msg.reportButton({ json: true })}
        onClick={() => saveFile(`${name}.json`, report.json())}
      />
    </Card>
  );
}
