package scalar

import (
	"math"
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// The operands of b. that work on the bits of integers. Those below firstBitwise work on booleans.
const (
	firstBitwise = 16
	rotate       = 32
	shift        = 33
	signedShift  = 34
)

// Bitwise returns the verb n b.
func Bitwise(n *array.Array) *core.Verb {
	numbers := n.NeedInts("the numbers of boolean functions")
	var verb *core.Verb
	if len(numbers) == 1 && (n.IsAtom() || numbers[0] >= firstBitwise) {
		verb = Atomic(nil, bitwiseDyad(int(numbers[0])))
		verb.Atomic = false // the monad takes its argument whole
	} else {
		verb = booleanFunctions(numbers, n.Shape())
	}
	verb.Ranks.Monad = core.Infinite
	if len(numbers) != 1 || numbers[0] < rotate {
		verb.Monad = func(t *core.Thread, y *array.Array) *array.Array { return verb.FastDyad(t, array.False, y) }
	}
	return verb
}

func booleanTable(number int64) truthTable {
	if number < -firstBitwise || number >= firstBitwise {
		panic(fault.Index.With("there is no boolean function number %d", number))
	}
	return hasTable | truthTable(number&15)
}

// booleanFunctions returns the verb that gives the result of each of an array of functions.
func booleanFunctions(numbers []int64, shape []int) *core.Verb {
	results := array.NewFramed(array.Bool, []int{4}, shape)
	for i, number := range numbers {
		for pair := range byte(4) {
			results.Bytes()[int(pair)*len(numbers)+i] = booleanTable(number).at(pair>>1, pair&1)
		}
	}
	dyad := func(t *core.Thread, x, y *array.Array) *array.Array {
		pairs := Plus.apply(t, Double(t, needBooleans(x)), needBooleans(y))
		result := array.NewFramed(array.Bool, pairs.Shape(), shape)
		array.Gather(result, 0, results, pairs.Ints(), len(numbers))
		return result
	}
	return &core.Verb{Pure: true, Dyad: dyad, FastDyad: dyad}
}

// bitwiseDyad returns the dyad of number b.
func bitwiseDyad(number int) *Dyad {
	switch {
	case number == rotate:
		return onBits(func(a, b int64) int64 { return int64(bits.RotateLeft64(uint64(b), int(a&63))) })
	case number == shift:
		return onBits(shifted[uint64])
	case number == signedShift:
		return onBits(shifted[int64])
	case number < firstBitwise || number > signedShift:
		return logical(booleanTable(int64(number)))
	}
	table := booleanTable(int64(number - firstBitwise))
	logic := table.onWords(math.MaxUint64)
	d := onIntegers(func(_ *core.Thread, z, x, y []int64) bool {
		x, y = x[:len(z)], y[:len(z)]
		for i, a := range x {
			z[i] = int64(logic.at(uint64(a), uint64(y[i])))
		}
		return true
	})
	d.twoInts = func(a, b int64) *array.Array { return array.OfInt(int64(logic.at(uint64(a), uint64(b)))) }
	d.associative = table.isAssociative()
	return d
}

// shifted moves the bits of b to the left, or to the right if the distance is negative.
func shifted[T int64 | uint64](distance, b int64) int64 {
	if distance < 0 {
		return int64(T(b) >> uint64(-distance))
	}
	return b << distance
}

func onBits(f func(a, b int64) int64) *Dyad {
	d := onIntegers(func(_ *core.Thread, z, x, y []int64) bool {
		for i := range z {
			z[i] = f(x[i], y[i])
		}
		return true
	})
	d.twoInts = func(a, b int64) *array.Array { return array.OfInt(f(a, b)) }
	return d
}

// onIntegers returns the dyad that takes any numbers that are equal to machine integers.
func onIntegers(k kernel[int64, int64]) *Dyad {
	ints := onInts(k)
	return &Dyad{rules: []rule{ints}, special: func(t *core.Thread, p pairing) *array.Array {
		if p.count > 0 {
			const what = "the arguments of a bitwise verb"
			p = p.with(needIntegers(p.x, what), needIntegers(p.y, what))
		}
		return ints.onPairs(t, p)
	}}
}

// needIntegers returns a as an Int array, or raises a domain error about what it stands for.
func needIntegers(a *array.Array, what string) *array.Array {
	whole, ok := a.ToInts()
	if !ok {
		panic(fault.Domain.With("%s must be whole numbers that fit in 64 bits", what))
	}
	return whole
}
