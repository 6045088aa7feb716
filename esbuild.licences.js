import { readdirSync, readFileSync } from 'node:fs';

const contentOf = (path) => readFileSync(path, 'utf8');

/** The licences of all that is in some bundles, which have to go with them. */
export function licencesOf(bundles) {
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const packages = new Set(
    inputs.flatMap((path) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  return ['.', ...packages]
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(contentOf(`${folder}/package.json`));
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      return `${name} ${version} (${license})\n\n${file ? contentOf(`${folder}/${file}`) : ''}`;
    })
    .join('\n\n');
}
