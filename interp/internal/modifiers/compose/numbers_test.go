package compose_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/system/console"
)

// These tests are of package atomwise, which is reached only through the modifiers.

const numbers = "0 1 00 01 2 3 7 _1 _4 0.0 0.5 2.0 _2.5 2.00000000000001 1e15 1e_200 _ __ " +
	"3037000500 9007199254740993 4611686018427387904 9223372036854775807 _9223372036854775808"

func (g generator) arithmetic(depth int) string {
	if depth == 0 {
		return g.oneOf("+ - * % | <. >. < <: > >: = ~: +: *: -: [ ] 1: ^ +. , named")
	}
	var text strings.Builder
	for _, c := range g.oneOf("V@V V@:V V&V VV VVV [:VV NVV N&V V&N V~ N\"_ V^:2 V^:(0<V) V`V@.(0<V) V`V@.*") {
		switch c {
		case 'V':
			text.WriteString(" " + g.arithmetic(g.IntN(depth)) + " ")
		case 'N':
			text.WriteString("(" + g.oneOf(numbers) + ")")
		default:
			text.WriteRune(c)
		}
	}
	return "(" + text.String() + ")"
}

// outcome describes the result of a sentence to the last bit, or its error.
func outcome(t *core.Thread, sentence string) (text string) {
	failure := core.DriverOf(t).Guard(func() {
		text = console.Text(eval(t, "(3!:0 ; $ ; ] ; %) "+sentence).(*array.Array), t.Settings())
	})
	if failure != nil {
		return failure.Name()
	}
	return text
}

func compareWithDefinitions(t *testing.T, sentences []string) {
	t.Helper()
	fast, plain := newThread(), newThread()
	core.DriverOf(plain).NoFastPaths = true
	for _, thread := range []*core.Thread{fast, plain} {
		eval(thread, "9!:11 ] 18")
		eval(thread, "named =: -")
	}
	for _, sentence := range sentences {
		if got, want := outcome(fast, sentence), outcome(plain, sentence); got != want {
			t.Errorf("%s gives\n%s\nwant\n%s", sentence, got, want)
		}
	}
}

func TestArithmeticOnNumbersFollowsThePrimitives(t *testing.T) {
	g := generator{rand.New(rand.NewPCG(3, 4))}
	sentences := make([]string, 10000)
	for i := range sentences {
		// Each step starts afresh from the same arguments; the count makes the verb worth compiling.
		verb, y := g.arithmetic(g.IntN(3)), "("+g.oneOf(numbers)+")"
		sentences[i] = verb + "@[^:16~ " + y
		if g.IntN(2) == 0 {
			sentences[i] = y + "((" + g.oneOf(numbers) + ")" + verb + "[)^:16 ] 0"
		}
	}
	compareWithDefinitions(t, sentences)
}

func TestLoopsOnNumbersFollowTheirDefinitions(t *testing.T) {
	compareWithDefinitions(t, []string{
		"($:@(-&2) + $:@<:)^:(1&<) 15",
		"1:`(* $:@<:)@.* 30",
		"1:`(* $:@<:)@.* _1",
		"0:`(>:@$:@<:)@.* 6000",
		"(i. 40) [`(] $: |~)@.(0 < ])\"0 ] 24",
		"(<.@(-:`(1 + 3&*)@.(2&|)))^:(1&<)^:a: 27",
		"-:^:a: 1",
		">:^:(<&100)^:_ ] 0",
		"2&o.^:_ ] 1",
		"(-:@+ 2&%)^:_ ] 1",
		"(+ %)/ 40 $ 1",
		"(0 >. +)/\\. 20 - 37 | 11 * i. 40",
		"(,~`-@.(<&30))\"0 i. 40",
		"(f 3) [ (\". 'g =: +:') ] (f 3) [ \". 'f =: g^:20' [ \". 'g =: >:'",
	})
}
