package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// Fit is u!.n, the variant of u that u's own Fit makes.
func Fit(t *core.Thread, left, right core.Value) core.Value {
	u := core.NeedVerb(left, "the left operand")
	if shape := shapeInHook(t, u); shape != nil {
		hook := *Train(t, t.Derive(t.PrimitiveModifier("!."), shape, right), t.PrimitiveVerb(",")).(*core.Verb)
		hook.Form = core.Form{}
		return &hook
	}
	if v, ok := right.(*core.Verb); ok {
		return structure.FitRounding(u, v)
	}
	n := core.NeedNoun(right, "the right operand")
	switch {
	case u.Name != nil:
		panic(fault.Domain.With("%s is a name, and only a verb that is written out can be customized", u.Name.Text))
	case u.Fit == nil:
		panic(fault.Domain.With("this verb has nothing to customize"))
	}
	return u.Fit(t, u, n)
}

// shapeInHook returns $ for the hook ($,), and $!.f for ($,)!.f. For any other verb it returns nil.
func shapeInHook(t *core.Thread, u *core.Verb) core.Value {
	isHook := func(f *core.Form) bool {
		return f.IsTrain() && len(f.Operands) == 2 && core.FormOf(f.Operands[0]).Is("$") && core.FormOf(f.Operands[1]).Is(",")
	}
	switch {
	case isHook(&u.Form):
		return u.Operands[0]
	case u.DerivedBy("!.") && isHook(core.FormOf(u.Operands[0])):
		return t.Derive(t.PrimitiveModifier("!."), t.PrimitiveVerb("$"), u.Operands[1])
	}
	return nil
}
