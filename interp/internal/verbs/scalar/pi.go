package scalar

import (
	"math/big"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// scaledPi returns pi times two to the given power, to within a few units, by the Chudnovskys' series.
func scaledPi(t *core.Thread, precision uint) *big.Int {
	array.CheckExactBits(4 * float64(precision))
	const bitsPerTerm = 47
	_, q, sum := chudnovsky(t, 0, int64(precision/bitsPerTerm+2))
	root := new(big.Int).Lsh(big.NewInt(10005), 2*precision)
	root.Sqrt(root).Mul(root, big.NewInt(426880)).Mul(root, q)
	return root.Quo(root, sum)
}

// chudnovsky sums the terms from first up to end by binary splitting: they add
// up to sum over q, and the last is p over q times the one before the first.
func chudnovsky(t *core.Thread, first, end int64) (p, q, sum *big.Int) {
	if end-first > 1 {
		middle := (first + end) / 2
		p, q, sum = chudnovsky(t, first, middle)
		laterP, laterQ, laterSum := chudnovsky(t, middle, end)
		t.Poll()
		sum.Mul(sum, laterQ).Add(sum, laterSum.Mul(laterSum, p))
		return p.Mul(p, laterP), q.Mul(q, laterQ), sum
	}
	k := first
	p, q = big.NewInt(1), big.NewInt(1)
	if k > 0 {
		p.Mul(big.NewInt((5-6*k)*(2*k-1)), big.NewInt(6*k-1))
		q.Mul(big.NewInt(k*k*k), big.NewInt(640320*640320*640320/24))
	}
	return p, q, new(big.Int).Mul(p, big.NewInt(13591409+545140134*k))
}
