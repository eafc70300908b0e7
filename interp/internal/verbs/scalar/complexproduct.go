package scalar

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/elementary"
)

// fusedProduct rounds as J's * does. That shows where a part should be zero, and is left as a speck.
func fusedProduct(x, y complex128) complex128 {
	a, b, c, d := real(x), imag(x), real(y), imag(y)
	if product := complex(math.FMA(a, c, -(b*d)), math.FMA(b, c, a*d)); !hasNaN(product) {
		return elementary.Unsigned(product)
	}
	return multiplyComplexes(x, y)
}

// fusedQuotient rounds as J's % does, by way of the reciprocal.
func fusedQuotient(x, y complex128) complex128 {
	c, d := real(y), imag(y)
	if size := math.FMA(d, d, c*c); size > 1e-290 && size < 1e290 && !cmplx.IsInf(x) {
		return fusedProduct(x, complex(c/size, -d/size))
	}
	return divideComplexes(x, y)
}

func productOfComplexes(z, lists []complex128) bool {
	length := len(lists) / len(z)
	for i := range z {
		z[i] = 1
		for _, a := range slices.Backward(lists[i*length:][:length]) {
			z[i] = checkedComplex(multiplyComplexes(a, z[i]), a, z[i])
		}
	}
	return true
}

func multiplyComplexes(a, b complex128) complex128 {
	return complex(
		realProduct(real(a), real(b))-realProduct(imag(a), imag(b)),
		realProduct(real(a), imag(b))+realProduct(imag(a), real(b)))
}

// divideComplexes is Smith's method, with J's rules for zero and infinity.
func divideComplexes(x, y complex128) complex128 {
	a, b, c, d := real(x), imag(x), real(y), imag(y)
	if y == 0 {
		return complex(realQuotient(a, 0), realQuotient(b, 0))
	}
	if math.Abs(c) < math.Abs(d) {
		a, b, c, d = b, -a, d, -c
	}
	// The sums below must neither overflow nor lose digits for being too small.
	switch size := max(elementary.Size(x), math.Abs(c)); {
	case size > math.MaxFloat64/2 && math.Abs(c) > 1:
		a, b, c, d = a/2, b/2, c/2, d/2
	case size < 0x1p900 && min(elementary.Size(x), math.Abs(c)) < 0x1p-960:
		a, b, c, d = a*0x1p110, b*0x1p110, c*0x1p110, d*0x1p110
	}
	ratio := d / c
	scale := c + realProduct(d, ratio)
	return complex((a+realProduct(b, ratio))/scale, (b-realProduct(a, ratio))/scale)
}
