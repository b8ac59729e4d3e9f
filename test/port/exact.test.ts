// Valid programs whose output is known without a compiler: recorded from gfortran 12.2, or worked out
// from the standard where gfortran departs from it.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CASES, messagesOf, portOf, runTypeScript, translate } from './porting.js';

describe('a valid program', () => {
  for (const { about, files, prints } of JSON.parse(
    readFileSync(join(CASES, 'exact.json'), 'utf8'),
  )) {
    it(`is right in ${about}`, () => {
      const { stdout, stderr } = runTypeScript(portOf(files));
      expect(stdout, stderr).to.equal(prints);
    });
  }
});

describe('where gfortran departs from the standard', () => {
  const files = {
    'job.f90': `
      type view
        integer, pointer :: p(:)
      end type
      type(view) w; type bag; integer i; integer, allocatable :: a(:); end type; type(bag) b(2), c
      integer, target :: h(4)
      integer n(4), m(4)
      character(2), allocatable :: names(:, :); character t
      h = (/1, 2, 3, 4/); where (h > h(1)) h = h(2)*10; print '(4i3)', h
      n = (/2, 3, 4, 1/); forall (i = 1:4) n(n(i)) = i; print '(4i3)', n
      h = (/1, 2, 3, 4/); w%p => h(4:1:-1); h = 2*w%p; print '(4i3)', h
      i = 0; print '(f4.1)', 0. - real(i)
      calls = 0; allocate (names(2:next() + 2, 1)); print '(3i3)', shape(names), int(calls)
      m = (/4, 3, 2, 1/)
      n = (/3, 1, 2, 4/); n = m(n(4:1:-1)) + 1; print '(4i3)', n
      n = (/3, 1, 2, 4/); forall (i = 1:4) n(i) = m(n(5 - i)); print '(4i3)', n
      n = (/3, 1, 2, 4/); forall (i = 1:4) n(i) = sum(m(1:n(1))); print '(4i3)', n
      n = (/3, 1, 2, 4/); forall (i = 1:4) n(i) = size(m(1:n(1))) + 1; print '(4i3)', n
      b = bag(1, [1]); c = bag(2, [7]); b(first(b)) = c; print '(2i3)', b(1)%a, b(2)%a
      t = 'a'; call both(t, (t))
      contains
        pure integer function first(x)
          type(bag), intent(in) :: x(2); first = x(1)%i
        end function
        subroutine both(x, y)
          character x, y; x = 'b'; print '(a)', y
        end subroutine
        integer function next()
          calls = calls + 1; next = calls
        end function
      end`,
  };

  it('a port follows the standard', () => {
    const lines = ['  1 20 20 20', '  4  1  2  3', '  8  6  4  2', ' 0.0', '  2  1  1'];
    lines.push('  2  4  5  3', '  1  3  4  2', '  9  9  9  9', '  4  4  4  4', '  7  1', 'a', '');
    expect(runTypeScript(portOf(files)).stdout.split('\n')).to.deep.equal(lines);
  });

  it('a note says so, where the text shows it', () => {
    const notes = messagesOf(translate(files)).filter((it) => it.includes('gfortran'));
    expect(notes.map((it) => it.split(':')[1])).to.deep.equal([
      '9',
      '10',
      '12',
      '15',
      '16',
      '17',
      '18',
      '19',
      '20',
    ]);
  });
});
