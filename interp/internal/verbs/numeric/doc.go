// Package numeric is J's mathematics beyond the scalar verbs: number bases,
// matrices, polynomials, primes, exact numbers, permutations and chance.
//
// Integers and floats have loops of their own. Where a verb has a short
// definition in other primitives, the rarer types go through that definition,
// so that overflow, infinities and exact numbers behave as they do in + and *.
package numeric
