package core

import (
	"strings"
	"sync"
)

// NameID is a name or a locale's name, as a small number. Zero is no name.
type NameID uint32

var interned = struct {
	sync.RWMutex
	numbers map[string]NameID
	texts   []string
}{numbers: map[string]NameID{"": 0}, texts: []string{""}}

// Intern returns the number for a text.
func Intern(text string) NameID {
	interned.Lock()
	defer interned.Unlock()
	id, known := interned.numbers[text]
	if !known {
		id, text = NameID(len(interned.texts)), strings.Clone(text)
		interned.numbers[text], interned.texts = id, append(interned.texts, text)
	}
	return id
}

func (id NameID) String() string {
	interned.RLock()
	defer interned.RUnlock()
	return interned.texts[id]
}

// The locales that always exist.
var (
	BaseLocale    = Intern("base")
	ZLocale       = Intern("z")
	LibraryLocale = Intern("j")
)
