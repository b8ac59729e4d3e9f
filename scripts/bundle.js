// Bundles the three entry points for Node, where loading a file for each module would take several
// times as long as starting the process. What they have in common goes into shared chunks, so there
// is one copy of each unit and error state. Bundlers get tsc's files, which they shake better.
import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const forNode = {
  absWorkingDir: root,
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
};

await build({
  ...forNode,
  entryPoints: {
    index: 'src/index.ts',
    compat: 'compat/index.ts',
    numerical: 'compat/numerical/index.ts',
  },
  outdir: 'dist/node',
  splitting: true,
  sourcemap: true,
});

// The translator's entry becomes a bundle of its many modules, for the same reason. It still imports
// what lies outside its folder, which the rest of the command uses too.
const folder = join(root, 'src', 'port');
const outsideFolder = ({ path, resolveDir }) => {
  const from = relative(folder, join(resolveDir, path)).replaceAll(sep, '/');
  return from.startsWith('../') ? { path: from, external: true } : undefined;
};
await build({
  ...forNode,
  entryPoints: ['src/port/port.ts'],
  outfile: 'dist/src/port/port.js',
  plugins: [{ name: 'outside', setup: (it) => it.onResolve({ filter: /^\.\./ }, outsideFolder) }],
});
rmSync(join(root, 'dist/src/port/port.js.map'));
