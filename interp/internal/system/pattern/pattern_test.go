package pattern

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/fault"
)

// failure returns the error of searching a text to its end, or nil. Any other panic passes.
func failure(pattern, text string) (err *fault.Error) {
	defer func() {
		if raised := recover(); raised != nil {
			err = raised.(*fault.Error)
		}
	}()
	for spans := range Compile(pattern, true).Matches(text) {
		_ = text[spans[0].Start:][:spans[0].Length]
	}
	return nil
}

func TestRefusalsNameTheirCause(t *testing.T) {
	for _, c := range []struct {
		pattern, text string
		kind          fault.Kind
		cause         string
	}{
		{`(a(?1)?b)`, "", fault.Nonce, "recursion"},
		{`(a)\g<1>`, "", fault.Nonce, "recursion"},
		{`(?(DEFINE)a)`, "", fault.Nonce, "recursion"},
		{`a(*SKIP)b`, "", fault.Nonce, "(*SKIP)"},
		{`(*CRLF)a`, "", fault.Nonce, "(*CRLF)"},
		{`\X`, "", fault.Nonce, `\X`},
		{`\p{Emoji}`, "", fault.Nonce, `\p{Emoji}`},
		{`(?J)a`, "", fault.Nonce, "(?J)"},
		{`(a\1?)+`, "", fault.Nonce, "refers to itself"},
		{`(?<=(a{1,2}))b`, "", fault.Nonce, "varying length"},
		{`(?<=a+)b`, "", fault.Domain, "limited length"},
		{`[b-a]`, "", fault.Domain, "range"},
		{`[:alpha:]`, "", fault.Domain, "another pair of brackets"},
		{`a**`, "", fault.Domain, "repeat"},
		{`(a)\2`, "", fault.Domain, "no group 2"},
		{`\y`, "", fault.Domain, `\y`},
		{strings.Repeat("(", 300), "", fault.Domain, "nested"},
		{strings.Repeat(`\pL`, 2000), "", fault.Limit, "large classes"},
		{`a`, "a\xc8", fault.Domain, "not UTF-8"},
		{`x*`, "é", fault.Domain, "within a character"},
	} {
		if err := failure(c.pattern, c.text); err == nil || err.Kind != c.kind || !strings.Contains(err.Detail(), c.cause) {
			t.Errorf("%.20s on %q gives %v, want an error about %q", c.pattern, c.text, err, c.cause)
		}
	}
}

func TestABarePatternMatchesInTheSamePlaces(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	forms := strings.Fields(`a b . (P) (P|P) (P)* (P)+? (P|){2} PP PP (?>P) (?=P) (?|(P)|(P)) P\KP (a)?P\1 (b)?(?(1)P|P)`)
	places := func(compile func(string, bool) *Pattern, pattern string) (found []Span, isRefused bool) {
		defer func() { isRefused = recover() != nil }()
		for spans := range compile(pattern, true).Matches("abaabbcab") {
			found = append(found, spans[0])
		}
		return found, false
	}
	matched := 0
	for range 2000 {
		pattern := "PP"
		for range 5 {
			pattern = strings.Replace(pattern, "P", forms[random.IntN(len(forms))], 1)
		}
		pattern = strings.ReplaceAll(pattern, "P", "b")
		want, wantRefused := places(Compile, pattern)
		if got, isRefused := places(CompileBare, pattern); !slices.Equal(got, want) || isRefused != wantRefused {
			t.Errorf("%s matches at %v, and bare at %v", pattern, want, got)
		}
		matched += min(1, len(want))
	}
	if matched < 500 {
		t.Errorf("only %d patterns matched", matched)
	}
}

func FuzzPattern(f *testing.F) {
	for _, seed := range []string{`(?<n>a|b)*\k<n>\K[[:alpha:]\d-]{,2}+$`, `(?x)(?(?=\p{^L})\Q]\E|\g{-1})(?|(\x{e9})|(?<!\101))`} {
		f.Add(seed, "ab\r\né")
	}
	f.Fuzz(func(t *testing.T, pattern, text string) {
		if err := failure(pattern, text); err != nil && strings.Contains(err.Detail(), "too complicated") {
			t.Errorf("%q has a translation that the matcher refuses", pattern)
		}
	})
}
