package interp

import (
	"errors"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// SetMemoryLimit sets the bytes that the values of all states together may take.
// Past it a sentence fails with J's out of memory.
func SetMemoryLimit(bytes int64) { array.SetMemoryLimit(bytes) }

// MemoryLimit returns the limit in force, which until it is set is 4 GiB, or a third of a smaller machine.
func MemoryLimit() int64 { return array.MemoryLimit() }

// ErrNoMemory is the answer of NeedMemory when the limit would be passed.
var ErrNoMemory = errors.New("it needs more memory than --max-memory allows")

// NeedMemory makes room within the limit for so many more bytes, for work that is not J's own.
func NeedMemory(bytes int64) error {
	if !array.MakeRoom(float64(bytes)) {
		return ErrNoMemory
	}
	return nil
}

// WhenMemoryIsShort has letGo called, on any goroutine, before a run fails with out of memory, and again
// for as long as that is not enough and it reports that it has let something go. Earlier ones are asked first.
func WhenMemoryIsShort(letGo func() bool) (withdraw func()) { return array.WhenMemoryIsShort(letGo) }
