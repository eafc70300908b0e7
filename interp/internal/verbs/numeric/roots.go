package numeric

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Roots is p. y: coefficients become a multiplier and roots, and the boxed forms become coefficients.
func Roots(t *core.Thread, y *array.Array) *array.Array {
	coefficients := coefficientsOf(t, y)
	if y.Type() == array.Boxed && !y.IsEmpty() {
		return coefficients
	}
	degree := coefficients.Len() - 1
	for degree >= 0 && array.Match(coefficients.AtomAt(degree), array.False, 0) {
		degree--
	}
	switch degree {
	case -1:
		return array.OfBoxes(array.False, array.EmptyList)
	case 0:
		panic(fault.Domain.With("a constant other than 0 has no roots"))
	}
	multiplier := coefficients.AtomAt(degree)
	if degree == 1 {
		return array.OfBoxes(multiplier, t.Compute(",@:-@%", coefficients.AtomAt(0), multiplier))
	}
	return array.OfBoxes(multiplier, rootsOf(t, coefficients.Items(0, degree+1)))
}

// maxExactDegree bounds the polynomials whose repeated and rational roots are sought exactly.
const maxExactDegree = 40

func rootsOf(t *core.Thread, coefficients *array.Array) *array.Array {
	approximate := coefficients.As(array.Complex)
	if !isFinite(approximate) {
		return array.Filled(array.Scalar(array.Complex, cmplx.NaN()), coefficients.Len()-1)
	}
	if coefficients.Type() == array.Complex || coefficients.Len() > maxExactDegree {
		roots := array.List(array.Complex, sortRoots(laguerreRoots(t, approximate.Complexes())))
		if coefficients.Type() == array.Complex {
			return roots
		}
		return realIfPossible(roots)
	}
	exact := exactPolynomial(Extend(t, coefficients).As(array.Rational).Rationals())
	var roots []complex128
	for _, factor := range exact.squareFreeFactors(t) {
		roots = append(roots, laguerreRoots(t, array.List(array.Rational, factor).As(array.Complex).Complexes())...)
	}
	result := realIfPossible(array.List(array.Complex, sortRoots(pairConjugates(roots))))
	if result.Type() == array.Float && isFinite(result) {
		if rational := exact.rationalRoots(t, result.Floats()); rational != nil {
			return array.List(array.Rational, rational)
		}
	}
	return result
}

// pairConjugates makes the complex roots of a real polynomial exact mirror images of one another.
func pairConjugates(roots []complex128) []complex128 {
	for _, root := range roots {
		for j := range roots {
			if imag(root) > 0 && imag(roots[j]) < 0 && cmplx.Abs(roots[j]-cmplx.Conj(root)) <= 1e-12*cmplx.Abs(root) {
				roots[j] = cmplx.Conj(root)
			}
		}
	}
	return roots
}

func realIfPossible(roots *array.Array) *array.Array {
	if floats, ok := roots.ToFloats(); ok {
		return floats
	}
	return roots
}

// sortRoots puts the largest first, and those of one size by real and then imaginary part.
func sortRoots(roots []complex128) []complex128 {
	slices.SortStableFunc(roots, func(p, q complex128) int {
		descending := func(a, b float64) int {
			if math.Abs(a-b) <= 1e-12*cmplx.Abs(p) {
				return 0
			}
			return cmp.Compare(b, a)
		}
		return cmp.Or(descending(cmplx.Abs(p), cmplx.Abs(q)), descending(real(p), real(q)), descending(imag(p), imag(q)))
	})
	return roots
}

// laguerreRoots finds one root at a time and divides it out, then polishes each against the whole polynomial.
func laguerreRoots(t *core.Thread, coefficients []complex128) []complex128 {
	rest := slices.Clone(coefficients)
	roots := make([]complex128, 0, len(rest)-1)
	for ; len(rest) > 1; rest = rest[1:] {
		root := laguerre(t, rest, 0)
		for i := len(rest) - 2; i > 0; i-- {
			rest[i] += root * rest[i+1]
		}
		roots = append(roots, withoutDust(polish(coefficients, root)))
	}
	return roots
}

func laguerre(t *core.Thread, coefficients []complex128, z complex128) complex128 {
	const maxSteps, stepsPerShake = 400, 10
	degree := complex(float64(len(coefficients)-1), 0)
	for step := 1; step <= maxSteps; step++ {
		t.Poll()
		value, slope, halfBend, noise := taylor(coefficients, z)
		if cmplx.Abs(value) <= noise {
			break
		}
		g := slope / value
		spread := cmplx.Sqrt((degree - 1) * (degree*(g*g-2*halfBend/value) - g*g))
		if cmplx.Abs(g-spread) > cmplx.Abs(g+spread) {
			spread = -spread
		}
		move := degree / (g + spread)
		if g+spread == 0 || cmplx.IsNaN(move) {
			radius := math.Pow(cmplx.Abs(value/coefficients[len(coefficients)-1]), 1/real(degree))
			move = cmplx.Rect(radius, float64(step))
		}
		if step%stepsPerShake == 0 {
			// An odd fraction of a step breaks out of a cycle.
			move *= complex(math.Mod(float64(step)*math.Phi, 1), 0)
		}
		if z-move == z {
			break
		}
		z -= move
	}
	return z
}

// taylor returns the first three Taylor coefficients at z, and about how much rounding the first has suffered.
func taylor(coefficients []complex128, z complex128) (value, slope, halfBend complex128, noise float64) {
	size := cmplx.Abs(z)
	for _, coefficient := range slices.Backward(coefficients) {
		halfBend, slope, value = halfBend*z+slope, slope*z+value, value*z+coefficient
		noise = noise*size + cmplx.Abs(value)
	}
	return value, slope, halfBend, noise * 0x1p-53
}

// polish takes Newton's steps for as long as they help.
func polish(coefficients []complex128, z complex128) complex128 {
	for range 8 {
		value, slope, _, _ := taylor(coefficients, z)
		next := z - value/slope
		if after, _, _, _ := taylor(coefficients, next); !(cmplx.Abs(after) < cmplx.Abs(value)) {
			break
		}
		z = next
	}
	return z
}

// withoutDust drops a part that is only rounding error beside the other.
func withoutDust(z complex128) complex128 {
	switch dust := array.DefaultTolerance * cmplx.Abs(z); {
	case math.Abs(imag(z)) <= dust:
		return complex(real(z), 0)
	case math.Abs(real(z)) <= dust:
		return complex(0, imag(z))
	}
	return z
}
