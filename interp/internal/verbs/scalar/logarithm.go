package scalar

import (
	"math"
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/elementary"
)

// Logarithm is x ^. y.
var Logarithm = &Dyad{left: NaturalLog, right: NaturalLog, special: func(t *core.Thread, p pairing) *array.Array {
	return Divide.onPairs(t, p.swapped())
}}

// NaturalLog is ^. y.
func NaturalLog(t *core.Thread, y *array.Array) *array.Array {
	if y.Type().IsExact() {
		if result := exactLogs(t, y); result != nil {
			return result
		}
	}
	return analytic(t, y, elementary.Logs, elementary.ComplexLog)
}

// exactLogs works beyond the range of floats. It returns nil if some atom is negative.
func exactLogs(t *core.Thread, y *array.Array) *array.Array {
	notOne := func(n *big.Int) bool { return n.Cmp(bigOne) != 0 }
	if y.Type() == array.Extended && !slices.ContainsFunc(y.Extendeds(), notOne) {
		return array.Filled(array.FillOf(array.Extended), y.Shape()...)
	}
	return mapAtoms(t, y, array.Rational, array.Float, func(r *big.Rat) (float64, bool) {
		if a := array.RationalToFloat(r); isInfinite(r) || a >= 0x1p-1000 && a <= math.MaxFloat64 {
			return elementary.Log(a), a > 0
		}
		return logOfInt(r.Num()) - logOfInt(r.Denom()), r.Sign() >= 0
	})
}
