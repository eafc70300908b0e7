package atomwise

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// term computes some words of a sentence. It gives none where the parser must be asked instead.
type term func(t *core.Thread) number

func nounNamed(t *core.Thread, name *core.Token) *array.Array {
	noun, _ := core.NamesOf(t).Peek(name).(*array.Array)
	return noun
}

// unlessModifier guards against a name that would take the first word of the term as its operand.
func unlessModifier(name *core.Token, value term) term {
	return func(t *core.Thread) number {
		if _, isModifier := core.NamesOf(t).Peek(name).(*core.Modifier); isModifier {
			return number{}
		}
		return value(t)
	}
}

func tally(name *core.Token) term {
	return func(t *core.Thread) number {
		if noun := nounNamed(t, name); noun != nil && noun.Tally() > 1 { // the primitive knows the type of 0 and 1
			return ofInt(int64(noun.Tally()))
		}
		return number{}
	}
}

func from(index term, name *core.Token) term {
	if index == nil {
		return nil
	}
	return func(t *core.Thread) number {
		list := nounNamed(t, name)
		if list == nil || list.Rank() != 1 || !holdsNumbers(list) {
			return number{}
		}
		i, count := index(t), int64(list.Len())
		if i.kind == none || i.kind == floating || i.bits < -count || i.bits >= count {
			return number{}
		}
		if i.bits < 0 {
			i.bits += count
		}
		return numberAt(list, int(i.bits))
	}
}

func monadTerm(u *core.Verb, y term) term {
	k := monadKernel(u.Primitive.Spelling)
	return func(t *core.Thread) number {
		right := y(t)
		if right.kind == none {
			return right
		}
		if right.kind != boolean {
			if result := k(t, right); result.kind != none {
				return result
			}
		}
		return tryPrimitive(t, u, number{}, right)
	}
}

func dyadTerm(u *core.Verb, x, y term) term {
	if x == nil {
		return nil
	}
	k := dyadKernel(u.Primitive.Spelling)
	return func(t *core.Thread) number {
		right := y(t)
		if right.kind == none {
			return right
		}
		left := x(t)
		if left.kind == none {
			return left
		}
		if result := k.on(t, left, right); result.kind != none {
			return result
		}
		return tryPrimitive(t, u, left, right)
	}
}

// tryPrimitive gives none for an error, which the parser will then meet in its proper place.
func tryPrimitive(t *core.Thread, u *core.Verb, x, y number) (result number) {
	if t.Try(func() { result = numberOf(t.Apply(u, x.atom(), y.atom())) }) != nil {
		return number{}
	}
	return result
}
