package array

import (
	"unsafe"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// The functions here move atoms between arrays of one type, whatever it is.

var errOutside = &fault.Error{Kind: fault.System, Clause: "atoms were read outside an array", Fatal: true}

// layout groups the types whose atoms the garbage collector and the processor treat alike.
type layout uint8

const (
	oneByte layout = iota
	fourBytes
	eightBytes
	sixteenBytes
	pointer
	text
)

var layouts = [...]layout{
	Bool: oneByte, Char: oneByte, Unicode: fourBytes, Unicode4: fourBytes, Int: eightBytes, Float: eightBytes,
	Complex: sixteenBytes, Extended: pointer, Rational: pointer, Boxed: pointer, Symbol: text, Sparse: pointer,
}

type stored interface {
	byte | rune | int64 | complex128 | unsafe.Pointer | string
}

func raw[T stored](a *Array) []T { return unsafe.Slice((*T)(a.atoms), a.count) }

func commonLayout(a, b *Array) layout {
	if a.typ != b.typ {
		panic(mistyped[b.typ/Sparse])
	}
	return layouts[a.typ]
}

// Copy copies count atoms of src, starting at from, into dst, starting at to.
func Copy(dst *Array, to int, src *Array, from, count int) {
	if count == 0 {
		return
	}
	switch commonLayout(dst, src) {
	case oneByte:
		copyRun[byte](dst, to, src, from, count)
	case fourBytes:
		copyRun[rune](dst, to, src, from, count)
	case eightBytes:
		copyRun[int64](dst, to, src, from, count)
	case sixteenBytes:
		copyRun[complex128](dst, to, src, from, count)
	case pointer:
		copyRun[unsafe.Pointer](dst, to, src, from, count)
	case text:
		copyRun[string](dst, to, src, from, count)
	}
}

func copyRun[T stored](dst *Array, to int, src *Array, from, count int) {
	if count == 1 {
		raw[T](dst)[to] = raw[T](src)[from]
		return
	}
	copy(raw[T](dst)[to:to+count], raw[T](src)[from:from+count])
}

// fewToCopy is the most atoms that a loop moves sooner than a call of copy.
const fewToCopy = 4

func copyFew[T stored](dst, src []T) {
	dst = dst[:len(src)]
	for i, atom := range src { //nolint:staticcheck // see fewToCopy
		dst[i] = atom
	}
}

// Fill writes count atoms into dst, starting at to, by repeating the atoms of src.
func Fill(dst *Array, to, count int, src *Array) {
	if count > 0 && src.count == 0 {
		panic(errOutside)
	}
	if src.count == 1 && layouts[dst.typ] == eightBytes && dst.typ == src.typ {
		atom, atoms := raw[int64](src)[0], raw[int64](dst)[to:to+count]
		for i := vector.Progression(atoms, atom, 0); i < len(atoms); i++ {
			atoms[i] = atom
		}
		return
	}
	done := min(count, src.count)
	Copy(dst, to, src, 0, done)
	// The pattern doubles for as long as it stays in the cache.
	const cachedAtoms = 1 << 12
	for pattern := done; done < count; {
		if done <= cachedAtoms {
			pattern = done
		}
		more := min(pattern, count-done)
		Copy(dst, to+done, dst, to, more)
		done += more
	}
}

// Gather copies the chosen cells of src, each of size atoms, into dst, starting at atom to.
func Gather[I int | int32 | int64](dst *Array, to int, src *Array, cells []I, size int) {
	if len(cells) == 0 || size == 0 {
		return
	}
	switch commonLayout(dst, src) {
	case oneByte:
		gather(raw[byte](dst)[to:], raw[byte](src), cells, size)
	case fourBytes:
		gather(raw[rune](dst)[to:], raw[rune](src), cells, size)
	case eightBytes:
		gather(raw[int64](dst)[to:], raw[int64](src), cells, size)
	case sixteenBytes:
		gather(raw[complex128](dst)[to:], raw[complex128](src), cells, size)
	case pointer:
		gather(raw[unsafe.Pointer](dst)[to:], raw[unsafe.Pointer](src), cells, size)
	case text:
		gather(raw[string](dst)[to:], raw[string](src), cells, size)
	}
}

func gather[T stored, I int | int32 | int64](dst, src []T, cells []I, size int) {
	if size == 1 {
		dst = dst[:len(cells)]
		for i, cell := range cells {
			dst[i] = src[cell]
		}
		return
	}
	if size <= fewToCopy {
		for i, cell := range cells {
			copyFew(dst[i*size:], src[int(cell)*size:][:size])
		}
		return
	}
	for i, cell := range cells {
		from := int(cell) * size
		copy(dst[i*size:(i+1)*size], src[from:from+size])
	}
}

// SelectItems returns the chosen items of a, in the order given. The indices must be in range.
func SelectItems[I int | int32 | int64](a *Array, items []I) *Array {
	result := UnsetFramed(a.typ, []int{len(items)}, a.ItemShape())
	Gather(result, 0, a, items, a.ItemLen())
	return result
}

// Clone returns a copy that the caller may fill in.
func (a *Array) Clone() *Array {
	clone := UnsetLike(a.typ, a)
	Copy(clone, 0, a, 0, a.count)
	return clone
}

// SameAtoms reports whether two runs of atoms of one type are the same bit for bit.
// Boxes, exact numbers and symbols must be the same objects, and not merely alike.
func SameAtoms(a *Array, i int, b *Array, j, count int) bool {
	if a.typ != b.typ || a.typ == Sparse || min(i, j) < 0 || i+count > a.count || j+count > b.count {
		return false
	}
	size := a.typ.Size()
	bits := func(of *Array, first int) string {
		return unsafe.String((*byte)(of.atoms), of.count*size)[first*size:][:count*size]
	}
	return bits(a, i) == bits(b, j)
}
