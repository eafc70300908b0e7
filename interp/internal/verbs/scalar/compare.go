package scalar

import (
	"encoding/binary"
	"math"
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// outcomes is the set of ways in which two atoms may stand for a comparison to hold.
type outcomes uint8

const (
	below outcomes = 1 << iota
	same
	above
	unordered // one of them is not a number
)

// The comparisons x = y, x ~: y, x < y, x <: y, x > y and x >: y.
var (
	Equal         = comparison(same, equalTable)
	NotEqual      = comparison(below|above|unordered, xorTable)
	LessThan      = comparison(below, lessTable)
	LessOrEqual   = comparison(below|same, atMostTable)
	LargerThan    = comparison(above, greaterTable)
	LargerOrEqual = comparison(above|same, atLeastTable)
)

func comparison(o outcomes, table truthTable) *Dyad {
	d := &Dyad{
		table: table,
		rules: []rule{
			loop[byte, int64]{array.Int, array.Bool, o.compareInts},
			comparing(array.Extended, o, (*big.Int).Cmp),
			comparing(array.Rational, o, array.CompareRationals),
			loop[byte, float64]{array.Float, array.Bool, o.compareFloats},
		},
		special: o.order, realsByRules: true, fewTests: o.compareInts,
		twoInts: func(a, b int64) *array.Array { return array.OfBool(o.include(array.Bit(a >= b)+array.Bit(a > b)) != 0) },
		twoReals: func(t *core.Thread, a, b float64) *array.Array {
			return array.OfBool(o.include(placeOf(a, b, t.Tolerance())) != 0)
		},
	}
	if o == same || o&unordered != 0 {
		d.special, d.characters = o.equality, loop[byte, byte]{array.Char, array.Bool, o.compareCharacters}
	}
	return d
}

// include returns 1 if the set has the outcome in the given place: 0 for below, 1 for same, and so on.
func (o outcomes) include(place byte) byte { return byte(o) >> (place & 3) & 1 }

// placeOf returns the place of the outcome of a tolerant comparison.
func placeOf(a, b, tolerance float64) byte {
	switch {
	case array.FloatsEqual(a, b, tolerance):
		return 1
	case a != a || b != b:
		return 3
	}
	return 2 * array.Bit(a > b)
}

func (o outcomes) compareFloats(t *core.Thread, z []byte, x, y []float64) bool {
	z, x, y = rest(vector.CompareFloats(byte(o), t.Tolerance(), z, x, y), z, x, y)
	tolerance, apart := t.Tolerance(), [2]byte{o.include(2), o.include(0)}
	for i, a := range x {
		// Most pairs are plainly apart. A NaN fails this test, and so does a square that is out of range.
		if gap, slack := a-y[i], 2*tolerance*a; gap*gap > slack*slack {
			z[i] = apart[math.Float64bits(gap)>>63]
		} else {
			z[i] = o.include(placeOf(a, y[i], tolerance))
		}
	}
	return true
}

func (o outcomes) compareInts(_ *core.Thread, z []byte, x, y []int64) bool {
	z, x, y = rest(vector.CompareInts(byte(o), z, x, y), z, x, y)
	return compareOrdered(o, z, x, y)
}

func orderedKernel[T rune | string](o outcomes) kernel[byte, T] {
	return func(_ *core.Thread, z []byte, x, y []T) bool { return compareOrdered(o, z, x, y) }
}

func compareOrdered[T rune | int64 | string](o outcomes, z []byte, x, y []T) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, a := range x {
		z[i] = o.include(array.Bit(a >= y[i]) + array.Bit(a > y[i]))
	}
	return true
}

// compareCharacters is the kernel of = and ~: for bytes, which it takes eight at a time.
func (o outcomes) compareCharacters(_ *core.Thread, z, x, y []byte) bool {
	const lowBits = 0x7f * lowBitOfEachByte
	order, negation := binary.LittleEndian, uint64(o.include(1))*lowBitOfEachByte
	x, y = x[:len(z)], y[:len(z)]
	i := vector.MarkEqual(o.include(1)^1, z, x, y)
	for ; i+8 <= len(z); i += 8 {
		gaps := order.Uint64(x[i:i+8]) ^ order.Uint64(y[i:i+8])
		order.PutUint64(z[i:i+8], (gaps&lowBits+lowBits|gaps)>>7&lowBitOfEachByte^negation)
	}
	for ; i < len(z); i++ {
		z[i] = array.Bit(x[i] != y[i]) ^ byte(negation)
	}
	return true
}

