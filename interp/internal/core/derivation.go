package core

import (
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// derivation is a verb that a sentence has built, with what it was built from, or the names that a literal spells.
type derivation struct {
	parts  [3]Value
	verb   *Verb
	target *target
}

// derivedOnce saves a definition from building +/ or (+/ % #) anew on every pass. A verb is
// kept only if it is pure and made of pure verbs and literals, so that it can depend on nothing else.
func (p Parser) derivedOnce(rule grammar.Rule, s *Sentence, operands []stackItem) Value {
	if s.derived == nil || p.t.observation != nil {
		return p.build(rule, operands)
	}
	var parts [3]Value
	for i := range operands {
		parts[i] = operands[i].value
	}
	kept := &s.derived[operands[len(operands)-2].first]
	known := kept.Load()
	if known != nil && known.parts == parts {
		return known.verb
	}
	result := p.build(rule, operands)
	if verb, ok := result.(*Verb); ok && known == nil && verb.Pure && s.areConstant(operands) {
		kept.Store(&derivation{parts: parts, verb: verb})
	}
	return result
}

func (s *Sentence) areConstant(operands []stackItem) bool {
	for _, operand := range operands {
		switch value := operand.value.(type) {
		case *array.Array:
			if s.Tokens[operand.first].Value != operand.value {
				return false
			}
		case *Verb:
			if !value.Pure {
				return false
			}
		case *Modifier:
			if value.Primitive == nil || value.Is("~") && operands[len(operands)-1].class == grammar.Noun {
				return false
			}
		}
	}
	return true
}
