package scalar

import (
	"math/cmplx"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/elementary"
)

// Complex is x j. y.
var Complex = &Dyad{right: checkNumbers, special: func(t *core.Thread, p pairing) *array.Array {
	p = p.numeric()
	if p.hasComplex() || p.count == 0 {
		return Plus.onPairs(t, p.with(p.x, Imaginary(t, p.y)))
	}
	return loop[complex128, float64]{array.Float, array.Complex, joinParts}.onPairs(t, p)
}}

func joinParts(_ *core.Thread, z []complex128, x, y []float64) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, a := range x {
		z[i] = elementary.Unsigned(complex(a, y[i]))
	}
	return true
}

// Polar is x r. y.
var Polar = &Dyad{right: Angle, special: Times.onPairs}

// Conjugate is + y.
func Conjugate(t *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Complex {
		return needNumbers(y)
	}
	return mapComplexes(t, y, cmplx.Conj)
}

// Imaginary is j. y.
func Imaginary(t *core.Thread, y *array.Array) *array.Array {
	return mapComplexes(t, needNumbers(y), elementary.TimesI)
}

// Angle is r. y.
func Angle(t *core.Thread, y *array.Array) *array.Array { return Exponential(t, Imaginary(t, y)) }

// RealAndImaginary is +. y.
func RealAndImaginary(_ *core.Thread, y *array.Array) *array.Array {
	y = needNumbers(y)
	if y.Type() == array.Complex {
		result := array.UnsetFramed(array.Float, y.Shape(), []int{2})
		z := result.Floats()
		for i, a := range y.Complexes() {
			z[2*i], z[2*i+1] = real(a), imag(a)
		}
		return result
	}
	result := array.Filled(array.FillOf(y.Type()), append(slices.Clone(y.Shape()), 2)...)
	for i := range y.Len() {
		array.Copy(result, 2*i, y, i, 1)
	}
	return result
}

// LengthAndAngle is *. y.
func LengthAndAngle(_ *core.Thread, y *array.Array) *array.Array {
	y = needNumbers(y)
	result := array.UnsetFramed(array.Float, y.Shape(), []int{2})
	z := result.Floats()
	for i, a := range y.As(array.Complex).Complexes() {
		z[2*i], z[2*i+1] = cmplx.Abs(a), elementary.Phase(a)
	}
	return result
}
