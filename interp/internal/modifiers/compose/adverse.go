package compose

import (
	"cmp"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Adverse is u :: v, which applies v, or gives the noun v, if u raises an error.
// It is never pure, because it leaves the error for 13!:11 to find.
func Adverse(_ *core.Thread, left, right core.Value) core.Value {
	u := core.NeedVerb(left, "the left operand")
	isStaged := u.Pure && !u.HasNames() && endsInRefusing(u)
	return ambivalent(core.Unbounded, func(t *core.Thread, x, y *array.Array) (result *array.Array) {
		var refusal *core.Failure
		failure := t.Catch(func() {
			last, x, y := u, x, y
			if isStaged && t.MaySpareCalls() {
				last, x, y = upToLastVerb(t, u, x, y)
			}
			if refusal = t.Refusal(last, x, y); refusal == nil {
				result = call(t, "attempt", 1, last, x, y)
			}
		})
		failure = cmp.Or(failure, refusal)
		if failure == nil {
			return result
		}
		if failure.Kind == fault.Throw {
			panic(failure)
		}
		core.SessionOf(t).LastError = failure
		if v, ok := right.(*core.Verb); ok {
			return call(t, "fallback on error", 2, v, x, y)
		}
		return right.(*array.Array)
	})
}

// lastStage returns the verb that an atop or a train applies to the results of its other parts, or nil.
func lastStage(u *core.Verb) *core.Verb {
	var last core.Value
	switch {
	case u.DerivedBy("@") || u.DerivedBy("@:"):
		if _, isVerb := u.Operands[1].(*core.Verb); isVerb {
			last = u.Operands[0]
		}
	case u.IsTrain():
		last = u.Operands[len(u.Operands)-2]
	}
	verb, _ := last.(*core.Verb)
	return verb
}

func endsInRefusing(u *core.Verb) bool {
	return u != nil && (u.Refuses != nil || endsInRefusing(lastStage(u)))
}

// upToLastVerb does all of an application but for its last verb, which can then be asked whether it refuses.
// It stops short at a verb that has several cells to work on.
func upToLastVerb(t *core.Thread, u *core.Verb, x, y *array.Array) (_ *core.Verb, _, _ *array.Array) {
	for u.Refuses == nil && isOneCell(u, x, y) {
		parts := u.Operands
		right := parts[len(parts)-1].(*core.Verb)
		if u.IsTrain() && len(parts) == 2 {
			u, x, y = lastStage(u), cmp.Or(x, y), t.Monad(right, y)
			continue
		}
		result := t.Apply(right, x, y)
		switch left, isVerb := parts[0].(*core.Verb); {
		case !u.IsTrain() || isVerb && left.Is("[:"):
			x = nil
		case isVerb:
			x = t.Apply(left, x, y)
		default:
			x = parts[0].(*array.Array)
		}
		u, y = lastStage(u), result
	}
	return u, x, y
}

func isOneCell(u *core.Verb, x, y *array.Array) bool {
	if x == nil {
		return y.Rank() <= u.Ranks.Monad && !y.IsSparse()
	}
	return x.Rank() <= u.Ranks.Left && y.Rank() <= u.Ranks.Right && !x.IsSparse() && !y.IsSparse()
}
