import { expect } from 'chai';
import { Command } from 'commander';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { addSolveCommand } from '../../../src/cli/solve/command.js';
import { folderWith, runBuilt, runCli, startCli } from '../../support/cli.js';
import { jooken } from '../../support/families.js';
import { ROOT } from '../../support/needs.js';
import { totals } from '../../support/oracles.js';

const GEAR = 'name,weight,value\ntent,3,5\n=1+1,4,6\ncafé,6,8\n';
const HARD = jooken({ n: 1200, capacity: 1e14, groups: 14, noise: 1e6 });

/** The message with which the command fails before it solves, found in this process. */
async function faultIn(cwd, args) {
  const program = new Command().exitOverride().configureOutput({ outputError() {} });
  addSolveCommand(program);
  const before = process.cwd();
  process.chdir(cwd);
  try {
    await program.parseAsync(['solve', ...args.split(' ')], { from: 'user' });
  } catch (error) {
    expect(error.constructor.name).to.be.oneOf(['Failure', 'CommanderError']);
    return error.message;
  } finally {
    process.chdir(before);
  }
  return expect.fail('it was accepted');
}

const contentsOf = (cwd) =>
  Object.fromEntries(readdirSync(cwd).map((it) => [it, readFileSync(join(cwd, it), 'utf8')]));

function solveIn(files, args, options, run = runBuilt) {
  const cwd = folderWith(files);
  const result = run(['solve', ...args.split(' ')], { cwd, ...options });
  return { ...result, cwd, saved: (name) => readFileSync(join(cwd, name), 'utf8') };
}

function expectUnproved({ counts, value, weight, upperBound }) {
  expect(totals(HARD, counts)).to.deep.equal({ value, weight });
  expect(weight).to.be.at.most(HARD.capacity);
  expect(value).to.be.within(1, upperBound);
}

