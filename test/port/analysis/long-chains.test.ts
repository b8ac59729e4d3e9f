// Chains that are longer than Node's stack is deep.
import { expect } from 'chai';
import { runInMemory } from '../in-memory.js';
import { messagesOf, translate } from '../porting.js';

const LINKS = 2000;
const chain = (link) => Array.from({ length: LINKS }, (_, i) => link(i, i + 1)).join('\n');

describe(`a chain of ${LINKS}`, () => {
  const unsetIn = (source) =>
    messagesOf(translate({ 'job.f90': source })).map(
      (it) => /note: (\w+) may be read/.exec(it)?.[1],
    );

  it('calls is followed to the one that reads an unset argument', () => {
    const links = chain((i, next) => `subroutine s${i}(x); call s${next}(x); end`);
    const program = (last) => `call s0(y); end\n${links}\nsubroutine s${LINKS}(x); ${last}; end`;
    expect(unsetIn(program('print *, x'))).to.deep.equal(['y']);
    expect(unsetIn(program('x = 1'))).to.deep.equal([]);
  });

  it('statement functions is followed likewise', () => {
    const links = chain((i, next) => `f${next}(x) = f${i}(x) + 1`);
    expect(unsetIn(`f0(x) = x\n${links}\nprint *, f${LINKS}(y); end`)).to.deep.equal(['y']);
  });

  it('constants gives an array its size', () => {
    const links = chain((i, next) => `parameter (k${next} = k${i} + 1)`);
    const source = `parameter (k0 = 1)\n${links}\nreal a(k${LINKS}); print '(i0)', size(a); end`;
    expect(runInMemory({ 'job.f90': source })).to.equal(`${LINKS + 1}\n`);
  });
});
