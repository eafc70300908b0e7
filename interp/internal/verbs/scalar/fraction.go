package scalar

import (
	"math/big"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Most exact numbers are small, and machine integers add and multiply those many times faster than math/big.

// smallParts returns the numerator and denominator, if they are so small that no product of two can overflow.
func smallParts(r *big.Rat) (above, below int64, small bool) {
	if r.Num().BitLen() > 30 {
		return 0, 0, false
	}
	if r.IsInt() {
		return r.Num().Int64(), 1, true
	}
	return r.Num().Int64(), r.Denom().Int64(), r.Denom().BitLen() <= 30
}

// onSmallFractions applies a function to two small fractions, a over b and c over d, or returns nil.
func onSmallFractions(x, y *big.Rat, f func(a, b, c, d int64) (above, below int64)) *big.Rat {
	a, b, xSmall := smallParts(x)
	c, d, ySmall := smallParts(y)
	if !xSmall || !ySmall {
		return nil
	}
	above, below := f(a, b, c, d)
	common, _ := intGCD(above, below)
	if below < 0 {
		common = -common
	}
	return array.NewRational(above/common, below/common)
}

// smallPair returns two extended integers as machine ones, if no sum or difference of them can overflow.
func smallPair(x, y *big.Int) (a, b int64, small bool) {
	return x.Int64(), y.Int64(), x.BitLen() < 63 && y.BitLen() < 63
}
