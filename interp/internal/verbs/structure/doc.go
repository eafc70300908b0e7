// Package structure has the verbs that move atoms about without computing with
// them: shaping, joining, boxing, selecting and rearranging.
//
// Because only positions matter, each verb is written once for every type, on
// array.Copy, array.Gather and array.Fill. A result that is one run of its
// argument's atoms is a view, not a copy.
//
// A verb that may need to pad takes a fill: the atom given with !., or nil for
// the type's own. The exported verb passes nil, and fit.go binds the others.
//
// The exported functions work on one cell of the verb's rank, unless they say
// otherwise. Those named Fast or Ranked are the paths for many cells at once
// (see core.Verb), and return nil to decline. Most rest on one observation: a
// verb that works along the first axis of a cell works along a later axis of the whole.
package structure
