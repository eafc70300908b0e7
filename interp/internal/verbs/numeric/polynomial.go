package numeric

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Polynomial is x p. y, for one polynomial and one point.
func Polynomial(t *core.Thread, x, y *array.Array) *array.Array {
	if x.Type() == array.Boxed && !x.IsEmpty() {
		if terms := multinomialOf(x); terms != nil {
			return multinomial(t, terms, y)
		}
		factorsOf(x) // a bad polynomial is reported before a bad point
	}
	needNumbers(y, "the points of a polynomial")
	return evaluate(t, x, y)
}

// PolynomialAtPoints is x p. y for one polynomial and any number of points, or nil.
func PolynomialAtPoints(t *core.Thread, x, y *array.Array) *array.Array {
	if x.Rank() <= 1 && y.IsEmpty() && x.Type().IsNumeric() {
		return array.NewLike(workingType(x), y)
	}
	if x.Rank() > 1 || y.IsEmpty() || !y.Type().IsNumeric() ||
		x.Type() == array.Boxed && !x.IsEmpty() && multinomialOf(x) != nil {
		return nil
	}
	return evaluate(t, x, y)
}

func evaluate(t *core.Thread, x, y *array.Array) *array.Array {
	if x.IsEmpty() {
		return array.Filled(array.False.As(workingType(array.False, y)), y.Shape()...)
	}
	if x.Type() == array.Boxed {
		multiplier, roots := factorsOf(x)
		result := array.Filled(multiplier.As(workingType(multiplier, roots, y)), y.Shape()...)
		for i := range roots.Len() {
			result = t.Compute("*", result, t.Compute("-", y, roots.AtomAt(i)))
		}
		return result
	}
	needNumbers(x, "coefficients")
	if x.Type() == array.Int && y.Type() == array.Int && y.Len() == 1 {
		value := array.NewLike(array.Int, y)
		if baseOfInts(t, value.Ints(), array.Filled(y, x.Len()).Ints(), t.Compute("|.", nil, x).Ints()) {
			return value
		}
	}
	typ := workingType(x, y)
	if typ == array.Extended && y.Len() == 1 {
		value := baseExactly(t, y.As(typ).Extendeds(), t.Compute("|.", nil, x.As(typ)).Extendeds())
		return array.Filled(array.Scalar(typ, value), y.Shape()...)
	}
	if typ == array.Float && isFinite(x) && isFinite(y) {
		result, coefficients, points := array.UnsetLike(typ, y), x.As(typ).Floats(), y.As(typ).Floats()
		t.Parallel(len(points), len(coefficients), func(_ *core.Thread, from, to int) bool {
			horner(result.Floats()[from:to], coefficients, points[from:to])
			return true
		})
		return result
	}
	result := array.Filled(x.AtomAt(x.Len()-1).As(typ), y.Shape()...)
	for i := x.Len() - 2; i >= 0; i-- {
		result = t.Compute("+", x.AtomAt(i), t.Compute("*", y, result))
	}
	return result
}

// workingType returns the widest type of the numbers, with floats standing in for plain integers.
func workingType(numbers ...*array.Array) array.Type {
	if typ := array.JoinedType(numbers...); typ > array.Int {
		return typ
	}
	return array.Float
}

// horner works on four points at a time, so that no step waits for the one before.
func horner(values, coefficients, points []float64) {
	for i, last := 0, len(values)-1; i <= last; i += 4 {
		j, k, l := min(i+1, last), min(i+2, last), min(i+3, last)
		p, q, r, s := points[i], points[j], points[k], points[l]
		var a, b, c, d float64
		for _, next := range slices.Backward(coefficients) {
			a, b, c, d = math.FMA(p, a, next), math.FMA(q, b, next), math.FMA(r, c, next), math.FMA(s, d, next)
		}
		values[i], values[j], values[k], values[l] = a, b, c, d
	}
}

// factorsOf reads a polynomial given as a multiplier and roots, or as roots alone.
func factorsOf(boxes *array.Array) (multiplier, roots *array.Array) {
	if boxes.Len() > 2 {
		panic(fault.Length.With("a boxed polynomial is a multiplier and roots, not %d boxes", boxes.Len()))
	}
	multiplier, roots = array.True, boxes.Boxes()[boxes.Len()-1]
	if boxes.Len() == 2 {
		multiplier = boxes.Boxes()[0]
	}
	if !multiplier.IsAtom() || roots.Rank() > 1 {
		panic(fault.Rank.With("the multiplier must be an atom and the roots a list"))
	}
	needNumbers(multiplier, "multipliers")
	needNumbers(roots, "roots")
	return multiplier, roots
}

// multinomialOf returns the table in a lone box, whose rows are a coefficient and exponents, or nil.
func multinomialOf(boxes *array.Array) *array.Array {
	if terms := boxes.Boxes()[0]; boxes.Len() == 1 && terms.Rank() == 2 {
		needNumbers(terms, "the terms of a multinomial")
		return terms
	}
	return nil
}

func multinomial(t *core.Thread, terms, y *array.Array) *array.Array {
	if y.Type() == array.Boxed {
		y = y.Boxes()[0]
	}
	if y.Rank() > 1 {
		panic(fault.Rank.With("the values of the variables must be a list"))
	}
	return t.Compute(`{."1@[ +/ . * */"1@(}."1@[ ^~"1 ])`, terms, y)
}

// FitStope is the Verb.Fit of p.: each power of y becomes a product of terms that rise by n.
func FitStope(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	needNumbers(n, "steps")
	return &core.Verb{Ranks: u.Ranks, Pure: true, Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
		needNumbers(x, "coefficients")
		result := array.Filled(array.OfInt(0), n.Shape()...)
		for i := x.Len() - 1; i >= 0; i-- {
			factor := t.Compute("+", y, t.Compute("*", array.OfInt(i), n))
			result = t.Compute("+", x.AtomAt(i), t.Compute("*", factor, result))
		}
		return result
	}}
}
