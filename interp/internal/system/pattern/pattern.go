// Package pattern matches J's regular expressions. They are those of PCRE2 10.44, with
// ^ and $ matching at each line, and with CR, LF and CRLF all ending one.
//
// Look-around and back-references need a backtracking matcher, and the one at hand
// speaks .NET's dialect. The two dialects spell much alike and mean it differently, so
// nothing is passed through. A pattern is parsed whole, and written again in the few
// terms on which they agree: sets of characters, numbered groups, repeats and look-around.
// What cannot be written so, such as recursion, is a nonce error that names it.
package pattern

import (
	"iter"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/dlclark/regexp2"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

const (
	// matchTimeout bounds one search, since the matcher cannot be interrupted.
	matchTimeout   = 2 * time.Second
	maxPattern     = 1 << 16
	cachedPatterns = 256
)

// Pattern is a compiled regular expression. It is safe for concurrent use.
type Pattern struct {
	// Groups counts the capturing groups.
	Groups  int
	matcher *regexp2.Regexp
	isUTF8  bool
}

type source struct {
	text   string
	isUTF8 bool
	// isBare has the groups capture nothing.
	isBare bool
}

var cache struct {
	sync.Mutex
	compiled map[source]*Pattern
}

// Compile returns the pattern that a text spells, for UTF-8 characters or else for bytes.
func Compile(text string, isUTF8 bool) *Pattern {
	return compile(source{text: text, isUTF8: isUTF8})
}

// CompileBare is Compile for a caller that wants no span of a group. To capture them can take half the time of a search.
func CompileBare(text string, isUTF8 bool) *Pattern {
	return compile(source{text: text, isUTF8: isUTF8, isBare: true})
}

func compile(key source) *Pattern {
	text := key.text
	if len(text) > maxPattern {
		panic(fault.Limit.With("a pattern can have %d bytes, not %d", maxPattern, len(text)))
	}
	cache.Lock()
	defer cache.Unlock()
	if known := cache.compiled[key]; known != nil {
		return known
	}
	translation, p := translate(key)
	matcher, err := regexp2.Compile(translation, regexp2.None)
	if err != nil {
		panic(fault.Limit.With("the regular expression %s is too complicated", text))
	}
	matcher.MatchTimeout = matchTimeout
	if len(cache.compiled)%cachedPatterns == 0 {
		cache.compiled = map[source]*Pattern{}
	}
	cache.compiled[key] = &Pattern{p.groups, matcher, p.isUTF8}
	return cache.compiled[key]
}

// characters returns what a pattern sees in a text, and the byte at which each character starts.
func characters(text string, isUTF8 bool) (all []rune, starts []int) {
	array.Reserve(len(text), 12)
	all, starts = make([]rune, 0, len(text)), make([]int, 0, len(text)+1)
	for at := 0; at < len(text); {
		r, size := rune(text[at]), 1
		if r >= utf8.RuneSelf && isUTF8 {
			r, size = utf8.DecodeRuneInString(text[at:])
			if size == 1 {
				panic(fault.Domain.With("the byte at %d is not UTF-8; after rxutf8 0, patterns match bytes", at))
			}
		}
		all, starts, at = append(all, r), append(starts, at), at+size
	}
	return all, append(starts, len(text))
}

// Span is the start and length in bytes of a match or a group. A group that took no part starts at -1.
type Span struct{ Start, Length int }

// Matches yields each match in a text: its own span, and then that of each group.
// As in J, each search starts where the last match ended, but at least a byte after the last
// search began. So an empty match that lay further on is found twice.
func (p *Pattern) Matches(text string) iter.Seq[[]Span] {
	return func(yield func([]Span) bool) {
		all, starts := characters(text, p.isUTF8)
		for at := 0; ; {
			match, err := p.matcher.FindRunesMatchStartingAt(all, at)
			if err != nil {
				panic(fault.Limit.With("the pattern backtracks for more than %v", matchTimeout))
			}
			if match == nil || !yield(p.spans(match, starts)) {
				return
			}
			end := match.Index + match.Length
			if end == at && at < len(all) && starts[at+1] > starts[at]+1 {
				panic(fault.Domain.With("after an empty match at %d, the search would go on within a character", starts[at]))
			}
			at = max(at+1, end)
			if at >= len(all) {
				return
			}
		}
	}
}

func (p *Pattern) spans(match *regexp2.Match, starts []int) []Span {
	var spans []Span
	for _, group := range match.Groups() {
		span := Span{-1, 0}
		if len(group.Captures) > 0 {
			span = Span{starts[group.Index], starts[group.Index+group.Length] - starts[group.Index]}
		}
		spans = append(spans, span)
	}
	// One more group, if there is one, marks where \K was passed.
	if kept := spans[len(spans)-1].Start; len(spans) > p.Groups+1 && kept >= 0 {
		spans[0] = Span{kept, spans[0].Start + spans[0].Length - kept}
	}
	return spans[:p.Groups+1]
}
