package reads

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// traits are what a verb may do, by any of its parts or of the verbs that its names hold.
type traits struct {
	// isImpure verbs may have an effect, or give another result the next time.
	isImpure bool
	// seesNames verbs would notice the private names of a definition put around them.
	seesNames bool
	// needsLocale verbs may work differently in another locale.
	needsLocale bool
	// recurs is for a $: that no name encloses, and isCircular for a name that leads back to itself.
	recurs, isCircular bool
	// mayBeExact verbs may make extended or rational numbers out of others.
	mayBeExact bool
	// isTacit verbs hold something that could be written out.
	isTacit bool
}

// opaque is for text that is not looked into. It has private names of its own.
var opaque = traits{isImpure: true, needsLocale: true, mayBeExact: true}

func (t traits) with(other traits) traits {
	return traits{
		t.isImpure || other.isImpure, t.seesNames || other.seesNames, t.needsLocale || other.needsLocale,
		t.recurs || other.recurs, t.isCircular || other.isCircular, t.mayBeExact || other.mayBeExact, t.isTacit || other.isTacit,
	}
}

func (w *writer) traitsOf(verb *core.Verb) traits {
	known, isKnown := w.traits[verb]
	if isKnown {
		return known
	}
	w.visits++
	if w.visits > mostVisits {
		return opaque.with(traits{seesNames: true, recurs: true})
	}
	w.traits[verb] = opaque.with(traits{isCircular: true}) // as it is, if it is met again before it is done
	found := w.findTraits(verb)
	w.traits[verb] = found
	return found
}

func (w *writer) findTraits(verb *core.Verb) traits {
	switch {
	case verb.Name != nil:
		return w.heldTraits(verb).with(traits{seesNames: w.isHiddenByBraces(verb.Name)})
	case verb.Is("$:"):
		return traits{recurs: true}
	case verb.Is(`".`):
		return opaque.with(traits{seesNames: w.mayExecuteOwnNames()})
	case verb.Primitive != nil:
		isNative := verb.Primitive.IsStandard() && !verb.Pure
		return traits{
			isImpure: !verb.Pure, seesNames: verb.IsAnchored() || verb.SetsLocale || isNative, needsLocale: isNative,
			mayBeExact: !verb.IsWordOfJ() || isOneOf(verb, "x:", "A.", "p.", "p..", "q:", "p:", "C.", "s:"),
		}
	case verb.IsDefinition():
		return w.definitionTraits(verb)
	case verb.DerivedBy("!:"):
		return traits{isImpure: !verb.Pure, seesNames: isAboutNames(verb), needsLocale: !verb.Pure, mayBeExact: true}
	}
	found := traits{isTacit: isComposition(verb) || verb.DerivedBy(":.") || verb.DerivedBy(":"), mayBeExact: verb.DerivedBy("m.") || verb.DerivedBy("H.")}
	if verb.MadeBy != nil || verb.Operator != nil && !verb.Operator.IsWordOfJ() {
		found = opaque
	}
	for position := range verb.Operands {
		found = found.with(w.operandTraits(verb, position))
	}
	return found
}

func (w *writer) operandTraits(verb *core.Verb, position int) (found traits) {
	if part := verbOperand(verb, position); part != nil {
		return w.traitsOf(part)
	}
	members, noun := w.gerundOperand(verb, position), nounOperand(verb, position)
	if members == nil && takesGerund(verb, position) && holdsText(noun) {
		return opaque.with(traits{seesNames: true, recurs: true})
	}
	if members == nil {
		return traits{mayBeExact: !factsOf(noun).isInexact}
	}
	for _, member := range members {
		found = found.with(w.traitsOf(member))
	}
	return found
}

// heldTraits are those of what a name holds, as seen from outside the name.
func (w *writer) heldTraits(named *core.Verb) traits {
	held := w.held(named)
	if held == nil || w.changes(named.Name) {
		return opaque
	}
	found := w.traitsOf(held)
	found.recurs, found.needsLocale = false, true
	found.seesNames = found.seesNames || held.SetsLocale
	switch {
	case w.isStandard(named.Name):
		found.isTacit, found.isCircular = false, false
	case named.Name.IsLocative() && held.HasNames():
		// Its names were looked up here, and not in its own locale.
		found = opaque.with(traits{seesNames: found.seesNames})
	}
	return found
}

// isAboutNames reports whether a foreign runs sentences, or looks at names or at the calls under way.
func isAboutNames(foreign *core.Verb) bool {
	family, _ := nounOperand(foreign, 0).SmallInt()
	member, _ := nounOperand(foreign, 1).SmallInt()
	return foreign.SetsLocale || slices.Contains([]int64{0, 4, 5, 7}, family) ||
		slices.Contains([][2]int64{{6, 2}, {13, 1}, {13, 12}, {13, 13}, {18, 4}, {128, 2}}, [2]int64{family, member})
}

// mayExecuteOwnNames reports whether a sentence run by ". could tell that it is between braces.
func (w *writer) mayExecuteOwnNames() bool {
	if len(w.scope.Private) > 0 || w.lookup("x") != nil || w.lookup("y") != nil {
		return true
	}
	if w.site == nil {
		return false
	}
	budget := mostExamined
	isHarmless := func(noun *array.Array) bool { return !noun.Type().IsText() || !mentionsOwnNames(noun.Text()) }
	return strings.Contains(w.site.text[w.site.Start:w.site.End], "=.") ||
		slices.ContainsFunc(w.site.arguments(), func(noun *array.Array) bool { return !everyLeaf(noun, &budget, isHarmless) })
}

func mentionsOwnNames(text string) bool {
	for word := range words.SplitSeq(text) {
		if spelling := word.In(text); spelling == "x" || spelling == "y" || spelling == "=." {
			return true
		}
	}
	return false
}
