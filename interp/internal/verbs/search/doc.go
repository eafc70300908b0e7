// Package search finds items and puts them in order: i. i: e. E. ~. ~: = -. I. /: and \:.
//
// Every verb that looks for equal items comes down to one question, answered by
// locate: where among these items does each of those cells first (or last)
// occur? A few cells are found by scanning. Items that amount to one integer
// each go through a table indexed by value, or a hash table if their range is
// wide. Long lists of floats are sorted and merged. All others are hashed by a
// hasher, which allows for tolerance.
//
// Sorting is never tolerant. A grade radix-sorts a 64-bit prefix of each item,
// and compares whole items, in J's total ordering, only where prefixes tie.
package search
