// Code of an earlier release, out of the repository's history.
import { execFileSync, spawnSync } from 'node:child_process';
import { posix } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './pictures';

/** False in a shallow clone, or a copy without its history. */
export const hasCommit = (commit) => spawnSync('git', ['cat-file', '-e', commit], { cwd: ROOT }).status === 0;

/** A module as it was at a commit. It may import only other TypeScript of the project. */
export async function importAt(commit, file) {
  const history = {
    name: 'history',
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ path, importer }) => ({
        path: posix.join(posix.dirname(importer), path),
        namespace: 'history',
      }));
      bundler.onLoad({ filter: /./ }, ({ path }) => ({
        contents: execFileSync('git', ['show', `${commit}:${path}.ts`], { cwd: ROOT }),
        loader: 'ts',
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'released',
    plugins: [history],
  });
  return new Function(`${outputFiles[0].text}; return released`)();
}
