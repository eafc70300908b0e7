// Package vocabulary is the table of J's primitives, and puts a language together from it.
//
// A primitive is one row: its spelling, names, ranks, help, functions, inverse
// and identity. The rows stand in a file for each family; the functions that
// they name live in the family's own package. Help, the vocabulary page and
// error messages all read these rows.
package vocabulary

import (
	"sync"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/modifiers/explicit"
	"github.com/jstep/jstep/interp/internal/represent"
	"github.com/jstep/jstep/interp/internal/sparse"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
	"github.com/jstep/jstep/interp/internal/system/library"
)

// Family is a group of related primitives.
type Family struct {
	Title string
	Rows  []core.Primitive
}

// Families returns every primitive, in the order of the vocabulary page.
var Families = sync.OnceValue(func() []Family {
	return []Family{
		{"Arithmetic and comparison", arithmeticRows()},
		{"Structure and selection", structureRows()},
		{"Searching and sorting", searchRows()},
		{"Mathematics", mathematicsRows()},
		{"Text", textRows()},
		{"Composition", compositionRows()},
		{"Insertion and partition", partitionRows()},
		{"Definition", definitionRows()},
		{"System", systemRows()},
	}
})

var primitives = sync.OnceValue(func() map[string]core.Value {
	values := map[string]core.Value{}
	for _, family := range Families() {
		for i := range family.Rows {
			values[family.Rows[i].Spelling] = family.Rows[i].Value()
		}
	}
	return values
})

var languages sync.Map

// Language returns the language of a dialect.
func Language(d *dialect.Dialect) *core.Language {
	if known, ok := languages.Load(d); ok {
		return known.(*core.Language)
	}
	standard := standardLibrary()
	language, _ := languages.LoadOrStore(d, newLanguage(d, standard))
	return language.(*core.Language)
}

// The library is written in today's J, whatever the dialect of its users.
var standardLibrary = sync.OnceValue(func() *library.Library {
	standard := new(library.Library)
	standard.Language = newLanguage(dialect.Modern, standard)
	return standard
})

func newLanguage(d *dialect.Dialect, standard *library.Library) *core.Language {
	return &core.Language{
		Dialect:      d,
		Primitives:   primitives(),
		Sparse:       sparse.Rules,
		Train:        compose.Train,
		Direct:       explicit.Direct,
		FromAtomic:   represent.FromAtomic,
		Library:      standard.Lookup,
		LibraryNames: standard.Names,
	}
}
