// Runs `knap-sack port`: reads the sources, translates them, saves the port, and verifies it if asked.
import { setFlagsFromString } from 'node:v8';
import { port, stemOf, type Source } from '../../port/port.js';
import { LIMITS } from '../../port/source/limits.js';
import { Failure } from '../../system/failure.js';
import { ownRoutines } from '../../system/own-routines.js';
import { MEGABYTE, readInput } from '../../system/read-input.js';
import { printable } from '../../text/printable.js';
import type { PortFlags } from './flags.js';
import { compilerFlags, portOptions } from './options.js';
import { savePort } from './output.js';
import { missingOf, notesOf, refusalOf } from './report.js';

const LIMIT_MB = LIMITS.fileBytes / MEGABYTE;

/**
 * The translator has hundreds of busy functions and no hot loop. V8 spends longer on inlining them than
 * that saves, and leaves the rest waiting to be compiled. With this it inlines only the smallest.
 */
const LITTLE_INLINING = '--max-inlined-bytecode-size-cumulative=0';

/** Returns the exit code, 0 or 1. */
export async function runPort(paths: string[], flags: PortFlags): Promise<number> {
  checkNames(paths, flags);
  const own = flags.with ?? [];
  const options = { ...portOptions(flags), supplied: await ownRoutines(own, flags.output) };
  const verifier = flags.verify ? await import('../verify/run.js') : undefined;
  verifier?.checkVerifyFlags(paths, flags);
  const sources: Source[] = [];
  for (const file of paths) sources.push({ file, bytes: await readInput(file, LIMIT_MB) });

  setFlagsFromString(LITTLE_INLINING);
  const ported = port(sources, options);
  const { files, hasMain, diagnostics } = ported;
  if (files.length === 0) throw new Failure(refusalOf(diagnostics) + missingOf(ported));
  if (verifier && !hasMain)
    throw new Failure('--verify needs a main program, and these sources have none');
  if (flags.function && !hasMain)
    throw new Failure('--function needs a main program, and these sources have none');
  const written = savePort(flags.output, files, [...paths, ...own], flags.overwrite ?? false);
  for (const note of notesOf(diagnostics)) process.stderr.write(`knap-sack: ${note}\n`);
  if (!verifier) {
    process.stdout.write(written.map((path) => `${printable(path)}\n`).join(''));
    return 0;
  }
  process.stderr.write(`knap-sack: wrote ${printable(written.join(', '))}\n`);
  return verifier.runVerify(paths, written[0], { ...flags, compilerFlags: compilerFlags(flags) });
}

function checkNames(paths: readonly string[], { output }: PortFlags): void {
  if (output === '' || output === '-') throw new Failure('--output takes the name of a folder');
  if (paths.includes('-'))
    throw new Failure('a port is named after its source, so that cannot be standard input');
  const stems = new Map<string, string>();
  for (const path of paths) {
    // Some file systems do not tell letters' cases apart.
    const stem = stemOf(path).toLowerCase();
    const other = stems.get(stem);
    if (other !== undefined)
      throw new Failure(printable(`${other} and ${path} would both become ${stemOf(path)}.ts`));
    stems.set(stem, path);
  }
}