// comparing returns the rule that compares with a function whose result is -1, 0 or 1.
func comparing[T array.Atom](typ array.Type, o outcomes, compare func(a, b T) int) loop[byte, T] {
	return loop[byte, T]{typ, array.Bool, each(func(t *core.Thread, a, b T) (byte, bool) {
		t.Poll()
		return o.include(byte(compare(a, b) + 1)), true
	})}
}

// equality deals with the types that can be equal but have no order.
func (o outcomes) equality(t *core.Thread, p pairing) *array.Array {
	typ, comparable := array.Common(p.x.Type(), p.y.Type())
	switch {
	case !comparable:
		result := p.unsetResult(array.Bool)
		fill(result.Bytes(), o.include(3))
		return result
	case typ == array.Complex:
		return comparing(typ, o, func(a, b complex128) int {
			return int(array.Bit(!array.ComplexesEqual(a, b, t.Tolerance())))
		}).onPairs(t, p)
	case typ == array.Boxed:
		if x, y := numberBoxes(t, p); x != nil {
			return loop[byte, int64]{array.Int, array.Bool, o.compareInts}.onPairs(t, p.with(x, y))
		}
		return loop[byte, *array.Array]{typ, array.Bool, o.compareBoxes}.onPairs(t, p)
	case typ == array.Char:
		return loop[byte, byte]{typ, array.Bool, o.compareCharacters}.onPairs(t, p)
	case typ.IsText():
		return loop[byte, rune]{typ, array.Bool, orderedKernel[rune](o)}.onPairs(t, p)
	}
	return o.order(t, p)
}

// compareBoxes is the kernel of = and ~: for boxes. It passes over most contents by their length or their first byte.
func (o outcomes) compareBoxes(t *core.Thread, z []byte, x, y []*array.Array) bool {
	x, y = x[:len(z)], y[:len(z)]
	differs := o.include(2)
	for i, a := range x {
		switch b := y[i]; {
		case a.Len() != b.Len(), a.Type() == array.Char && b.Type() == array.Char && !a.IsEmpty() && a.Bytes()[0] != b.Bytes()[0]:
			z[i] = differs
		default:
			t.Poll()
			z[i] = differs ^ array.Bit(array.Match(a, b, t.Tolerance()))
		}
	}
	return true
}

// numberBoxes gives boxes that match the same number, if each is compared many times and none needs a tolerance; or returns nils.
func numberBoxes(t *core.Thread, p pairing) (x, y *array.Array) {
	mayBeInexact := func(a *array.Array) bool { return a.Type() > array.Int && !a.Type().IsText() }
	if p.count < 16*(p.x.Len()+p.y.Len()+4) || slices.ContainsFunc(p.x.Boxes(), mayBeInexact) || slices.ContainsFunc(p.y.Boxes(), mayBeInexact) {
		return nil, nil
	}
	known := p.x.Ravel()
	x = t.Compute("i.", known, known).Reshaped(p.x.Shape()...)
	if p.y == p.x {
		return x, x
	}
	return x, t.Compute("i.", known, p.y)
}

// order deals with symbols, and with complex numbers that are really real.
func (o outcomes) order(t *core.Thread, p pairing) *array.Array {
	switch {
	case p.x.Type() == array.Symbol && p.y.Type() == array.Symbol:
		return loop[byte, string]{array.Symbol, array.Bool, orderedKernel[string](o)}.onPairs(t, p)
	case p.hasComplex():
		return loop[byte, float64]{array.Float, array.Bool, o.compareFloats}.onPairs(t, p.real())
	}
	return nil
}

func (p pairing) hasComplex() bool { return p.x.Type() == array.Complex || p.y.Type() == array.Complex }

// real returns the pairing of the arguments as floats, or raises a domain error.
func (p pairing) real() pairing {
	p = p.numeric()
	if p.count == 0 {
		return p
	}
	x, xReal := p.x.ToFloats()
	y, yReal := p.y.ToFloats()
	if !xReal || !yReal {
		panic(fault.Domain.With("complex numbers have no order"))
	}
	return p.with(x, y)
}
