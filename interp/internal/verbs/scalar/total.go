package scalar

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// The loops of + and - that keep a total: for lists, for scans and for groups.

func sumInts(z, lists []int64) bool {
	length := len(lists) / len(z)
	// Atoms that all lie within the bound cannot overflow, and that is quicker to test than each addition.
	bound, spread := int64(1)<<(62-bits.Len(uint(length))), int64(0)
	for i := range z {
		sum, list := int64(0), lists[i*length:][:length]
		if done, total, bits := vector.Sum(list, bound); done > 0 {
			sum, spread, list = total, spread|bits, list[done:]
		}
		for ; len(list) >= 4; list = list[4:] {
			sum += list[0] + list[1] + (list[2] + list[3])
			spread |= (list[0] + bound) | (list[1] + bound) | ((list[2] + bound) | (list[3] + bound))
		}
		for _, a := range list {
			sum, spread = sum+a, spread|(a+bound)
		}
		z[i] = sum
	}
	if uint64(spread) < 2*uint64(bound) {
		return true
	}
	for list := range slices.Chunk(lists, length) {
		var sum, overflow int64
		for _, a := range slices.Backward(list) {
			sum, overflow = sum+a, overflow|(a^(a+sum))&(sum^(a+sum))
		}
		if overflow < 0 {
			return false
		}
	}
	return true
}

func sumFloats(z, lists []float64) bool {
	length := len(lists) / len(z)
	for i := range z {
		list := lists[i*length:][:length]
		if length <= 12 {
			z[i] = sumOfFew(list)
		} else {
			z[i] = sumOfMany(list)
		}
		if z[i] != z[i] && !slices.ContainsFunc(list, math.IsNaN) {
			panic(errNaN)
		}
	}
	return true
}

// sumOfMany adds in the same order as J does, so that the two round alike. J keeps
// 32 running sums, placed so that the last one to four atoms go to the first of them.
func sumOfMany(list []float64) float64 {
	const lanes = 32
	var sums [lanes]float64
	head := (len(list) - 1) &^ 3 % lanes
	for i, a := range list[:head] {
		sums[lanes-head+i] += a
	}
	for list = list[head:]; len(list) >= 4*lanes; list = list[4*lanes:] {
		rounds := (*[4 * lanes]float64)(list)
		for i := range sums {
			sums[i] = sums[i] + rounds[i] + rounds[i+lanes] + rounds[i+2*lanes] + rounds[i+3*lanes]
		}
	}
	for i, a := range list {
		sums[i%lanes] += a
	}
	quarter := func(i int) float64 {
		return (sums[i] + sums[i+16] + (sums[i+4] + sums[i+20])) + (sums[i+8] + sums[i+24] + (sums[i+12] + sums[i+28]))
	}
	return (quarter(0) + quarter(2)) + (quarter(1) + quarter(3))
}

// sumOfFew is what sumOfMany comes to for up to twelve atoms.
func sumOfFew(list []float64) float64 {
	var a, b, c, d float64
	for ; len(list) > 4; list = list[4:] {
		a, b, c, d = a+list[0], b+list[1], c+list[2], d+list[3]
	}
	switch len(list) {
	case 4:
		d += list[3]
		fallthrough
	case 3:
		c += list[2]
		fallthrough
	case 2:
		b += list[1]
	}
	return (a + list[0] + c) + (b + d)
}

func alternatingSumOfInts(z, lists []int64) bool {
	length, overflow := len(lists)/len(z), int64(0)
	for i := range z {
		var rest int64
		for _, a := range slices.Backward(lists[i*length:][:length]) {
			rest, overflow = a-rest, overflow|(a^rest)&(a^(a-rest))
		}
		z[i] = rest
	}
	return overflow >= 0
}

func alternatingSumOfFloats(z, lists []float64) bool {
	length := len(lists) / len(z)
	for i := range z {
		var rest float64
		for _, a := range slices.Backward(lists[i*length:][:length]) {
			rest = checked(a-rest, a, rest)
		}
		z[i] = rest
	}
	return true
}

// course returns the first index of a list and the step that leads through it.
func course(length int, backwards bool) (first, step int) {
	if backwards {
		return length - 1, -1
	}
	return 0, 1
}

func runningSumOfInts(z, list []int64, backwards bool) bool {
	var sum, overflow int64
	z = z[:len(list)]
	for i, step := course(len(list), backwards); uint(i) < uint(len(list)); i += step {
		a := list[i]
		sum, overflow = sum+a, overflow|(a^(a+sum))&(sum^(a+sum))
		z[i] = sum
	}
	return overflow >= 0
}

func runningSumOfFloats(z, list []float64, backwards bool) bool {
	sum := math.Copysign(0, -1) // which leaves even the sign of a zero as it is
	z = z[:len(list)]
	for i, step := course(len(list), backwards); uint(i) < uint(len(list)); i += step {
		sum = checked(sum+list[i], sum, list[i])
		z[i] = sum
	}
	return true
}

func runningAlternationOfInts(z, list []int64) bool {
	var sum, overflow int64
	z = z[:len(list)]
	for i := 0; i < len(list); i += 2 {
		a := list[i]
		sum, overflow = sum+a, overflow|(a^(a+sum))&(sum^(a+sum))
		z[i] = sum
		if i+1 < len(list) {
			a = list[i+1]
			sum, overflow = sum-a, overflow|(sum^a)&(sum^(sum-a))
			z[i+1] = sum
		}
	}
	return overflow >= 0
}

func runningAlternationOfFloats(z, list []float64) bool {
	sum := math.Copysign(0, -1)
	z = z[:len(list)]
	for i := 0; i < len(list); i += 2 {
		sum = checked(sum+list[i], sum, list[i])
		z[i] = sum
		if i+1 < len(list) {
			sum = checked(sum-list[i+1], sum, list[i+1])
			z[i+1] = sum
		}
	}
	return true
}

func sumIntsByGroup(totals, list []int64, groups []int32) bool {
	var overflow int64
	for i, a := range list[:len(groups)] {
		sum := totals[groups[i]]
		totals[groups[i]], overflow = sum+a, overflow|(a^(a+sum))&(sum^(a+sum))
	}
	return overflow >= 0
}

func sumFloatsByGroup(totals, list []float64, groups []int32) bool {
	for i, a := range list[:len(groups)] {
		sum := &totals[groups[i]]
		*sum = checked(*sum+a, *sum, a)
	}
	return true
}

func sumExtendeds(z, lists []*big.Int) bool {
	length := len(lists) / len(z)
	for i := range z {
		z[i] = new(big.Int)
		for _, a := range lists[i*length:][:length] {
			z[i].Add(z[i], a)
		}
	}
	return true
}
