package scalar

import (
	"math"
	"math/bits"
	"slices"
	"sync"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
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
	if number < firstBitwise || number > signedShift {
		return logical(booleanTable(int64(number)))
	}
	return bitwiseDyads()[number-firstBitwise]
}

var bitwiseDyads = sync.OnceValue(func() (all [signedShift - firstBitwise + 1]*Dyad) {
	for i := range all {
		all[i] = newBitwiseDyad(firstBitwise + i)
	}
	return all
})

func newBitwiseDyad(number int) *Dyad {
	switch number {
	case rotate:
		return onIntegers(onInts(rotations), rotated)
	case shift:
		return onIntegers(onInts(shifts[uint64]), shifted[uint64])
	case signedShift:
		return onIntegers(onInts(shifts[int64]), shifted[int64])
	}
	table := booleanTable(int64(number - firstBitwise))
	logic := table.onWords(math.MaxUint64)
	d := onIntegers(onInts(logic.onLists).folding(logic.fold).running(logic.run), func(a, b int64) int64 { return int64(logic.at(uint64(a), uint64(b))) })
	d.associative = table.isAssociative()
	return d
}

func (l wordLogic) onLists(_ *core.Thread, z, x, y []int64) bool {
	z, x, y = rest(vector.OnBits(l.constant, l.left, l.right, l.both, z, x, y), z, x, y)
	for i, a := range x {
		z[i] = int64(l.at(uint64(a), uint64(y[i])))
	}
	return true
}

func (l wordLogic) fold(z, lists []int64) bool {
	length := len(lists) / len(z)
	for i := range z {
		result := uint64(lists[(i+1)*length-1])
		for _, a := range slices.Backward(lists[i*length:][:length-1]) {
			result = l.at(uint64(a), result)
		}
		z[i] = int64(result)
	}
	return true
}

// run scans a list. Only an associative function, which is also commutative, may do so forwards.
func (l wordLogic) run(z, list []int64, backwards bool) bool {
	i, step := course(len(list), backwards)
	result := uint64(list[i])
	for z[i], i = list[i], i+step; uint(i) < uint(len(list)); i += step {
		result = l.at(uint64(list[i]), result)
		z[i] = int64(result)
	}
	return true
}

// shifted moves the bits of b to the left, or to the right if the distance is negative.
func shifted[T int64 | uint64](distance, b int64) int64 {
	if distance < 0 {
		return int64(T(b) >> uint64(-distance))
	}
	return b << distance
}

func shifts[T int64 | uint64](_ *core.Thread, z, x, y []int64) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, distance := range x {
		z[i] = shifted[T](distance, y[i])
	}
	return true
}

func rotated(distance, b int64) int64 { return int64(bits.RotateLeft64(uint64(b), int(distance&63))) }

func rotations(_ *core.Thread, z, x, y []int64) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, distance := range x {
		z[i] = rotated(distance, y[i])
	}
	return true
}

// onIntegers returns the dyad that takes any numbers that are equal to machine integers.
func onIntegers(ints closed[int64], onAtoms func(a, b int64) int64) *Dyad {
	twoInts := func(a, b int64) *array.Array { return array.OfInt(onAtoms(a, b)) }
	return &Dyad{rules: []rule{ints}, twoInts: twoInts, special: func(t *core.Thread, p pairing) *array.Array {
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
