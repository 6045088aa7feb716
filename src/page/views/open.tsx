import type { VNode } from 'preact';
import { msg } from '../../messages/index.js';
import type { MessageLocale } from '../../messages/locales.js';
import { needsDecision } from '../doubts.js';
import { saveFile } from '../files.js';
import { Card } from '../parts/card.js';
import { Button, Checkbox } from '../parts/controls.js';
import { DiagnosticList } from '../parts/diagnostics.js';
import { DropZone, FileButton } from '../parts/file-picker.js';
import { ViewHeading } from '../parts/heading.js';
import { PasteBox } from '../parts/paste.js';
import { Status } from '../parts/status.js';
import { useJob } from '../state/job.js';
import { isAvailable } from '../state/reading.js';
import { useSession } from '../state/session.js';
import { useLocale, useSay } from '../state/words.js';

const TEMPLATE_NAMES: Record<MessageLocale, string> = {
  en: 'works.xlsx',
  fi: 'teokset.xlsx',
  sv: 'verk.xlsx',
};

const sample = (name: string): File[] => [new File([BUNDLED.samples[name] ?? ''], name)];

export function OpenView(): VNode {
  const { files, reading, loading, settings, open, setFinto } = useSession();
  const [say, locale] = [useSay(), useLocale()];
  const template = useJob('template');
  const failure = isAvailable('works', reading.result) ? undefined : reading.result?.doubts;
  const saveTemplate = (): void =>
    template.start({ options: { lang: locale } }, (bytes) => saveFile(TEMPLATE_NAMES[locale], bytes));

  return (
    <div class="page">
      <ViewHeading title={msg.openHeading()} lead={msg.openLead()} />
      <div role="status">
        {failure && (
          <section class="callout error">
            <h2>{say(msg.openFailed())}</h2>
            <DiagnosticList diagnostics={failure.filter(needsDecision)} />
          </section>
        )}
        {loading.result && files.length === 0 && <p class="callout done">{say(msg.choicesLoaded())}</p>}
      </div>
      <DropZone size="large" onFiles={open}>
        <strong>{say(msg.dropHere())}</strong>
        <FileButton look="primary" multiple label={msg.chooseFiles()} onFiles={open} />
        <p class="hint">{say(msg.openFormats())}</p>
      </DropZone>
      <PasteBox onFiles={open} />
      <div class="cards">
        <Card title={msg.sampleHeading()} about={msg.sampleAbout()}>
          <Button label={msg.sampleList()} onClick={() => open(sample('work-list.csv'))} />
          <Button label={msg.sampleCatalogue()} onClick={() => open(sample('sibelius.json'))} />
        </Card>
        <Card title={msg.templateHeading()} about={msg.templateAbout()}>
          <Button label={msg.templateButton()} onClick={saveTemplate} />
          <Status job={template} />
        </Card>
        <Card title={msg.fintoHeading()} about={msg.fintoAbout()}>
          <Checkbox label={msg.fintoSwitch()} checked={settings.finto === true} onChange={setFinto} />
        </Card>
      </div>
      <p class="hint">{say(msg.pageCredits({ version: BUNDLED.version }))}</p>
    </div>
  );
}
