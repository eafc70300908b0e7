package foreign

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

func miscellaneousRows() family {
	return family{
		0: {name: "QR Decomposition", ranks: ranks(2, all, all), monad: decomposeQR},
		1: {name: "Triangular Inverse", ranks: ranks(2, all, all), monad: invertTriangle},
		2: {name: "Apply", ranks: ranks(all, 1, all), takesSparse: true, dyad: apply},
		3: {
			name: "Cyclic Redundancy Check", dyad: checksum,
			monad: func(t *core.Thread, y *array.Array) *array.Array { return checksum(t, array.OfInt(ieee), y) },
		},
		5: {name: "Is NaN", monad: isNaN},
		6: {
			name: "Hash", ranks: ranks(1, 1, all), dyad: digest,
			monad: func(t *core.Thread, y *array.Array) *array.Array { return digest(t, array.True, y) },
		},
	}
}

// apply is 128!:2: the verb that x spells, applied to y.
func apply(t *core.Thread, x, y *array.Array) *array.Array {
	verb, ok := core.ParserOf(t).Eval(compile(t, x)).Value.(*core.Verb)
	if !ok {
		panic(fault.Syntax.With("the left argument must spell a verb"))
	}
	return t.Monad(verb, y)
}

// isNaN is 128!:5. A box counts if there is a NaN anywhere in it.
func isNaN(t *core.Thread, y *array.Array) *array.Array {
	result := array.NewLike(array.Bool, y)
	for i := range y.Len() {
		t.Poll()
		if isNaNAt(y, i) || y.Type() == array.Boxed && totalThroughBoxes(y.Boxes()[i], countNaNs) > 0 {
			result.Bytes()[i] = 1
		}
	}
	return result
}

func isNaNAt(a *array.Array, i int) bool {
	switch a.Type() {
	case array.Float:
		return math.IsNaN(a.Floats()[i])
	case array.Complex:
		return math.IsNaN(real(a.Complexes()[i])) || math.IsNaN(imag(a.Complexes()[i]))
	}
	return false
}

func countNaNs(a *array.Array) (count int) {
	for i := range a.Len() {
		if isNaNAt(a, i) {
			count++
		}
	}
	return count
}
