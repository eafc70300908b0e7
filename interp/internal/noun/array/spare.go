package array

import (
	"slices"
	"sync"
)

// sparers hold memory that they can do without. The first to enrol is asked first.
var sparers struct {
	sync.Mutex
	all []*func() bool
}

// WhenMemoryIsShort has letGo called, on any goroutine, before a run is refused memory, and again
// for as long as that is not enough and it reports that it has let something go.
func WhenMemoryIsShort(letGo func() bool) (withdraw func()) {
	sparers.Lock()
	defer sparers.Unlock()
	sparers.all = append(sparers.all, &letGo)
	return func() {
		sparers.Lock()
		defer sparers.Unlock()
		sparers.all = slices.DeleteFunc(sparers.all, func(other *func() bool) bool { return other == &letGo })
	}
}

func spare() bool {
	sparers.Lock()
	all := slices.Clone(sparers.all)
	sparers.Unlock()
	for _, letGo := range all {
		if (*letGo)() {
			return true
		}
	}
	return false
}
