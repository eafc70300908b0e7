package library

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

func textNatives() []core.Primitive {
	return []core.Primitive{
		native("stringreplace", "Makes the replacements x, a list of old;new, in y.", nil, replacer("]")),
		native("stringreplacei", "Is stringreplace, ignoring case.", nil, replacer("0&(3!:12)")),
		trimmer("dlb", "Deletes the leading blanks of each row.", true, false),
		trimmer("dtb", "Deletes the trailing blanks of each row.", false, true),
		trimmer("dltb", "Deletes the leading and trailing blanks of each row.", true, true),
	}
}

// edit puts another list in place of a run of atoms.
type edit struct {
	start, length int
	with          *array.Array
}

// replacer returns the verb that replaces runs of y, comparing them after the verb that is spelled by fold.
// An earlier pair has the first claim on a run, and what has been put in is not searched again.
func replacer(fold string) core.DyadFunc {
	return func(t *core.Thread, x, y *array.Array) *array.Array {
		y = y.Ravel()
		var edits []edit
		t.Unobserved(func() {
			folded := func(a *array.Array) *array.Array { return t.Monad(t.PhraseVerb(fold, nil, nil), a) }
			searched, claimed := folded(y), array.New(array.Bool, y.Len()).Bytes()
			for i := 0; i < x.Len() && x.Len() > 1; i += 2 {
				old, with := opened(x.AtomAt(i)).Ravel(), opened(array.FillOf(x.Type()))
				if i+1 < x.Len() {
					with = opened(x.AtomAt(i + 1))
				}
				edits = claim(edits, claimed, t.Dyad(t.PrimitiveVerb("E."), folded(old), searched), old.Len(), with)
			}
		})
		slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Or(a.start-b.start, a.length-b.length) })
		return applyEdits(y, edits)
	}
}

// claim adds an edit for each run that starts at a 1 of found and has not been claimed.
func claim(edits []edit, claimed []byte, found *array.Array, length int, with *array.Array) []edit {
	starts := found.Bytes()
	array.Reserve(len(edits)+bytes.Count(starts, []byte{1}), 48)
	for start := 0; start < len(starts); {
		next := bytes.IndexByte(starts[start:], 1)
		if next < 0 {
			break
		}
		start += next
		run := claimed[start : start+length]
		if bytes.IndexByte(run, 1) >= 0 || claimed[start] == 1 {
			start += max(1, bytes.LastIndexByte(run, 1))
			continue
		}
		for i := range run {
			run[i] = 1
		}
		edits, start = append(edits, edit{start, length, with}), start+max(1, length)
	}
	return edits
}

// applyEdits makes edits that are in order and do not overlap.
func applyEdits(y *array.Array, edits []edit) *array.Array {
	typ, count := y.Type(), y.Len()
	for _, e := range edits {
		count += e.with.Len() - e.length
		if e.with.Type() != typ {
			typ = max(typ, array.JoinedType(y, e.with))
		}
	}
	result, from, to := array.New(typ, count), 0, 0
	put := func(part *array.Array, start, length int) {
		if length > 0 {
			array.Copy(result, to, part.As(typ), start, length)
			to += length
		}
	}
	y = y.As(typ)
	for _, e := range edits {
		put(y, from, e.start-from)
		put(e.with, 0, e.with.Len())
		from = e.start + e.length
	}
	put(y, from, y.Len()-from)
	return result
}
