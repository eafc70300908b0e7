package atomwise

import (
	"math"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// number is a Bool, Int or Float atom. The zero value is none: the x of a monad, or a kernel's refusal.
type number struct {
	kind kind
	bits int64
}

type kind uint8

const (
	none kind = iota
	boolean
	integer
	floating
)

func ofInt(n int64) number { return number{integer, n} }

func ofBool(b bool) number {
	if b {
		return number{boolean, 1}
	}
	return number{boolean, 0}
}

// ofFloat gives none for a NaN, which may have to be an error.
func ofFloat(f float64) number {
	if math.IsNaN(f) {
		return number{}
	}
	return number{floating, int64(math.Float64bits(f))}
}

func (n number) float() float64 {
	if n.kind == floating {
		return math.Float64frombits(uint64(n.bits))
	}
	return float64(n.bits)
}

func holdsNumbers(a *array.Array) bool {
	return a.Type() == array.Int || a.Type() == array.Float || a.Type() == array.Bool
}

// numberOf returns none for nil and for any other array that is no number.
func numberOf(a *array.Array) number {
	if a == nil || !a.IsAtom() {
		return number{}
	}
	return numberAt(a, 0)
}

func numberAt(a *array.Array, i int) number {
	switch a.Type() {
	case array.Bool:
		return number{boolean, int64(a.Bytes()[i])}
	case array.Int:
		return ofInt(a.Ints()[i])
	case array.Float:
		return ofFloat(a.Floats()[i])
	}
	return number{}
}

func (n number) atom() *array.Array {
	switch n.kind {
	case boolean:
		return array.OfBool(n.bits != 0)
	case integer:
		return array.OfInt(n.bits)
	case floating:
		return array.OfFloat(n.float())
	}
	return nil
}

// listOf assembles numbers into a list of the widest of their types.
func listOf(numbers []number) *array.Array {
	widest := boolean
	for _, n := range numbers {
		widest = max(widest, n.kind)
	}
	switch widest {
	case floating:
		return collect(array.Float, numbers, number.float)
	case integer:
		return collect(array.Int, numbers, func(n number) int64 { return n.bits })
	}
	return collect(array.Bool, numbers, func(n number) byte { return byte(n.bits) })
}

func collect[T byte | int64 | float64](typ array.Type, numbers []number, value func(number) T) *array.Array {
	list := array.New(typ, len(numbers))
	atoms := array.Atoms[T](list)
	for i, n := range numbers {
		atoms[i] = value(n)
	}
	return list
}

func (k kind) arrayType() array.Type {
	return [...]array.Type{boolean: array.Bool, integer: array.Int, floating: array.Float}[k]
}
