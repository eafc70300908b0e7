// Package compose makes verbs out of verbs: trains, and the modifiers that
// decide which verb is applied to what, and how often.
//
// # Definitions
//
// A derived verb's Monad and Dyad are its definition. They call each operand
// through the thread, in J's order, after labelling the call, and that is all
// that the debugger needs to step into them. Most are one function for both
// valences, in which a nil x stands for the monad. Rank is left to core.
//
// # All cells at once
//
// Applied to many cells, a verb made of pure parts can often apply each part
// once to all of them, so that (+/ % #)"1 is three operations on whole arrays.
// Each composition states that as a cellPath beside its definition; cells.go
// has the rules for when it gives the same answer.
package compose
