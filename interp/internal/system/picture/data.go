package picture

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// The steps into which a range is cut for a function, unless the program says.
const (
	lineSteps    = 200
	surfaceSteps = 40
)

// coordinates returns the data of a plot as boxes of floats: y, x;y or x;y;z. A function is applied here.
func coordinates(t *core.Thread, data *array.Array) *array.Array {
	parts := []*array.Array{data}
	if data.Type() == array.Boxed {
		parts = slices.Clone(data.Boxes())
	}
	last := len(parts) - 1
	switch {
	case last > 2:
		panic(fault.Length.With("the data must be y, x;y or x;y;z, not %d boxes", len(parts)))
	case last > 0 && !parts[last].IsEmpty() && !parts[last].Type().IsNumeric():
		parts = sampled(t, parts[:last], parts[last])
	case last == 0 && parts[0].Type() == array.Complex:
		parts = []*array.Array{t.Compute("9&o.", nil, parts[0]), t.Compute("11&o.", nil, parts[0])}
	}
	for i, part := range parts {
		if part.Type() == array.Complex { // a function that has left the reals has no point there
			part = t.Compute(`(0 = 11&o.) {"0 1 (_. ,"0 (9&o.))`, nil, part)
		}
		parts[i] = array.List(array.Float, part.NeedFloats("the data of a plot")).Reshaped(part.Shape()...)
	}
	if len(parts) == 2 {
		checkPairing(parts[0], parts[1])
	}
	return array.OfBoxes(parts...)
}

func checkPairing(x, y *array.Array) {
	xRows, xCount := sides(x)
	yRows, yCount := sides(y)
	// A histogram has an x for each edge of its bars.
	if xCount != yCount && xCount != yCount+1 && min(xCount, yCount) != 1 || xRows != yRows && min(xRows, yRows) != 1 {
		panic(fault.Length.With("x has shape %s and y has shape %s, so they do not pair off", array.ShapeText(x.Shape()), array.ShapeText(y.Shape())))
	}
}

// sampled applies each function over the domains, and returns the domains and the results.
func sampled(t *core.Thread, domains []*array.Array, functions *array.Array) []*array.Array {
	steps := lineSteps
	if len(domains) == 2 {
		steps = surfaceSteps
	}
	for i, domain := range domains {
		domains[i] = filledIn(domain, steps)
	}
	var results []*array.Array
	for _, verb := range verbsOf(t, functions, len(domains)) {
		if len(domains) == 2 {
			return append(domains, t.Dyad(t.PhraseVerb(`u"0/`, verb, nil), domains[0], domains[1]))
		}
		results = append(results, t.Monad(t.PhraseVerb(`u"0`, verb, nil), domains[0]))
	}
	return append(domains, array.Assemble([]int{len(results)}, results, nil))
}

// filledIn takes two numbers for the ends of a range, and a third for its number of steps.
func filledIn(domain *array.Array, steps int) *array.Array {
	numbers := domain.NeedFloats("the range of a function")
	switch {
	case len(numbers) == 3:
		steps = domain.AtomAt(2).NeedInt("the number of steps")
	case len(numbers) != 2:
		return domain.Ravel()
	}
	if steps < 1 {
		panic(fault.Domain.With("the number of steps must be at least 1"))
	}
	points := array.New(array.Float, steps+1)
	for i := range points.Len() {
		points.Floats()[i] = numbers[0] + (numbers[1]-numbers[0])*float64(i)/float64(steps)
	}
	return points
}

// verbsOf reads a gerund, or verbs between backquotes. One that mentions y is the text of an explicit verb.
func verbsOf(t *core.Thread, functions *array.Array, arguments int) (verbs []*core.Verb) {
	if functions.Type() == array.Boxed {
		for _, boxed := range functions.Boxes() {
			verbs = append(verbs, core.NeedVerb(represent.FromAtomic(t, boxed), "what is plotted"))
		}
		return verbs
	}
	for text := range strings.SplitSeq(functions.NeedString("what is plotted"), "`") {
		var value core.Value
		t.Unobserved(func() {
			if slices.ContainsFunc(words.Source(text), func(w words.Word) bool { return w.In(text) == "y" || w.In(text) == "x" }) {
				value = t.Derive(t.PrimitiveModifier(":"), array.OfInt(2+arguments), array.OfString(text))
			} else {
				parser := core.ParserOf(t)
				value = parser.Eval(parser.Compile(text, core.Origin{})).Value
			}
		})
		if value == nil {
			panic(fault.Domain.With("what is plotted is blank"))
		}
		verbs = append(verbs, core.NeedVerb(value, "what is plotted"))
	}
	return verbs
}
