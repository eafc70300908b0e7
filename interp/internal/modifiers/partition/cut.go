package partition

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
)

// Cut is the conjunction ;. (semicolon dot).
func Cut(t *core.Thread, left, right core.Value) core.Value {
	kind := core.NeedNoun(right, "the kind of cut").NeedInt("the kind of cut")
	u := newOperand(t, left)
	switch kind {
	case 0:
		return subarrayVerb(u)
	case 1, -1, 2, -2:
		return intervalVerb(u, fretting{ends: kind == 2 || kind == -2, omitted: kind < 0})
	case 3, -3:
		if left.Class() == grammar.Noun {
			panic(fault.Nonce.With("a gerund applied to tiles, which J lacks too"))
		}
		return tileVerb(u, kind < 0)
	}
	panic(fault.Domain.With("the kind of cut must be from _3 to 3"))
}
