// Package travel finds a moment of a run in about the time that it takes to run there.
//
// Observing costs ten times as much as running, so a Sweep observes almost nothing. It
// skips nearly every sentence and call (see core.Piece), and leaves a Lookout to listen, through a
// core.Probe, for what is wanted. A lookout may cry wolf but never sleeps, so all that comes before its alarm is cleared.
//
// What a sweep does observe is a thin sample of each level: the first run of each sentence, every
// run that is long, and ever fewer of the rest. Any observed event is a place from which a
// run can be resumed, so an alarm is seldom far past one. A second sweep goes from there along the alarm's
// core.Trail, observing just the calls that lead to it, and more and more often as it gets near.
//
// In a deep recursion even those calls are too many. There the trail has landings (see core.Landing), and
// the second sweep starts at one near the alarm. A survey clears the calls above a landing without observing them.
//
// Nothing can listen for text, so there a Sieve glances at every event, which is cheap only as it records
// none, and only rehearses sentences of arithmetic. Its alarm is a Path of indices, along which a second sweep goes.
//
// The last word is that of a Sieve which sees every event of the little that is left, as it really was.
package travel
