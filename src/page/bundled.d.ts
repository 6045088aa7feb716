/** What the build fills in. */
declare const BUNDLED: {
  version: string;
  /** The worker's script. */
  worker: string;
  /** The files in samples/ by name. */
  samples: Record<string, string>;
};
