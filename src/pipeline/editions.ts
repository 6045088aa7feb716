/** The earlier editions that a run is given. Each is read once, and only if it is needed. */
import { fileOption, type CatalogueStream, type EarlierEdition } from '../formats/format.js';
import { knownWorksOf, type KnownWorks } from '../matching/facts.js';
import { msg } from '../messages/index.js';
import type { Choices } from '../model/choices.js';
import type { Catalogue } from '../model/types.js';
import type { WorkFacts } from '../model/work-facts.js';
import { errorsOnly, watched, type Log } from '../support/diagnostics.js';
import { allOf, lazy } from '../support/values.js';
import { Identity } from './identity.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

export interface SideReading {
  /** An earlier edition may be a list too, with ids from one before it. */
  identity(): Promise<Identity>;
  logIn(log: Log): Log;
}

export class EarlierEditions {
  /** New ids would take the place of those that could not be read. */
  isUnreadable = false;
  private isAsked = false;
  private inputs: Identity | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly choices: () => Promise<Choices>,
    private readonly read: (source: Source, side: SideReading) => Promise<CatalogueStream>,
  ) {}

  private readonly idsFrom = lazy(async (): Promise<KnownWorks[]> => {
    const { idsFrom } = this.settings;
    this.isAsked = true;
    if (idsFrom === undefined) return [];
    const logIn = (log: Log): Log => errorsOnly(watched(log, () => (this.isUnreadable = true)));
    const { items } = await this.whole(idsFrom, { identity: () => this.identityBy([]), logIn });
    return [knownWorksOf(items)];
  });

  private readonly since = lazy(async (): Promise<Catalogue> => {
    const content = fileOption(this.settings.options ?? {}, 'since');
    if (content === undefined) return { meta: {}, items: [] };
    const identity = async (): Promise<Identity> => this.identityBy(await this.idsFrom());
    return this.whole({ name: '--since', content }, { identity, logIn: (log) => log });
  });

  /** For the run's inputs. */
  readonly identity = lazy(async () => {
    const earlier = [knownWorksOf((await this.since()).items), ...(await this.idsFrom())];
    return (this.inputs = await this.identityBy(earlier));
  });

  /** `idsFrom` was given, and no input had use for it. */
  get isIdle(): boolean {
    return this.settings.idsFrom !== undefined && !this.isAsked;
  }

  async knownWorks(): Promise<Record<string, WorkFacts>> {
    return this.inputs?.works() ?? (await this.choices()).works ?? {};
  }

  async forUpdate(log: Log): Promise<EarlierEdition> {
    const { ids = {}, works } = await this.choices();
    const { inDoubt = new Set<string>(), changedIds: count = 0 } = this.inputs ?? {};
    if (count > 0 && !works && this.settings.idsFrom === undefined) log.notice(msg.idsCarried({ count }));
    const confirmed = new Set(Object.entries(ids).map(([own, chosen]) => chosen ?? own));
    return { ...(await this.since()), inDoubt, confirmed };
  }

  private async identityBy(earlier: KnownWorks[]): Promise<Identity> {
    return new Identity(earlier, await this.choices());
  }

  private async whole(source: Source, side: SideReading): Promise<Catalogue> {
    const { meta, items } = await this.read(source, side);
    return { meta, items: await allOf(items) };
  }
}
