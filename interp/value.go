package interp

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp/internal/array"
	"github.com/jstep/jstep/interp/internal/console"
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/diagnose"
	"github.com/jstep/jstep/interp/internal/dialect"
	"github.com/jstep/jstep/interp/internal/foreign"
	"github.com/jstep/jstep/interp/internal/format"
	"github.com/jstep/jstep/interp/internal/host"
	"github.com/jstep/jstep/interp/internal/represent"
	"github.com/jstep/jstep/interp/internal/vocabulary"
)

// Value is a noun, verb, adverb or conjunction, with the settings under which it is displayed.
// The zero Value is no value, and has no methods but Exists and Same.
type Value struct {
	value    core.Value
	settings *core.Settings
	precise  bool
}

func (s State) value(value core.Value) Value {
	if value == nil {
		return Value{}
	}
	return Value{value: value, settings: s.state.Settings}
}

// Exists reports whether there is a value.
func (v Value) Exists() bool { return v.value != nil }

// Same reports whether the two are one object, rather than merely alike.
func (v Value) Same(other Value) bool { return v.value == other.value }

// Class returns the part of speech.
func (v Value) Class() Class { return Class(v.value.Class()) }

// Line returns the value on one line, free of control characters and cut to about width columns (0 for no cut).
func (v Value) Line(width int) string { return v.line(false, width) }

// ParenthesizedLine is Line with every part of a verb in parentheses.
func (v Value) ParenthesizedLine(width int) string { return v.line(true, width) }

func (v Value) line(parenthesized bool, width int) (line string) {
	if noun, ok := v.value.(*array.Array); ok {
		return format.Line(noun, v.style(), width)
	}
	if v.precise && !parenthesized {
		return v.spelled(format.Spelling{Digits: format.AllDigits}, width)
	}
	if problem := attempt(func() { line = represent.Line(v.value, parenthesized, width) }); problem != "" {
		return problem
	}
	return format.Visible(line)
}

// Precise returns the value to be displayed with all the digits of its numbers, whatever the print precision.
func (v Value) Precise() Value {
	v.precise = true
	return v
}

func (v Value) style() format.Style {
	style := v.settings.Style
	if v.precise {
		style.Precision = format.AllDigits
	}
	return style
}

// String returns exactly what J's console prints for the value, without the last line feed.
func (v Value) String() string { return strings.TrimSuffix(v.console(), "\n") }

func (v Value) console() (text string) {
	if problem := attempt(func() { text = console.Text(v.value, v.settings) }); problem != "" {
		return problem
	}
	return text
}

// attempt returns the J error, if any, that a display raised by being too big.
func attempt(display func()) (problem string) {
	if f := new(core.Thread).Guard(display); f != nil {
		return "|" + f.Error.Error()
	}
	return ""
}

// Info describes a value.
type Info struct {
	// Summary is a few words, such as "3 integers", "fork" or "insert".
	Summary string
	// Type and Shape are a noun's.
	Type  string
	Shape []int
	// Ranks are a verb's, as b. 0 shows them.
	Ranks string
	// Monad and Dyad are the English names of a primitive, and Help a sentence about it.
	Monad, Dyad, Help string
	// Name is set if the value only refers to a name.
	Name string
	// Operator is the modifier that made the value from its Parts. It is empty for a train.
	Operator string
	// Primitive and Explicit values have no Parts.
	Primitive, Explicit bool
	// Standard verbs belong to the standard library, and are written in Go.
	Standard bool
	// Pure verbs run no sentence, read no name and have no effect.
	Pure bool
}

// Info describes the value.
func (v Value) Info() Info {
	if noun, ok := v.value.(*array.Array); ok {
		return Info{Summary: diagnose.Describe(noun), Type: noun.Type().String(), Shape: noun.Shape()}
	}
	form := core.FormOf(v.value)
	info := Info{Summary: v.Class().String(), Explicit: form.IsDefinition()}
	if verb, ok := v.value.(*core.Verb); ok {
		info.Ranks = rankText(verb.Ranks.Monad) + " " + rankText(verb.Ranks.Left) + " " + rankText(verb.Ranks.Right)
		info.Pure, info.Monad = verb.Pure, foreign.Describe(verb)
		info.Dyad, info.Primitive = info.Monad, info.Monad != ""
	}
	switch p := form.Primitive; {
	case p != nil:
		info.Primitive, info.Monad, info.Dyad, info.Help = true, p.Monad, p.Dyad, p.Help
	case form.Name != nil:
		info.Name = form.Name.Text
	case info.Explicit:
		info.Summary = "explicit " + info.Summary
	case form.IsTrain() && v.Class() == Verb:
		info.Summary = [...]string{2: "hook", 3: "fork"}[len(form.Operands)]
	case form.IsTrain():
		info.Summary += " train"
	case !info.Primitive:
		operator := v.part(form.Operator)
		info.Operator = operator.Line(20)
		if p := form.Operator.Primitive; p != nil {
			names := strings.Join(slices.Compact([]string{p.Monad, cmp.Or(p.Dyad, p.Monad)}), " or ")
			info.Summary, info.Help = strings.ToLower(names), fmt.Sprintf("%s is %s. %s", p.Spelling, names, p.Help)
		}
	}
	return info
}

func rankText(rank int) string {
	switch {
	case rank >= core.Infinite:
		return "_"
	case rank <= -core.Infinite:
		return "__"
	case rank < 0:
		return "_" + strconv.Itoa(-rank)
	}
	return strconv.Itoa(rank)
}

// Parts returns the parts of a train, the operands of a derived verb or modifier, or the verbs of a gerund.
func (v Value) Parts() []Value {
	form := core.FormOf(v.value)
	if form == nil {
		return v.gerund()
	}
	if form.IsDefinition() || form.DerivedBy("!:") {
		return nil
	}
	parts := make([]Value, len(form.Operands))
	for i, operand := range form.Operands {
		parts[i] = v.part(operand)
	}
	return parts
}

func (v Value) part(part core.Value) Value {
	v.value = part
	return v
}

func (v Value) gerund() (parts []Value) {
	if noun := v.value.(*array.Array); noun.Type() == array.Boxed {
		// With no names defined, each name comes back as itself.
		t := core.NewThread(vocabulary.Language(dialect.Modern), new(host.Memory), core.NewState())
		t.Guard(func() {
			verbs, _ := represent.Gerund(t, noun)
			for _, verb := range verbs {
				parts = append(parts, v.part(verb))
			}
		})
	}
	return parts
}

// IsTrue reports whether the value is a noun whose first atom is a number other than zero.
func (v Value) IsTrue() bool {
	noun, ok := v.value.(*array.Array)
	return ok && !noun.IsEmpty() && noun.Type().IsNumeric() && !array.Match(noun.AtomAt(0), array.False, 0)
}
