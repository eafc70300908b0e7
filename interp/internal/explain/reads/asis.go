package reads

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/represent"
)

// asIs returns a verb with nothing written out.
func (w *writer) asIs(verb *core.Verb) phrase {
	switch {
	case w.isSpent():
		return w.fail()
	case verb.Name != nil && w.hasFormerRanks(verb):
		return w.fail()
	case verb.Name != nil:
		return w.name(verb)
	case w.inBraces && w.traitsOf(verb).seesNames && (verb.Primitive != nil || verb.DerivedBy("!:")):
		return w.fail()
	case verb.MadeBy != nil:
		return w.asIs(&core.Verb{Form: *verb.MadeBy})
	case verb.Primitive != nil && !verb.IsWordOfJ() && w.lookup(verb.Primitive.Spelling) != w.standard(verb.Primitive.Spelling):
		return w.fail()
	case verb.Primitive != nil:
		return word(verb.Primitive.Spelling)
	case verb.IsDefinition():
		return w.explicit(verb)
	case isComposition(verb):
		w.leftTacit++
	}
	return w.derived(verb, func(position int) phrase { return w.operandAsIs(verb, position) })
}

func (w *writer) operandAsIs(verb *core.Verb, position int) phrase {
	part := verbOperand(verb, position)
	switch {
	case part == nil:
		return w.gerund(verb, position, w.asIs)
	case verb.DerivedBy(`"`) && position == 1 && part.Primitive == nil:
		if w.traitsOf(part).isTacit {
			w.writtenOut++
		}
		return ranksText(compose.RanksOf(part))
	}
	return w.asIs(part)
}

func ranksText(ranks core.Ranks) phrase {
	if ranks == core.AllRanks(ranks.Monad) {
		return word(core.RankText(ranks.Monad))
	}
	return word(core.RankText(ranks.Monad) + " " + core.RankText(ranks.Left) + " " + core.RankText(ranks.Right))
}

// derived joins the phrases of a verb's operands, as its train or its modifier did.
func (w *writer) derived(verb *core.Verb, operand func(position int) phrase) phrase {
	if adverb := w.standardAdverb(verb); adverb != "" {
		return adverbial(operand(0), word(adverb))
	}
	parts := make([]phrase, len(verb.Operands))
	for i := range parts {
		parts[i] = operand(i)
	}
	switch {
	case verb.IsTrain():
		return trainOf(parts)
	case verb.DerivedBy("`:") && parts[1].text == "3":
		return adverbial(parts[0], word("/"))
	case len(parts) == 1:
		return adverbial(parts[0], w.modifier(verb))
	}
	return conjoined(parts[0], w.modifier(verb), parts[1])
}

// standardAdverb returns the name, such as each, if the verb was written with one that stands for a conjunction and its right operand.
func (w *writer) standardAdverb(verb *core.Verb) string {
	all := verb.Written()
	if all.Sentence == nil || len(verb.Operands) != 2 || verb.OperandWritten(1).Sentence != nil {
		return ""
	}
	name := all.Sentence.Tokens[all.Last].Name
	if name == nil || !w.isStandard(name) {
		return ""
	}
	adverb := core.FormOf(w.lookup(name.Text))
	if adverb == nil || !adverb.IsTrain() || adverb.Operands[0] != verb.Operator || adverb.Operands[1] != verb.Operands[1] {
		return ""
	}
	return name.Text
}

// modifier returns the modifier that made a verb, by its name if it had one.
func (w *writer) modifier(verb *core.Verb) phrase {
	operator := verb.Operator
	switch {
	case operator.IsWordOfJ():
		return word(operator.Primitive.Spelling)
	case operator.Name != nil && w.isVisible(operator.Name):
		return word(operator.Name.Text)
	}
	if all := verb.Written(); all.Sentence != nil {
		for _, token := range all.Tokens() {
			if token.Name != nil && !token.Name.IsLocative() && w.isVisible(token.Name) && w.lookup(token.Name.Text) == operator {
				return word(token.Name.Text)
			}
		}
	}
	if !operator.IsDefinition() {
		return w.fail()
	}
	return w.explicit(operator)
}

// explicit returns a definition of one line.
func (w *writer) explicit(definition core.Value) phrase {
	text := represent.Sentence(definition, exact, longestNamed, nil)
	switch {
	case strings.Contains(text, "…") || format.Visible(text) != text:
		return w.fail()
	case core.FormOf(definition).Direct != "":
		return word(text)
	}
	return phrase{text, modified}
}
