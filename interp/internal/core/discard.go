package core

import "github.com/jstep/jstep/interp/internal/noun/array"

// A verb keeps nothing outside the State. So an array that was made after the last sentence began,
// and after anything was last stored, is held only by the code that was given it as a result.

// settle notes that any array made so far may have been stored.
func (t *Thread) settle() { t.settled = array.LastEpoch() }

// Discard says that a verb has no more use for what one call gave it, now that another has made a result of that.
// Since is the array.LastEpoch from before the first call. If nothing else can hold the array, its memory is used again.
func (t *Thread) Discard(used, result *array.Array, since array.Epoch) {
	if used.IsNewer(max(since, t.settled)) {
		t.recycle(used, result)
	}
}

// DiscardBoth is Discard for the arguments of a call, of which x may be nil. It returns the
// result, or a copy if that is a small part of y, which would otherwise keep all of y in use.
func (t *Thread) DiscardBoth(x, y, result *array.Array, since array.Epoch) *array.Array {
	const smallPart = 16
	if y.IsNewer(max(since, t.settled)) {
		if result.Len()*smallPart <= y.Len() && !result.IsSparse() && y.Overlaps(result) {
			result = result.Clone()
		}
		t.recycle(y, result)
	}
	if x != nil {
		t.Discard(x, result, since)
	}
	return result
}

func (t *Thread) recycle(used, result *array.Array) {
	const fewBoxes = 8
	if t.observation == nil && !t.controls.NoFastPaths && !used.MayBeIn(result, fewBoxes) {
		used.Recycle()
	}
}
