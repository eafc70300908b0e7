// Package atomwise computes with single numbers without making an array for each one.
//
// A loop or a recursion such as >:^:(<&1e6)^:_ spends its time on making atoms
// and on the bookkeeping of calls. Here the verb's form is compiled, through its
// names, into Go closures that pass numbers by value. The arithmetic in the
// sentences of a definition, such as s + i * i, is compiled in the same way, into
// shortcuts that the parser tries before it moves their words.
//
// It is only ever a fast path. Nothing impure is compiled, so a run can be given
// up at any point, for an error or for a result that is no single number, and the
// caller then starts again in the ordinary way. The kernels know just the
// everyday cases of a few primitives, and leave the rest to the primitives themselves.
package atomwise
