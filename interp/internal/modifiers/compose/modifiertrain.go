package compose

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// trainClass returns what parts of these classes make, written as their initials, and false for no modifier train.
func trainClass(pattern string) (conjunction, ok bool) {
	switch pattern {
	case "NC", "VC", "CN", "CV", "AV", "AA", "AC", "AAA", "AVV", "ACN", "ACV", "NCA", "VCA":
		return false, true
	case "CA", "CC", "CAA", "CVV", "CVC", "NVC", "VVC", "AAV", "ACA", "ACC", "NCC", "VCC", "CCN", "CCV", "CCA", "CCC":
		return true, true
	}
	return false, false
}

func modifierTrain(parts []core.Value) *core.Modifier {
	pattern := initials(parts)
	conjunction, ok := trainClass(pattern)
	if !ok {
		classes := make([]string, len(parts))
		for i, part := range parts {
			classes[i] = part.Class().String()
		}
		panic(fault.Syntax.With("the sequence %s makes no train", strings.Join(classes, ", ")))
	}
	return &core.Modifier{
		Form: core.TrainForm(parts...), Conjunction: conjunction,
		Derive: func(t *core.Thread, u, v core.Value) core.Value { return applyTrain(t, pattern, parts, u, v) },
	}
}

func initials(parts []core.Value) string {
	letters := make([]byte, len(parts))
	for i, part := range parts {
		letters[i] = "?NVAC"[part.Class()]
	}
	return string(letters)
}

// applyTrain applies a modifier train to its operands.
func applyTrain(t *core.Thread, pattern string, parts []core.Value, u, v core.Value) core.Value {
	// tine gives a modifier its operands: both to a conjunction, and one to an adverb.
	tine := func(i int, operand core.Value) core.Value {
		switch modifier, ok := parts[i].(*core.Modifier); {
		case !ok:
			return parts[i]
		case modifier.Conjunction:
			return join(t, u, modifier, v)
		default:
			return join(t, operand, modifier)
		}
	}
	switch pattern {
	case "NC", "VC":
		return join(t, parts[0], parts[1], u)
	case "CN", "CV":
		return join(t, u, parts[0], parts[1])
	case "AC":
		return join(t, tine(0, u), parts[1], u)
	case "AA", "AAA", "CA", "CAA":
		result := tine(0, u)
		for _, adverb := range parts[1:] {
			result = join(t, result, adverb)
		}
		return result
	case "AV", "CC":
		right := tine(1, u)
		return join(t, tine(0, u), right)
	case "AAV":
		right := tine(1, v)
		return join(t, tine(0, u), right, parts[2])
	}
	// The rest are like forks: the middle part joins what the outer two make.
	last := v
	if v == nil {
		last = u
	}
	right := tine(2, last)
	return join(t, tine(0, u), parts[1], right)
}

// join does with two or three values what the parser would do with them between parentheses.
func join(t *core.Thread, parts ...core.Value) core.Value {
	switch initials(parts) {
	case "VN":
		return t.Monad(parts[0].(*core.Verb), parts[1].(*array.Array))
	case "NVN":
		return t.Dyad(parts[1].(*core.Verb), parts[0].(*array.Array), parts[2].(*array.Array))
	case "VVN":
		return join(t, parts[0], join(t, parts[1:]...))
	case "NA", "VA":
		return t.Derive(parts[1].(*core.Modifier), parts[0], nil)
	case "NCN", "NCV", "VCN", "VCV":
		return t.Derive(parts[1].(*core.Modifier), parts[0], parts[2])
	}
	return Train(t, slices.Clone(parts)...)
}

// joinAll parses a sentence whose words are values already.
func joinAll(t *core.Thread, queue []core.Value) core.Value {
	var stack []core.Value // the top is last, and nil is the mark
	class := func(depth int) grammar.Class {
		if i := len(stack) - 1 - depth; i >= 0 && stack[i] != nil {
			return stack[i].Class()
		}
		return grammar.Mark
	}
	for next := len(queue) - 1; next >= -1; next-- {
		stack = append(stack, nil)
		if next >= 0 {
			stack[len(stack)-1] = queue[next]
		}
		for {
			rule := grammar.Match(class(0), class(1), class(2), class(3))
			if rule == grammar.None || rule == grammar.Assign {
				break
			}
			first, last := grammar.Table[rule].First, grammar.Table[rule].Last
			if rule == grammar.Bident && class(last+1) != grammar.Mark {
				last++
			}
			from, to := len(stack)-1-last, len(stack)-first
			parts := slices.Clone(stack[from:to])
			slices.Reverse(parts)
			stack = slices.Replace(stack, from, to, join(t, parts...))
		}
	}
	return stack[0]
}

// Lev is u [. v, which is u, and also the adverb u ]:.
func Lev(_ *core.Thread, u, _ core.Value) core.Value { return u }

// Dex is u ]. v, which is v.
func Dex(_ *core.Thread, _, v core.Value) core.Value { return v }
