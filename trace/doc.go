// Package trace is a navigable record of a J run.
//
// A Trace is a tree of levels. The top level is the events of a sentence or a
// script; below any step that applies a verb lies another level, the inside of
// that application. A Cursor is a position in the tree, and a Step is all that
// is known there. Moving a cursor back reads what is recorded; moving it
// forward or inward runs J as far as needed and no further. A long move records only a sample
// of the steps that it passes, and any other is made when it is wanted, by running on from the nearest.
//
// A Debugger is one person's work on a trace, and is what a front end uses. It holds the
// cursor, the selected call of the call stack, breakpoints and watches, and has every move.
//
// A Map is a whole sentence at once, read from the same steps: a row for each part that ran, with one
// call of those that make many. Explain prints one.
//
// Moves that may run J take a context. If it ends first they return its error
// with the furthest position reached, and the same move can be made again later.
// An operation that cannot be interrupted is left to end in the background.
// One move runs at a time, but cursors and steps may be read during it.
//
// A trace is live or replayed. A replayed trace comes from a file that Save
// wrote: it has the same steps down to the recorded depth, reads steps and
// values from the file as they are wanted, and executes nothing. Export writes
// either kind as text, JSON or Markdown.
package trace
