package words

import (
	"slices"
	"strings"
	"testing"
)

func texts(text string, all []Word) (spelled []string) {
	for _, word := range all {
		spelled = append(spelled, word.In(text))
	}
	return spelled
}

func TestSource(t *testing.T) {
	for text, want := range map[string][]string{
		"1\u00a02 +\u00a0'a\u00a0b'":      {"1\u00a02", "+", "'a\u00a0b'"},
		"f =: {{ '}}' , {{ y }} y }} 3":   {"f", "=:", "{{ '}}' , {{ y }} y }}", "3"},
		"{{)n it's }} , {{ y NB. }}\n }}": {"{{)n it's }}", ",", "{{ y NB. }}\n }}"},
		"{{. 1 2 3: NB. x":                {"{", "{.", "1 2", "3:", "NB. x"},
	} {
		if got := texts(text, Source(text)); !slices.Equal(got, want) {
			t.Errorf("%q gave %q", text, got)
		}
	}
}

// FuzzWords checks that the words are in order and leave out nothing but spaces.
func FuzzWords(f *testing.F) {
	for _, seed := range []string{"a=.+/_6.95*i.3 4 NB. x", "'it''s", "{{)n\n}} {{ {{ y }}", "1 2 3: _ 4.:\n\u00a0é"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, all := range [][]Word{Split(text), Source(text)} {
			end := 0
			for _, word := range append(all, Word{Start: len(text), End: len(text) + 1}) {
				if word.Start < end || word.End <= word.Start || strings.Trim(text[end:word.Start], " \t"+NoBreakSpace) != "" {
					t.Fatalf("%q is cut into %v", text, all)
				}
				end = word.End
			}
		}
		if IsUnfinished(text) && !strings.Contains(text, "{{") {
			t.Fatalf("%q is unfinished", text)
		}
	})
}
