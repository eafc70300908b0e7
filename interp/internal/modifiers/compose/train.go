package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

const (
	leftTine   core.Role = "left tine"
	middleTine core.Role = "middle tine"
	rightTine  core.Role = "right tine"
)

// Train joins two or three parts into a hook, a fork or a modifier.
func Train(t *core.Thread, parts ...core.Value) core.Value {
	last, endsInVerb := parts[len(parts)-1].(*core.Verb)
	before, followsVerb := parts[len(parts)-2].(*core.Verb)
	if !endsInVerb || !followsVerb {
		return modifierTrain(parts)
	}
	var verb *core.Verb
	switch first := parts[0].(type) {
	case *array.Array:
		verb = nounFork(first, before, last)
	case *core.Verb:
		switch {
		case len(parts) == 2:
			verb = hook(before, last)
		case isCap(t, first):
			verb = cappedFork(before, last)
		default:
			verb = fork(first, before, last)
		}
	default:
		return modifierTrain(parts)
	}
	verb.Form = core.TrainForm(parts...)
	return verb
}

// isCap reports whether a verb is [: or a name for it.
func isCap(t *core.Thread, f *core.Verb) bool {
	for i := 0; f.Name != nil && i < maxAliases; i++ {
		f = Present(t, f)
	}
	return f.Is("[:")
}

// maxAliases bounds a chain of names for names, which may be a circle.
const maxAliases = 16

func hook(f, g *core.Verb) *core.Verb {
	verb := ambivalent(core.Unbounded, func(t *core.Thread, x, y *array.Array) *array.Array {
		if x == nil {
			x = y
		}
		since := array.LastEpoch()
		return consume(t, "left verb of the hook", 1, f, x, call(t, "right verb of the hook", 2, g, nil, y), since)
	})
	verb.Pure = f.Pure && g.Pure
	return withCellPath(verb, func(t *core.Thread, x, y cells) cells {
		if x.absent() {
			x = y
		}
		return onCells(t, f, x, passedOn(t, g, cells{}, y))
	})
}

func fork(f, g, h *core.Verb) *core.Verb {
	verb := ambivalent(core.Unbounded, func(t *core.Thread, x, y *array.Array) *array.Array {
		since := array.LastEpoch()
		right := call(t, rightTine, 3, h, x, y)
		return consume(t, middleTine, 2, g, call(t, leftTine, 1, f, x, y), right, since)
	})
	verb.Pure = f.Pure && g.Pure && h.Pure
	return withCellPath(verb, func(t *core.Thread, x, y cells) cells {
		right := onTine(t, h, x, y)
		if right.absent() {
			return right
		}
		left := onTine(t, f, x, y)
		if max(len(left.frame()), len(right.frame())) < len(longerFrame(x, y)) {
			return cells{}
		}
		return onBoth(t, g, left, right)
	})
}

func nounFork(m *array.Array, g, h *core.Verb) *core.Verb {
	verb := ambivalent(core.Unbounded, func(t *core.Thread, x, y *array.Array) *array.Array {
		since := array.LastEpoch()
		return consume(t, middleTine, 2, g, m, call(t, rightTine, 3, h, x, y), since)
	})
	verb.Pure = g.Pure && h.Pure
	return withCellPath(verb, func(t *core.Thread, x, y cells) cells {
		return onCells(t, g, whole(m), passedOn(t, h, x, y))
	})
}

func cappedFork(g, h *core.Verb) *core.Verb {
	verb := ambivalent(core.Unbounded, func(t *core.Thread, x, y *array.Array) *array.Array {
		since := array.LastEpoch()
		return consume(t, middleTine, 2, g, nil, call(t, rightTine, 3, h, x, y), since)
	})
	return chained(verb, g, h)
}
