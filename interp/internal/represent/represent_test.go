package represent

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

func word(spelling string) *core.Verb {
	return &core.Verb{Form: core.Form{Primitive: &core.Primitive{Spelling: spelling}}}
}

func train(parts ...core.Value) *core.Verb { return &core.Verb{Form: core.TrainForm(parts...)} }

func derived(spelling string, operands ...core.Value) *core.Verb {
	return &core.Verb{Form: core.DerivedForm(&core.Modifier{Form: word(spelling).Form}, operands...)}
}

func direct(source string) *core.Verb {
	verb := derived(":", array.OfInt(3), array.OfString("y"))
	verb.Direct = source
	return verb
}

// vast returns values that take little memory and stand for more than could ever be shown.
func vast() map[string]core.Value {
	fork, boxes, tied := word("+"), array.OfInt(7), array.OfString("+")
	for range 100 {
		fork = train(fork, word("-"), fork)
		boxes = array.OfBoxes(boxes, boxes)
		tied = array.OfBoxes(array.OfString(hookTag), array.OfBoxes(tied, tied))
	}
	return map[string]core.Value{"fork": fork, "boxes": boxes, "gerund": derived("@.", array.OfBoxes(tied), word("]"))}
}

func TestLine(t *testing.T) {
	mean := train(derived("/", word("+")), word("%"), word("#"))
	for _, c := range []struct {
		value         core.Value
		parenthesized bool
		width         int
		want          string
	}{
		{mean, false, 0, "+/ % #"},
		{mean, true, 0, "(+/) % #"},
		{mean, false, 6, "+/ % #"},
		{mean, false, 5, "+/ %…"},
		{mean, false, 1, "…"},
		{derived("@", word("{"), word("{")), false, 0, "{@{"},
		{derived("&", array.OfFloat(math.Pi), word("*")), false, 0, "3.14159&*"},
		{derived("&", array.OfString("é"), word(",")), false, 0, "'é'&,"},
		{derived("&", array.OfString("a\n"), word(",")), false, 0, "(97 10{a.)&,"},
		{derived("&", array.New(array.Int, 1_000_000), word(",")), false, 8, "0 0 0 0…"},
		{derived(":", array.OfInt(3), array.OfString("y")), false, 0, "3 : 'y'"},
		{derived(":", array.OfInt(3), array.OfString("abcd").Reshaped(2, 2)), false, 0, "3 : 0 …"},
		{direct("{{y+1}}"), false, 0, "{{y+1}}"},
		{direct("{{ a =. y\n a }}"), false, 0, "{{ a =. y … }}"},
	} {
		if got := Line(c.value, c.parenthesized, c.width); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestLineCutsVastValues(t *testing.T) {
	for name, value := range vast() {
		if got := Line(value, false, 40); utf8.RuneCountInString(got) != 40 || !strings.HasSuffix(got, ellipsis) {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestVastDisplaysAreLimitErrors(t *testing.T) {
	values := vast()
	for name, numbers := range map[string][]int{"fork": {1, 2, 4, 5}, "boxes": {5}, "gerund": {5}} {
		for _, number := range numbers {
			t.Run(name+strconv.Itoa(number), func(t *testing.T) {
				defer func() {
					if raised, _ := recover().(*fault.Error); raised == nil || raised.Kind != fault.Limit {
						t.Errorf("got %v, want a limit error", raised)
					}
				}()
				Display(values[name], number, core.NewState().Settings)
			})
		}
	}
}
