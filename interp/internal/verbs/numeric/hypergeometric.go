package numeric

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Hypergeometric is m H. n: the series whose term k is y^k over !k, times the
// rising factorials of m over those of n. A verb stands for its own value at k.
// The dyad sums x terms, and the monad goes on until they no longer count.
func Hypergeometric(_ *core.Thread, m, n core.Value) core.Value {
	s := series{weightOf(m), weightOf(n)}
	sum := func(t *core.Thread, terms float64, y *array.Array) *array.Array {
		needNumbers(y, "the points of a series")
		switch {
		case terms == 0:
			return array.OfInt(0)
		case array.JoinedType(s.above.parameters, s.below.parameters, y) == array.Complex:
			return complexes.sumSeries(t, s, y, terms)
		}
		return reals.sumSeries(t, s, y, terms)
	}
	return &core.Verb{
		Ranks: core.AllRanks(0), Pure: s.above.verb == nil && s.below.verb == nil,
		Monad: func(t *core.Thread, y *array.Array) *array.Array { return sum(t, math.Inf(1), y) },
		Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			terms := x.NeedFloats("the number of terms")[0]
			if !math.IsInf(terms, 1) {
				terms = float64(x.NeedInt("the number of terms"))
			}
			if terms < 0 {
				panic(fault.Domain.With("the number of terms must not be negative"))
			}
			return sum(t, terms, y)
		},
	}
}

type series struct{ above, below weight }

// weight is an operand of H.: parameters, or a verb and no parameters.
type weight struct {
	parameters *array.Array
	verb       *core.Verb
}

func weightOf(operand core.Value) weight {
	if verb, ok := operand.(*core.Verb); ok {
		return weight{array.EmptyList, verb}
	}
	parameters := core.NeedNoun(operand, "the parameters of a series")
	needNumbers(parameters, "the parameters of a series")
	if parameters.Rank() > 1 {
		panic(fault.Rank.With("the parameters of a series must be a list"))
	}
	return weight{parameters: parameters}
}

// at returns the verb's value for term k, and 1 if there is no verb.
func (w weight) at(t *core.Thread, k int) float64 {
	if w.verb == nil {
		return 1
	}
	value := t.Monad(w.verb, array.OfInt(k))
	if value.Len() != 1 {
		panic(fault.Length.With("a term of a series needs one number, not %d", value.Len()))
	}
	return value.NeedFloats("the terms of a series")[0]
}

const (
	// A series has settled when so many shrinking terms in a row have changed nothing.
	settledTerms = 8
	// One that has neither settled nor overflowed is given up here.
	maxSeriesTerms = 1 << 24
)

func (f field[T]) sumSeries(t *core.Thread, s series, y *array.Array, terms float64) *array.Array {
	numerators, denominators := array.Atoms[T](s.above.parameters.As(f.typ)), array.Atoms[T](s.below.parameters.As(f.typ))
	point, endless := array.Atoms[T](y.As(f.typ))[0], math.IsInf(terms, 1)
	sum, term, idle := T(0), T(1), 0
	for k := 0; float64(k) < terms && term != 0 && idle < settledTerms && !math.IsInf(f.magnitude(sum), 0); k++ {
		t.Poll()
		before := sum
		if above := s.above.at(t, k); above != 0 {
			sum += term * f.ofReal(above/s.below.at(t, k))
		}
		if isNaN(sum) {
			panic(errNaN)
		}
		// In this order the last digits are J's.
		size := f.magnitude(term)
		for _, a := range numerators {
			term = times(term, a+f.ofReal(float64(k)))
		}
		if term == 0 {
			break
		}
		for _, b := range denominators {
			term /= b + f.ofReal(float64(k))
		}
		term = times(term, point/f.ofReal(float64(k+1)))
		idle++
		if !endless || sum != before || f.magnitude(term) >= size {
			idle = 0
		}
		if endless && k == maxSeriesTerms {
			if f.magnitude(term) <= array.DefaultTolerance*f.magnitude(sum) {
				break
			}
			panic(fault.Limit.With("the series has not converged after %d terms", k))
		}
	}
	return array.Scalar(f.typ, sum)
}
