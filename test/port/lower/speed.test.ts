// Where the passes for speed apply. That they change no result is tested by cases/programs.
import { expect } from 'chai';
import { join } from 'node:path';
import { CASES, filesAt, portOf, runTypeScript } from '../porting.js';

describe('the passes for speed', () => {
  let port: Record<string, string>;
  before(() => void (port = portOf(filesAt(join(CASES, 'programs/loops-in-files')))));

  it('read once an element that the callers show a loop cannot change', () => {
    expect(port['2_main.ts']).to.include('const X_2 = X[1];');
    expect(port['2_main.ts']).to.include('const X_I = X[I - 1];');
  });

  it('read it on every trip in a library, whose callers may pass anything', () => {
    const library = `subroutine add(a, b)
      real a(3), b(3)
      do k = 1, 2; do i = 1, 3; a(i) = a(i) + b(1); end do; end do
      end
      subroutine both(); real x(3), y(3); x = 1; y = 2; call add(x, y); end
      `;
    expect(portOf({ 'job.f90': library })['job.ts']).not.to.include('b_1');
    expect(portOf({ 'job.f90': `${library}call both(); end` })['job.ts']).to.include('b_1 = b[0]');
  });

  it('work out the start of a column before the loop along it', () => {
    expect(port['1_columns.ts']).to.include('const b_j = b.at(j, 0);');
    expect(port['1_columns.ts']).to.include('grid.data[grid_j + i + 1]');
  });

  it('pin a COMMON block only in a file that cannot be loaded before it', () => {
    expect(port['3_mesh.ts']).to.include('export { MESH_shared as MESH };');
    expect(port['4_rates.ts']).to.include('const RATES_shared = RATES;');
    expect(port['3_mesh.ts']).not.to.include('RATES_shared');
  });

  const TWICE = `subroutine twice(f, n, s)
    external f
    real own(2)
    own(1) = n
    call f(s)
    s = 2 * s + own(1)
    end
    `;

  it('keep the work arrays of a procedure that no procedure passed to it can call', () => {
    const main = `subroutine drive(step, s)
      external step, leaf
      call step(leaf, 1, s)
      end
      subroutine leaf(s); s = s + 1; end
      external twice
      s = 0; call drive(twice, s)
      end`;
    expect(portOf({ 'job.f90': TWICE + main })['job.ts']).to.match(/^const own = /m);
  });

  it('keep an array that may be read unset only if nothing stores into it', () => {
    const source = `subroutine peek(s)
      real spoilt(2), blank(2)
      s = s + spoilt(1) + blank(1)
      spoilt(1) = 1
      end
      s = 0; do i = 1, 3; call peek(s); end do
      end`;
    const text = portOf({ 'job.f90': source })['job.ts'];
    expect(text).to.match(/^const blank = /m);
    expect(text).to.match(/^ +const spoilt = /m);
  });

  it("let a library's user call it again from a function that it calls back", () => {
    const user = `import { twice } from './lib.js';
      const s = { value: 0 };
      twice((it) => twice(() => {}, 7, it), 1, s);
      console.log(s.value);`;
    const often = `subroutine often(f, s)
      external f
      do i = 1, 2; call twice(f, i, s); end do
      end`;
    const files = { 'user.ts': user, ...portOf({ 'lib.f90': TWICE + often }) };
    expect(runTypeScript(files).stdout).to.equal('15\n');
  });
});
