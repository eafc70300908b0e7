package partition

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// fitSum is the Fit of +/. The verb +/!.0 carries along what rounding loses at each addition.
func fitSum(_ *core.Thread, sum *core.Verb, n *array.Array) *core.Verb {
	if !array.Match(n, array.False, 0) {
		panic(fault.Domain.With("a sum can be fitted only with 0"))
	}
	return &core.Verb{
		Ranks: core.Unbounded, Pure: true,
		Monad: func(t *core.Thread, y *array.Array) *array.Array {
			t.Label(core.Part{Role: "sum before correction", Operand: 1})
			plain := t.Monad(sum, y)
			if y.Type() != array.Float || y.IsEmpty() {
				return plain
			}
			totals := plain.Clone()
			for column := range totals.Len() {
				// An infinity spoils the correction, and needs none.
				if total := compensatedSum(y.Floats()[column:], totals.Len()); !math.IsNaN(total) {
					totals.Floats()[column] = total
				}
			}
			return totals
		},
	}
}

// compensatedSum adds every stride-th term by Kahan's method.
func compensatedSum(terms []float64, stride int) float64 {
	var total, excess float64
	for i := 0; i < len(terms); i += stride {
		term := terms[i] - excess
		next := total + term
		total, excess = next, next-total-term
	}
	return total - excess
}