describe('knap-sack solve', () => {
  it('prints the chosen items and the totals', () => {
    expect(solveIn({ 'a.csv': GEAR }, 'a.csv --capacity 11', {}, runCli)).to.include({
      status: 0,
      stderr: '',
      stdout: `Count  Weight  Value  Item
    1       4      6  =1+1
    1       6      8  café

Read:    a table with weight "weight", value "value"
Chosen:  2 of 3 items, each at most once since no bounds were given
Weight:  10 of 11, with 1 left
Value:   14
Status:  optimal
`,
    });
  });

  it("reads standard input, lets flags override it, and prints solve()'s result", () => {
    const input = '{"weights": [0.1, 1], "values": [2, 1], "capacity": 9, "bounds": 1}';
    const { stdout } = solveIn({}, '- --capacity 0.3 --bounds inf --json', { input });
    expect(JSON.parse(stdout)).to.deep.equal({
      counts: [3, 0],
      value: 6,
      weight: 0.3,
      status: 'optimal',
      upperBound: 6,
      exact: true,
    });
  });

  it("obeys a table's flags, and keeps notes out of standard output", () => {
    const table = 'a;b;c;d\n1,500;7;2;tent\n1,500;7;2;Total\n';
    const columns = '--weight-column a --value-column 2 --bound-column C --name-column d';
    const args = `a.csv --capacity 5 ${columns} --decimal comma --totals skip`;
    const { stdout, stderr } = solveIn({ 'a.csv': table }, args, {}, runCli);
    expect(stdout).to.match(/^ +2 +1\.5 +7 {2}tent$/m);
    expect(stderr).to.equal('knap-sack: note: left out 1 totals row: line 3\n');
  });

  it('takes --problem and --units', () => {
    const input = 'a\nn 1\nc 5\n1,7,5,1\n-----\nb\nn 1\nc 5\n1,9,5,1\n-----\n';
    expect(solveIn({}, '- --problem b', { input }).stdout).to.include('Value:   9');
    const table = { input: 'weight,unit,value\n2,kg,1\n3,l,4\n' };
    expect(solveIn({}, '- --capacity 5 --units ignore', table).stdout).to.include('Value:   5');
  });

  it('works where ulimit -v leaves little room for a thread, or none', function () {
    if (process.platform !== 'linux') this.skip();
    const cwd = folderWith({ 'a.csv': GEAR });
    // The loader of TypeScript needs more address space than this, so run the built command.
    const command = [process.execPath, join(ROOT, 'dist/src/cli/main.js'), 'solve', 'a.csv'];
    // The second has no room for a thread. A little below it, Node's own heap may have none either.
    for (const limit of [1_500_000, 1_130_000]) {
      const script = `ulimit -v ${limit} && exec "$@" --capacity 11`;
      const { stdout, stderr } = spawnSync('sh', ['-c', script, 'sh', ...command], { cwd });
      expect(String(stdout), String(stderr)).to.include('Value:   14');
    }
  });

  describe('with --output', () => {
    const ROWS = "name,weight,value,count\ntent,3,5,0\n'=1+1,4,6,1\ncafé,6,8,1\n";
    const windows = GEAR.replaceAll('\n', '\r\n');
    const encodings = {
      'UTF-16': Buffer.from(`\ufeff${windows}`, 'utf16le'),
      'Windows-1252': Buffer.from(windows, 'latin1'),
    };
    for (const [name, bytes] of Object.entries(encodings)) {
      it(`writes ${name} back as marked UTF-8, with the same line ends`, () => {
        const { saved, cwd } = solveIn({ 'a.csv': bytes }, 'a.csv --capacity 11 --output b.csv');
        expect(saved('b.csv')).to.equal(`\ufeff${ROWS.replaceAll('\n', '\r\n')}`);
        expect(readdirSync(cwd)).to.deep.equal(['a.csv', 'b.csv']);
      });
    }

    it('moves the totals to standard error when the rows take standard output', () => {
      const { stdout, stderr } = solveIn(
        { 'a.csv': GEAR },
        'a.csv --capacity 11 --output -',
        {},
        runCli,
      );
      expect(stdout).to.equal(ROWS);
      expect(stderr).to.match(/^Read:.*Value: +14/s);
    });

    it('still prints the answer when the disk is full', function () {
      if (!existsSync('/dev/full')) this.skip();
      const result = solveIn({ 'a.csv': GEAR }, 'a.csv --capacity 11 --output /dev/full');
      expect(result.status).to.equal(2);
      expect(result.stdout).to.match(/Value: +14/);
      expect(result.stderr).to.include('the disk is full');
    });
  });

  describe('stopped early', () => {
    const files = { 'hard.json': JSON.stringify(HARD) };
    for (const [limit, amount] of Object.entries({ 'time-limit': 0.1, 'memory-limit': 1 })) {
      it(`by --${limit} exits 1 with the best answer so far`, () => {
        const { status, stdout } = solveIn(files, `hard.json --${limit} ${amount} --json`);
        expect([status, JSON.parse(stdout).status]).to.deep.equal([1, limit]);
        expectUnproved(JSON.parse(stdout));
      });
    }

    it('by Ctrl-C does the same, and saves it', async () => {
      // The note about the extra key shows that the command has read the file.
      const cwd = folderWith({ 'hard.json': JSON.stringify({ ...HARD, extra: 0 }) });
      const child = startCli(['solve', 'hard.json', '--json', '--output', 'b.csv'], { cwd });
      await once(child.stderr, 'data');
      child.kill('SIGINT');
      const [stdout, [status]] = await Promise.all([readAll(child.stdout), once(child, 'close')]);
      const solution = JSON.parse(stdout);
      expect([status, solution.status]).to.deep.equal([1, 'stopped']);
      expectUnproved(solution);
      const [, ...rows] = readFileSync(join(cwd, 'b.csv'), 'utf8').trim().split('\n');
      expect(rows.map((row) => Number(row.split(',').at(-1)))).to.deep.equal(solution.counts);
    });
  });

  describe('exits 2 with one message, and changes no file:', () => {
    const files = {
      'a.csv': GEAR,
      'bad.csv': `${GEAR}map,?,1\n`,
      'commas.csv': 'weight;value\n1,5;2\n',
      'book.xlsx': 'PK\x03\x04\x14\0\x06\0',
      'old.csv': 'an earlier answer',
    };
    const faults = {
      'a.csv': 'a.csv: it gives no capacity: add --capacity N',
      'bad.csv --capacity 1 --output old.csv':
        'bad.csv, line 5, column 2 ("weight"): the weight "?"',
      'book.xlsx --capacity 1': 'save the sheet as CSV',
      'commas.csv --capacity 1.500': 'write 1500 or 1.5',
      'a.csv --capacity 1,500': 'with no unit or commas',
      'a.csv --capacity 1 --bounds 1.5': 'a whole number of 0 or more, or inf',
      'a.csv --capacity 1 --output a.csv': 'it is also an input',
      'a.csv --capacity 1 --output b.xlsx': '--output writes CSV',
      'a.csv --capacity 1 --output - --json': 'choose one',
    };
    for (const [args, message] of Object.entries(faults)) {
      it(args, async () => {
        const cwd = folderWith(files);
        expect(await faultIn(cwd, args))
          .to.match(/^.*$/)
          .and.include(message);
        expect(contentsOf(cwd)).to.eql(files);
      });
    }

    for (const [args, message, run] of [
      ['bad.csv --capacity 1 --output old.csv', 'bad.csv, line 5'],
      ['a.csv --capacity 1,500', 'with no unit or commas'],
      ['a.csv --capacity 1e300 --bounds inf', 'cannot solve this problem: weights[0]', runCli],
    ]) {
      it(`${args}, in a process of its own`, () => {
        const { status, stdout, stderr, cwd } = solveIn(files, args, {}, run);
        expect({ status, stdout }).to.deep.equal({ status: 2, stdout: '' });
        expect(stderr)
          .to.match(/^knap-sack: .*\n$/)
          .and.include(message);
        expect(contentsOf(cwd)).to.eql(files);
      });
    }
  });
});
