// Package partition holds the modifiers that loop: insert, the scans, key, cut,
// the dot products and the folds.
//
// Most of them cut an argument into a series of pieces, apply their operand to
// each, and assemble the results (see series.go). The operand may be a gerund,
// whose verbs then take turns (see operand.go).
//
// Each derived verb has two faces. Monad and Dyad are the plain definition, one
// labelled call for each insertion or piece, and are what the debugger shows.
// The fast paths get the same result with less work, and serve only pure
// operands, for which nobody can tell how often they were called.
package partition
