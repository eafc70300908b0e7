package trace

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
)

// Reference returns examples of a primitive, or of the one that made a verb, and its address in NuVoc.
// If the valence is known, they are for that one. It has nothing for any other value.
func (v Value) Reference(valence Valence) (examples []interp.Example, address string) {
	info := v.Info()
	spelling := info.Operator
	if info.Primitive {
		spelling = v.Line(20)
	}
	spelling = strings.TrimSpace(spelling)
	r, found := interp.ReferenceFor(spelling, info.Summary)
	switch {
	case !found && info.Primitive && strings.Contains(spelling, "!:"):
		r, _ = interp.ReferenceFor("!:", "")
		return nil, r.Address // the example of one foreign says nothing of another
	case valence == Monadic && r.Monad != interp.Example{}:
		return []interp.Example{r.Monad}, r.Address
	case valence == Dyadic && r.Dyad != interp.Example{}:
		return []interp.Example{r.Dyad}, r.DyadAddress
	}
	return slices.DeleteFunc([]interp.Example{r.Monad, r.Dyad}, func(e interp.Example) bool { return e.Sentence == "" }), r.Address
}
