// A REAL constant is rounded once. By way of a double, one just beside a midpoint would go the wrong way.
import Big from 'big.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { decimalValue } from '../../../src/port/analysis/rounding.js';

const Exact = Big();
Exact.DP = 200;

/** The positive REAL with these bits, as a number and as an exact decimal. */
function real(bits) {
  const [exponent, fraction] = [bits >>> 23, bits & 0x7fffff];
  const units = exponent > 0 ? fraction + 2 ** 23 : fraction;
  const exact = new Exact(2).pow(Math.max(exponent, 1) - 150).times(units);
  return { value: new Float32Array(Uint32Array.of(bits).buffer)[0], exact };
}

describe('a REAL constant', () => {
  it('is the nearer of its two neighbours, and the even one if it lies midway', () => {
    const property = fc.property(fc.integer({ min: 1, max: 0x7f7ffffe }), (bits) => {
      const [below, above] = [real(bits), real(bits + 1)];
      const at = (share) =>
        decimalValue(
          above.exact.minus(below.exact).times(share).plus(below.exact).toExponential(),
          4,
        );
      const hair = new Exact('1e-20');
      for (const share of [0, 0.25, hair.neg().plus(0.5)]) expect(at(share)).to.equal(below.value);
      for (const share of [0.75, hair.plus(0.5)]) expect(at(share)).to.equal(above.value);
      expect(at(0.5)).to.equal((bits % 2 === 0 ? below : above).value);
    });
    fc.assert(property, { seed: 19, numRuns: 100 });
  });
});
