package numeric

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// coefficientsOf returns the coefficients of a polynomial in any of its forms.
func coefficientsOf(t *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Boxed || y.IsEmpty() {
		needNumbers(y, "coefficients")
		return y.Ravel()
	}
	if terms := multinomialOf(y); terms != nil {
		return coefficientsOfTerms(terms)
	}
	multiplier, roots := factorsOf(y)
	product := array.True.As(max(array.Extended, array.JoinedType(array.True, multiplier, roots))).Ravel()
	for i := range roots.Len() {
		product = t.Compute("(0 , ]) - [ * 0 ,~ ]", roots.AtomAt(i), product)
	}
	if roots.Type() == array.Complex && isSelfConjugate(t, roots) {
		product = t.Compute("9&o.", nil, product)
	}
	return t.Compute("*", multiplier, product)
}

// isSelfConjugate reports whether complex roots come in pairs, so that the coefficients are real.
func isSelfConjugate(t *core.Thread, roots *array.Array) bool {
	return t.Compute("-:&(/:~@,) +", nil, roots).Bytes()[0] == 1
}

func coefficientsOfTerms(terms *array.Array) *array.Array {
	if terms.ItemLen() != 2 {
		panic(fault.Length.With("each term must be a coefficient and one exponent, not %d numbers", terms.ItemLen()))
	}
	exponents, length := make([]int, terms.Tally()), 0
	for i := range exponents {
		exponents[i] = terms.AtomAt(2*i + 1).NeedInt("exponents")
		if exponents[i] < 0 {
			panic(fault.Domain.With("exponents must not be negative"))
		}
		length = max(length, min(exponents[i], array.MaxAtoms)+1)
	}
	result := array.Filled(array.FillOf(terms.Type()), length)
	for i, exponent := range exponents {
		array.Copy(result, exponent, terms, 2*i, 1)
	}
	return result
}

// Derivative is p.. y.
func Derivative(t *core.Thread, y *array.Array) *array.Array {
	coefficients := coefficientsOf(t, y)
	if coefficients.Len() <= 1 {
		return array.New(array.Int, 1)
	}
	return t.Compute("}.@(* i.@#)", nil, coefficients)
}

// Integral is x p.. y, where x is the constant of integration.
func Integral(t *core.Thread, x, y *array.Array) *array.Array {
	if y.Type() != array.Boxed && !y.Type().IsNumeric() {
		panic(fault.Domain.With("coefficients must be numbers, not %s", y.Type().Plural()))
	}
	return t.Compute("(, (% >:@i.@#))", x, coefficientsOf(t, y))
}
