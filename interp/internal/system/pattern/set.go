package pattern

import (
	"cmp"
	"fmt"
	"slices"
	"unicode"
)

// span is a range of characters, with both its ends.
type span struct{ first, last rune }

// set is some characters. Its spans may overlap, and be in any order.
type set []span

// ranges returns the set whose spans have these ends.
func ranges(ends string) (s set) {
	for pair := range slices.Chunk([]rune(ends), 2) {
		s = append(s, span{pair[0], pair[1]})
	}
	return s
}

func tables(all ...*unicode.RangeTable) (s set) {
	add := func(first, last, stride rune) {
		if stride == 1 {
			s = append(s, span{first, last})
			return
		}
		for r := first; r <= last; r += stride {
			s = append(s, span{r, r})
		}
	}
	for _, table := range all {
		for _, r := range table.R16 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
		for _, r := range table.R32 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
	}
	return s
}

// merged returns the same set in the fewest spans, in order.
func (s set) merged() (merged set) {
	for _, next := range slices.SortedFunc(slices.Values(s), func(a, b span) int { return cmp.Compare(a.first, b.first) }) {
		if end := len(merged) - 1; end >= 0 && next.first <= merged[end].last+1 {
			merged[end].last = max(merged[end].last, next.last)
		} else {
			merged = append(merged, next)
		}
	}
	return merged
}

func (s set) complement() (others set) {
	from := rune(0)
	for _, taken := range append(s.merged(), span{unicode.MaxRune + 1, unicode.MaxRune + 1}) {
		if from < taken.first {
			others = append(others, span{from, taken.first - 1})
		}
		from = taken.last + 1
	}
	return others
}

// folded adds the other cases of each letter, as far as a limit.
func (s set) folded(limit rune) set {
	all := slices.Clone(s)
	add := func(first, last rune) {
		for r := first; r <= min(last, limit); r++ {
			for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
				if other <= limit {
					all = append(all, span{other, other})
				}
			}
		}
	}
	for _, own := range s {
		add(own.first, min(own.last, rune(unicode.CaseRanges[len(unicode.CaseRanges)-1].Hi)))
	}
	return all.merged()
}

// String writes the set for the matcher, in codes, so that no character can have a meaning of its own.
func (s set) String() string {
	s = s.merged()
	if len(s) == 1 && s[0].first == s[0].last {
		return fmt.Sprintf(`\x{%x}`, s[0].first)
	}
	if len(s) <= manySpans {
		return s.class()
	}
	// The matcher tries each span in turn, so the commonest characters are given a class of their own.
	ascii := append(s.complement(), span{unicode.MaxASCII + 1, unicode.MaxRune}).complement()
	return `(?:` + ascii.class() + `|[\x80-\x{10ffff}](?<=` + s.class() + `))`
}

const manySpans = 32

func (s set) class() string {
	if len(s) == 0 {
		return "(?!)"
	}
	text := []byte("[")
	for _, own := range s {
		text = fmt.Appendf(text, `\x{%x}-\x{%x}`, own.first, own.last)
	}
	return string(text) + "]"
}
