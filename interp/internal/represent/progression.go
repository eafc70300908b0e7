package represent

import (
	"math/big"
	"strings"

	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
)

// progression shows numbers that go up or down in equal steps, as in 3+2*i.10 or 10$5.
func (p *printer) progression(a *array.Array) (string, bool) {
	inexact := a.Type() == array.Float || a.Type() == array.Complex
	if !mayAbbreviate(a) || p.digits == format.AllDigits && inexact {
		return "", false
	}
	step := commonStep(a)
	if step == nil {
		return "", false
	}
	first, shape := a.AtomAt(0), array.ShapeText(a.Shape())
	if equals(step, 0) {
		return shape + "$" + p.numbers(first), true
	}
	start := ""
	if !equals(first, 0) {
		start = p.numbers(first)
	}
	switch {
	case equals(step, -1) && equals(first, a.Len()-1):
		return "i._" + strings.ReplaceAll(shape, " ", " _"), true
	case equals(step, -1):
		return start + "-i." + shape, true
	case start != "":
		start += "+"
	}
	if equals(step, 1) {
		return start + "i." + shape, true
	}
	return start + p.numbers(step) + "*i." + shape, true
}

func equals(atom *array.Array, n int) bool {
	return array.Match(atom, array.OfInt(n), array.DefaultTolerance)
}

// commonStep returns the difference between each atom and the next, or nil if it varies.
func commonStep(a *array.Array) *array.Array {
	switch a.Type() {
	case array.Bool, array.Int:
		return integerStep(a.As(array.Int).Ints())
	case array.Extended, array.Rational:
		return exactStep(a)
	case array.Float:
		return tolerantStep(array.Float, a.Floats(), func(i int) float64 { return float64(i) }, array.FloatsEqual)
	}
	return tolerantStep(array.Complex, a.Complexes(),
		func(i int) complex128 { return complex(float64(i), 0) }, array.ComplexesEqual)
}

func integerStep(atoms []int64) *array.Array {
	step := atoms[1] - atoms[0]
	for i, atom := range atoms[1:] {
		if overflowed := atom < atoms[i] != (step < 0); atom-atoms[i] != step || overflowed {
			return nil
		}
	}
	return array.OfInt(step)
}

func exactStep(a *array.Array) *array.Array {
	atoms := a.As(array.Rational).Rationals()
	step, gap := new(big.Rat).Sub(atoms[1], atoms[0]), new(big.Rat)
	for i, atom := range atoms {
		if array.InfinitySign(atom) != 0 || i > 0 && gap.Sub(atom, atoms[i-1]).Cmp(step) != 0 {
			return nil
		}
	}
	if a.Type() == array.Extended {
		return array.Scalar(array.Extended, step.Num())
	}
	return array.Scalar(array.Rational, step)
}

func tolerantStep[T float64 | complex128](
	typ array.Type, atoms []T, count func(int) T, equal func(a, b T, tolerance float64) bool,
) *array.Array {
	step := atoms[1] - atoms[0]
	for i := 1; i < len(atoms); i++ {
		if !equal(atoms[i], atoms[0]+step*count(i), array.DefaultTolerance) {
			return nil
		}
	}
	return array.Scalar(typ, step)
}
