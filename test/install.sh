#!/usr/bin/env bash
# Installs the package outside the checkout, from its tarball and from git, and uses it as a user would.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

check() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --no-audit --no-fund --loglevel=error "$2" >/dev/null
  local teos=node_modules/.bin/teos sample=node_modules/teosluettelo/samples/sibelius.json
  for extension in json mrc xml mrk seq ndjson csv tsv xlsx ttl nt jsonld rdf; do
    $teos convert $sample -o "out.$extension" 2>log && $teos diff $sample "out.$extension" 2>log || { cat log; exit 1; }
  done

  cat >use.ts <<'TS'
import { read, write, type Format, type Item } from 'teosluettelo';

const item: Item = { itemType: 'work', id: 'work-1', authorizedTitle: { title: 'Silja' } };
const count: Format = { name: 'count', description: '', extensions: [], async *write() { yield '1'; } };
const { output } = await write({ meta: {}, items: [item] }, { to: 'marc', plugins: [count] });
console.log((await read(output)).catalogue.items[0]?.authorizedTitle?.title);
// @ts-expect-error The types must refuse this.
export const wrong: Item = { itemType: 'song', id: '' };
TS
  "$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 use.ts
  [ "$(node use.js)" = Silja ]
  $teos page -o teos.html 2>log
  grep -q '<title>Teosluettelo</title>' teos.html
  $teos site $sample --base-uri https://example.org/works/ --out-dir site 2>log
  [ -s site/site.css ] && grep -q Finlandia site/index.html
  $teos link $sample --records node_modules/teosluettelo/samples/library.mrk -o linked.mrk 2>log
  grep -q '(teosluettelo)work-' linked.mrk
  echo "installed from $1: ok"
}

# The build ran under this machine's Node; the package must work under every one that it admits.
check_under_node() {
  npm install --no-audit --no-fund --loglevel=error --prefix "$scratch/node-$1" "node-$platform@$1" >/dev/null
  local node=$scratch/node-$1/node_modules/node-$platform/bin/node package=$scratch/tarball/node_modules/teosluettelo
  local sample=$package/samples/sibelius.json
  cd "$scratch/node-$1"
  [[ "$("$node" --version)." = "v$1."* ]]
  for extension in mrc xml xlsx csv ttl jsonld rdf; do
    "$node" "$package/bin/teos.js" convert "$sample" -o "out.$extension" 2>log &&
      "$node" "$package/bin/teos.js" diff "$sample" "out.$extension" 2>log || { cat log; exit 1; }
    cmp "out.$extension" "$scratch/tarball/out.$extension"
  done
  echo "converted under Node $("$node" --version): ok"
}

tarball=$(cd "$root" && npm pack --silent --pack-destination "$scratch" | tail -n 1)
check tarball "$scratch/$tarball"
check git "git+file://$root"

# The npm package `node` only fetches one of these, which hold Node itself.
platform=$(node -p '`${process.platform}-${process.arch}`')
oldest=$(node -p "require('$root/package.json').engines.node.replace('>=', '').concat('.0.0').split('.', 3).join('.')")
for version in "$oldest" 22 24; do check_under_node "$version"; done
