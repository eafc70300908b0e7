package array

import "unsafe"

// A call of copy takes longer than moving a few atoms does. So a short run of numbers or characters is moved
// as two words of one width, its first and its last, which may overlap.

// longestShort is the most bytes in a short run.
const longestShort = 64

type movedAtOnce interface {
	uint16 | uint32 | uint64 | [16]byte | [32]byte
}

// isShort reports whether runs of so many atoms, which are more than one, are short.
func isShort(a *Array, size int) bool {
	return layouts[a.typ] < pointer && size*a.typ.Size() <= longestShort
}

// moveShortRuns counts in bytes. The runs must lie within their arrays.
func moveShortRuns(dst, src unsafe.Pointer, toStep, fromStep, runs, size int) {
	switch {
	case size < 4:
		moveEnds[uint16](dst, src, toStep, fromStep, runs, size)
	case size < 8:
		moveEnds[uint32](dst, src, toStep, fromStep, runs, size)
	case size < 16:
		moveEnds[uint64](dst, src, toStep, fromStep, runs, size)
	case size <= 32:
		moveEnds[[16]byte](dst, src, toStep, fromStep, runs, size)
	default:
		moveEnds[[32]byte](dst, src, toStep, fromStep, runs, size)
	}
}

func moveEnds[W movedAtOnce](dst, src unsafe.Pointer, toStep, fromStep, runs, size int) {
	last := size - int(unsafe.Sizeof(*new(W)))
	for i, j := 0, 0; runs > 0; i, j, runs = i+toStep, j+fromStep, runs-1 {
		first, final := *(*W)(unsafe.Add(src, j)), *(*W)(unsafe.Add(src, j+last))
		*(*W)(unsafe.Add(dst, i)), *(*W)(unsafe.Add(dst, i+last)) = first, final
	}
}
