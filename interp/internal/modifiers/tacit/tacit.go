// Package tacit translates an explicit sentence into a tacit verb, for 13 : n.
//
// The sentence is parsed by the usual table. Whatever does not depend on x or y
// is worked out at once. A noun that does depend on them is held as a term: the
// verb that computes it from the arguments. So y is ], x is [, applying a monad
// makes a capped fork and applying a dyad makes a fork.
package tacit

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
)

// Translate returns the tacit verb for the lines of a definition, or nil if it has to stay explicit.
func Translate(t *core.Thread, lines []string) core.Value {
	if len(lines) > 1 {
		panic(fault.Spelling.With("13 : takes one sentence, not %d lines", len(lines)))
	}
	sentence := core.ParserOf(t).Compile(strings.Join(lines, ""), core.Origin{})
	tr := &translator{Thread: t, locals: map[string]*term{}}
	tr.dyadic = slices.ContainsFunc(sentence.Tokens, func(token core.Token) bool {
		return token.Name != nil && token.Name.Text == "x"
	})
	var verb core.Value
	t.Unobserved(func() {
		// A sentence that fails here stays explicit, and fails when it is run.
		_ = t.Try(func() {
			if result := tr.parse(sentence.Tokens); result != nil && result.Class() == grammar.Noun {
				verb = tr.factored(tr.asTerm(result)).verb
			}
		})
	})
	return verb
}

// translator holds what is known about the sentence being translated.
type translator struct {
	*core.Thread
	dyadic bool
	locals map[string]*term
}

// parse returns the value of the sentence, or nil if it has no tacit form.
func (tr *translator) parse(queue []core.Token) core.Value {
	stack := make([]core.Token, 4) // marks; the top is at the end
	for {
		top := len(stack) - 1
		rule := grammar.Match(stack[top].Class, stack[top-1].Class, stack[top-2].Class, stack[top-3].Class)
		if rule == grammar.None {
			if len(queue) == 0 {
				break
			}
			stack = append(stack, tr.moved(queue[len(queue)-1], stack[top]))
			queue = queue[:len(queue)-1]
			continue
		}
		row := grammar.Table[rule]
		from, to := top-row.Last, top-row.First+1
		if rule == grammar.Bident && grammar.CAVN.Has(stack[from-1].Class) {
			from--
		}
		operands := slices.Clone(stack[from:to])
		slices.Reverse(operands)
		result := tr.fire(rule, operands)
		if result == nil {
			return nil
		}
		stack = slices.Replace(stack, from, to, core.Token{Value: result, Class: result.Class()})
	}
	if rest := stack[4:]; len(rest) == 2 {
		return rest[0].Value
	}
	return nil
}

// moved returns what a word puts on the stack.
func (tr *translator) moved(word, top core.Token) core.Token {
	if word.Name == nil || top.Class == grammar.Copula {
		return word
	}
	var value core.Value
	switch name := word.Name.Text; {
	case name == "x":
		value = tr.primitive("[")
	case name == "y":
		value = tr.primitive("]")
	case tr.locals[name] != nil:
		value = tr.locals[name]
	default:
		value = core.NamesOf(tr.Thread).Evoke(word.Name)
	}
	return core.Token{Value: value, Class: value.Class()}
}

// fire carries out a rule on its operands, given from left to right. Nil means that there is no tacit form.
func (tr *translator) fire(rule grammar.Rule, operands []core.Token) core.Value {
	values := make([]core.Value, len(operands), 3)
	for i, operand := range operands {
		values[i] = operand.Value
	}
	switch rule {
	case grammar.Monad, grammar.Monad2:
		return tr.monad(values[0].(*core.Verb), values[1])
	case grammar.Dyad:
		return tr.dyad(values[0], values[1].(*core.Verb), values[2])
	case grammar.Assign:
		return tr.assign(operands[0].Name, operands[1].Private, values[2])
	case grammar.Paren:
		return values[1]
	}
	// No tacit verb can make a verb out of its arguments.
	if slices.ContainsFunc(values, func(value core.Value) bool { _, varies := value.(*term); return varies }) {
		return nil
	}
	if rule == grammar.Fork || rule == grammar.Bident {
		return core.ParserOf(tr.Thread).Language().Train(tr.Thread, values...)
	}
	return tr.Derive(values[1].(*core.Modifier), values[0], values[:3][2])
}

// assign notes the term that a private name stands for. The name has to be a new one.
func (tr *translator) assign(name *core.Name, private bool, value core.Value) core.Value {
	if name == nil || !private || name.Text == "x" || name.Text == "y" || tr.locals[name.Text] != nil {
		return nil
	}
	if value.Class() != grammar.Noun {
		return value
	}
	named := &term{verb: tr.asTerm(value).verb, named: true}
	tr.locals[name.Text] = named
	return named
}
