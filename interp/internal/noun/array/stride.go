package array

import (
	"bytes"
	"encoding/binary"
	"unsafe"
)

// Like those of move.go, the functions here serve every type. They move atoms
// in patterns that would otherwise take one call of Copy for each atom.

// Stride locates evenly spaced runs of atoms. The step may be zero or negative.
type Stride struct{ Start, Step int }

// CopyRuns copies a number of runs, each of size atoms, from src into dst.
func CopyRuns(dst *Array, to Stride, src *Array, from Stride, runs, size int) {
	if runs > 0 && size > 0 {
		movers[commonLayout(dst, src)].copyRuns(dst, to, src, from, runs, size)
	}
}

// GatherEach fills dst with the chosen cells, each of size atoms, from every successive block of atoms of src.
func GatherEach(dst, src *Array, block int, cells []int64, size int) {
	if dst.count > 0 {
		movers[commonLayout(dst, src)].gatherEach(dst, src, block, cells, size)
	}
}

// Scatter overwrites the chosen cells of dst, each of size atoms, with the atoms of src, repeated as needed.
// One of size and the number of atoms in src must divide the other.
func Scatter(dst *Array, cells []int64, size int, src *Array) {
	if len(cells) > 0 && size > 0 {
		movers[commonLayout(dst, src)].scatter(dst, cells, size, src)
	}
}

// Compress fills dst with those atoms of src where the mask is 1. The mask has a 1 for each atom of dst.
func Compress(dst, src *Array, mask []byte) {
	const longRun = 64
	switch {
	case dst.count < src.count/longRun:
		for n, at := 0, -1; n < dst.count; n++ {
			at += 1 + bytes.IndexByte(mask[at+1:], 1)
			Copy(dst, n, src, at, 1)
		}
	case src.count-dst.count < src.count/longRun:
		for n, at := 0, 0; n < dst.count; {
			run := int(min(uint(bytes.IndexByte(mask[at:], 0)), uint(dst.count-n)))
			Copy(dst, n, src, at, run)
			n, at = n+run, at+run+1
		}
	default:
		movers[commonLayout(dst, src)].compress(dst, src, mask)
	}
}

type mover interface {
	copyRuns(dst *Array, to Stride, src *Array, from Stride, runs, size int)
	gatherEach(dst, src *Array, block int, cells []int64, size int)
	scatter(dst *Array, cells []int64, size int, src *Array)
	compress(dst, src *Array, mask []byte)
}

var movers = [...]mover{
	oneByte: moverOf[byte]{}, fourBytes: moverOf[rune]{}, eightBytes: moverOf[int64]{},
	sixteenBytes: moverOf[complex128]{}, pointer: moverOf[unsafe.Pointer]{}, text: moverOf[string]{},
}

type moverOf[T stored] struct{}

func (moverOf[T]) copyRuns(dst *Array, to Stride, src *Array, from Stride, runs, size int) {
	target, source := raw[T](dst), raw[T](src)
	i, j := to.Start, from.Start
	if size == 1 {
		// With both ends in range, so is all that lies between.
		_, _, _, _ = target[i], source[j], target[i+(runs-1)*to.Step], source[j+(runs-1)*from.Step]
		width := int(unsafe.Sizeof(target[0]))
		i, j, toStep, fromStep := i*width, j*width, to.Step*width, from.Step*width
		into, out := dst.atoms, src.atoms
		for ; runs >= 2; runs -= 2 {
			*(*T)(unsafe.Add(into, i)) = *(*T)(unsafe.Add(out, j))
			*(*T)(unsafe.Add(into, i+toStep)) = *(*T)(unsafe.Add(out, j+fromStep))
			i, j = i+2*toStep, j+2*fromStep
		}
		if runs > 0 {
			*(*T)(unsafe.Add(into, i)) = *(*T)(unsafe.Add(out, j))
		}
		return
	}
	if isShort(dst, size) {
		_, _ = target[max(i, i+(runs-1)*to.Step)+size-1], source[max(j, j+(runs-1)*from.Step)+size-1]
		_, _ = target[i+(runs-1)*to.Step], source[j+(runs-1)*from.Step]
		width := int(unsafe.Sizeof(target[0]))
		moveShortRuns(unsafe.Pointer(&target[i]), unsafe.Pointer(&source[j]), to.Step*width, from.Step*width, runs, size*width)
		return
	}
	if size <= fewToCopy {
		for range runs {
			copyFew(target[i:], source[j:j+size])
			i, j = i+to.Step, j+from.Step
		}
		return
	}
	for range runs {
		copy(target[i:i+size], source[j:j+size])
		i, j = i+to.Step, j+from.Step
	}
}

func (moverOf[T]) gatherEach(dst, src *Array, block int, cells []int64, size int) {
	target, source := raw[T](dst), raw[T](src)
	if len(cells) == 1 && size == 1 {
		for i := range target {
			target[i] = source[i*block+int(cells[0])]
		}
		return
	}
	for len(target) > 0 {
		gather(target, source, cells, size)
		target, source = target[len(cells)*size:], source[block:]
	}
}

func (moverOf[T]) scatter(dst *Array, cells []int64, size int, src *Array) {
	target, source := raw[T](dst), raw[T](src)
	if size == 1 && len(source) == 1 {
		for _, cell := range cells {
			target[cell] = source[0]
		}
		return
	}
	next := 0
	for _, cell := range cells {
		at := int(cell) * size
		switch {
		case size == 1:
			target[at] = source[next]
		case size > len(source):
			Fill(dst, at, size, src)
		default:
			copy(target[at:at+size], source[next:])
		}
		next += size
		if next >= len(source) {
			next = 0
		}
	}
}

func (moverOf[T]) compress(dst, src *Array, mask []byte) {
	target, source := raw[T](dst), raw[T](src)
	i, kept := 0, 0
	// In a lopsided mask, most words are all 0 or all 1.
	for ; kept+8 <= len(target); i += 8 {
		switch marks := binary.LittleEndian.Uint64(mask[i:]); marks {
		case 0:
		case 0x0101010101010101:
			*(*[8]T)(target[kept:]) = [8]T(source[i:])
			kept += 8
		default:
			for _, atom := range (*[8]T)(source[i:]) {
				target[kept] = atom
				kept, marks = kept+int(marks&1), marks>>8
			}
		}
	}
	// Writing every atom and advancing only on a 1 leaves no branch to mispredict.
	for ; kept < len(target); i++ {
		if i+8 <= len(mask) && binary.LittleEndian.Uint64(mask[i:]) == 0 {
			i += 7
			continue
		}
		target[kept] = source[i]
		kept += int(mask[i])
	}
}
