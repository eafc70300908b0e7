package array

import (
	"strings"
	"unsafe"
)

// worthSkipping is the size in bytes from which clearing memory is a fair part of the cost of filling it.
const worthSkipping = 1 << 16

// Unset is New for a caller that will write every atom: they may start as anything.
func Unset(typ Type, shape ...int) *Array {
	if count := Count(shape); count < worthSkipping/typ.Size() || layouts[typ] >= pointer {
		return New(typ, shape...)
	}
	return header(typ, shape).unset()
}

// UnsetLike is Unset with the shape of another array.
func UnsetLike(typ Type, like *Array) *Array {
	if like.count*typ.Size() < worthSkipping {
		return NewLike(typ, like)
	}
	return Unset(typ, like.Shape()...)
}

func (a *Array) unset() *Array {
	size := a.count * a.typ.Size()
	Reserve(a.count, a.typ.Size())
	// A string builder is the one way that Go offers to memory that has not been cleared.
	var memory strings.Builder
	memory.Grow(size)
	memory.WriteByte(0)
	a.atoms = unsafe.Pointer(unsafe.StringData(memory.String()))
	preferHugePages(a.atoms, size)
	return a
}
