package core

import (
	"strings"
	"sync/atomic"
	"unicode/utf8"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
	"github.com/jstep/jstep/interp/internal/syntax/literal"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// Sentence is text cut into tokens, ready to be parsed any number of times.
type Sentence struct {
	// Text is the whole line, of which the tokens may cover only a part.
	Text   string
	Origin Origin
	// Tokens start with the mark.
	Tokens []Token

	// derived has a place for each token, in the sentences of a definition. See derivedOnce and targetAt.
	derived         []atomic.Pointer[derivation]
	shortcuts       []Shortcut
	amendment       func(t *Thread, a *array.Array) bool
	amendmentEvents int // before its assignment
	rehearsal       Rehearsal
	plan            atomic.Pointer[plan]
	unplanned       atomic.Uint32 // counts the passes that have needed the table
}

// Token is one word of a sentence.
type Token struct {
	Value      Value // of a constant or a primitive
	Name       *Name
	Start, End int32 // bytes of the sentence's text
	slot       int32 // of a private name, or -1
	Class      grammar.Class
	// Private is true of =. alone.
	Private  bool
	erases   bool  // the name is written with _: after it
	shortcut uint8 // of the sentence's shortcuts, the one that ends here, counting from 1
}

// Compile cuts a line into tokens. It raises the errors of word formation.
func (p Parser) Compile(text string, origin Origin) *Sentence {
	return p.CompileWords(text, words.Source(text), origin)
}

// The sentences that ". has compiled are kept if they are short, until there are too many.
const longestRecalled, mostRecalled = 256, 512

// Recall returns the sentence that compile makes of a text, which a program may execute again and again.
func (p Parser) Recall(text []byte, compile func() *Sentence) *Sentence {
	t := p.t
	if s := t.executed[string(text)]; s != nil {
		return s
	}
	s := compile()
	if len(text) <= longestRecalled && !strings.Contains(s.Text, "{{") {
		if t.executed == nil || len(t.executed) == mostRecalled {
			t.executed = map[string]*Sentence{}
		}
		t.executed[s.Text] = s
	}
	return s
}

// CompileWords is Compile for some of the words of a line.
func (p Parser) CompileWords(text string, all []words.Word, origin Origin) *Sentence {
	t := p.t
	if len(all) > 0 && all[len(all)-1].Kind == words.Excess {
		panic(fault.Limit.With("a sentence can have %d words", words.MaxWords))
	}
	array.Reserve(len(all), 40)
	s := &Sentence{Text: text, Origin: origin, Tokens: make([]Token, 1, len(all)+1)}
	t.places = append(t.places, Place{Sentence: s, calls: len(t.calls)})
	for _, word := range all {
		if word.Kind == words.Comment || word.Kind == words.Newline {
			continue
		}
		t.Poll()
		// The token goes in first, so that an error can point at it.
		s.Tokens = append(s.Tokens, Token{Start: int32(word.Start), End: int32(word.End), slot: -1})
		last := int32(len(s.Tokens) - 1)
		p.workOn(last, last)
		p.classify(&s.Tokens[last], word, s)
	}
	t.places = t.places[:len(t.places)-1]
	return s
}

func (p Parser) classify(token *Token, word words.Word, s *Sentence) {
	text := word.In(s.Text)
	switch word.Kind {
	case words.Name:
		token.Name = NamesOf(p.t).NeedName(text)
	case words.Number:
		token.Value = literal.Parse(strings.ReplaceAll(text, words.NoBreakSpace, " "))
	case words.String:
		characters := array.OfString(words.Unquote(text))
		token.Value = characters
		if characters.Len() == 1 {
			token.Value = characters.AtomAt(0)
		}
	case words.Definition:
		origin := s.Origin
		origin.Line += strings.Count(s.Text[:word.Start], "\n")
		token.Value = p.t.language.Direct(p.t, text, origin)
	case words.Unclosed:
		if strings.ContainsAny(text, "‘’") {
			panic(fault.OpenQuote.With("the string ends in a curly quote, as a word processor makes: J needs the straight '"))
		}
		panic(fault.OpenQuote.With("the string has no closing quote"))
	case words.Unfinished:
		panic(fault.Control.With("{{ has no matching }}"))
	default:
		p.classifyGraphic(token, text, s.Text[word.Start:])
	}
	if token.Value != nil {
		token.Class = token.Value.Class()
	} else if token.Name != nil {
		token.Class = grammar.Name
	}
}

func (p Parser) classifyGraphic(token *Token, text, rest string) {
	d := p.t.language.Dialect
	switch {
	case text == "(":
		token.Class = grammar.LeftParen
	case text == ")":
		token.Class = grammar.RightParen
	case text == "=." || text == "=:":
		token.Class, token.Private = grammar.Copula, text == "=."
	case d.DottedArguments && (text == "x." || text == "y.") || d.Suite && text == "$.":
		token.Name = &Name{Text: text, Simple: Intern(text), operand: true}
	case p.t.language.Primitives[text] != nil:
		token.Value = p.t.language.Primitives[text]
	default:
		name, erases := strings.CutSuffix(text, "_:")
		token.Name, token.erases = ParseName(name, d), erases
		if token.Name == nil {
			panic(misspelled(text, rest))
		}
	}
}

func misspelled(word, rest string) *fault.Error {
	switch first, _ := utf8.DecodeRuneInString(rest); {
	case word == "}}":
		return fault.Control.With("}} has no matching {{")
	case word == "x." || word == "y." || isGivenName(word, rest[len(word):]):
		return fault.Spelling.With("%s %s", word, dialect.Needs1994)
	case strings.ContainsRune("‘’“”", first):
		return fault.Spelling.With("%c is a curly quote, as a word processor makes: J needs the straight '", first)
	case first >= utf8.RuneSelf || first < ' ' || first == 0x7f:
		return fault.Spelling.With("the character %U can stand only in a string or a comment", first)
	}
	return fault.Spelling.With("%s is not a word of J", word)
}

// isGivenName tells a name of 1994 that ends in a colon from a name that lacks a space before one.
func isGivenName(word, after string) bool {
	assigned := strings.HasPrefix(strings.TrimSpace(after), "=")
	return ParseName(word, dialect.J1994) != nil && (assigned || len(word) > 2 && word[0] <= 'Z')
}

// ReserveSlots adds to the layout the private names that the sentence is seen to assign.
func (s *Sentence) ReserveSlots(layout *Layout) {
	for i := 2; i < len(s.Tokens); i++ {
		if !s.Tokens[i].Private {
			continue
		}
		target := s.Tokens[i-1]
		if target.Name != nil && !target.Name.IsLocative() {
			layout.Slot(target.Name.Simple)
		} else if names, ok := target.Value.(*array.Array); ok && names.Type() == array.Char {
			for _, name := range strings.Fields(names.Text()) {
				layout.Slot(Intern(name))
			}
		}
	}
}

// Bind ties the sentence's names to the slots of a finished layout.
// From then on it may be parsed only in scopes of that layout.
func (s *Sentence) Bind(layout *Layout) {
	s.derived = make([]atomic.Pointer[derivation], len(s.Tokens))
	for i := range s.Tokens {
		if name := s.Tokens[i].Name; name != nil && name.mayHaveSlot() {
			s.Tokens[i].slot, name.inDefinition = int32(layout.find(name.Simple)), true
		}
	}
}

// Span returns the bytes of the text that some tokens cover.
func (s *Sentence) Span(first, last int32) (start, end int) {
	first = min(max(first, 1), last)
	start, end = int(s.Tokens[first].Start), int(s.Tokens[last].End)
	for end < len(s.Text) && !utf8.RuneStart(s.Text[end]) {
		end++ // a stray character is one word for each of its bytes
	}
	return start, end
}

// start returns the byte at which the first word does.
func (s *Sentence) start() int { return int(s.Tokens[min(1, len(s.Tokens)-1)].Start) }
