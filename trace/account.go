package trace

import (
	"fmt"
	"strings"

	"github.com/jstep/jstep/interp"
)

// phraseWidth is the most that one value takes within a sentence of English.
const phraseWidth = 32

func account(s Step) string {
	switch s.Kind {
	case interp.Begin:
		return "The words are in the queue. They move to the stack from the right."
	case interp.Move:
		return moveAccount(s)
	case interp.Fire:
		return ruleAccount(s)
	case interp.Enter:
		return enterAccount(s.Application)
	case interp.Call, interp.Return:
		return callAccount(s)
	case interp.Leave:
		return leaveAccount(s)
	}
	if s.Err.Exit {
		return fmt.Sprintf("The program exits with status %d.", s.Err.Status)
	}
	return interp.Visible(s.Err.Error())
}

func controlAccount(s Step, decided string) string {
	text, start, end := s.Span()
	return interp.Visible("At " + text[start:end] + " " + strings.TrimSuffix(decided, ".") + ".")
}

func moveAccount(s Step) string {
	item := s.Stack(1)[0]
	word := cut(s.Sentence().Word(item.First), phraseWidth)
	switch {
	case item.Class == interp.Mark:
		return "The mark moves: it is the left edge of the sentence."
	case item.Class == interp.Name:
		return word + " stands left of a copula, so it moves as a name and is not looked up."
	case s.Next == interp.NoRule && s.Waiting() == interp.DyadRule:
		return fmt.Sprintf("%s moves. The dyad waits: a conjunction might yet take %s.", word, word)
	case !s.Sentence().Words[item.First].IsName && s.Next == interp.NoRule && s.Waiting() == interp.MonadRule:
		return word + " moves, and waits: it might yet get a left argument."
	case !s.Sentence().Words[item.First].IsName:
		return fmt.Sprintf("The %s %s moves to the stack.", item.Class, word)
	case item.Value.Info().Name != word:
		return fmt.Sprintf("%s is looked up now, and its value, %s, moves to the stack.", word, withArticle(item.Class))
	case !s.Lookup(word).Exists():
		return word + " has no value, so it is taken for a verb."
	}
	return fmt.Sprintf("%s names %s, so the name moves, to be looked up when it is applied.", word, withArticle(item.Class))
}

func described(v Value) string {
	if v.Class() == interp.Noun {
		return v.Info().Summary
	}
	return withArticle(v.Class())
}

func withArticle(class interp.Class) string {
	if class == interp.Adverb {
		return "an adverb"
	}
	return "a " + class.String()
}

// english returns a primitive's name, or else the value itself.
func english(operator Value, dyadic bool) string {
	info := operator.Info()
	name := info.Monad
	if dyadic && operator.Class() == interp.Verb {
		name = info.Dyad
	}
	if name == "" {
		return operator.Line(phraseWidth)
	}
	return name
}

func ruleAccount(s Step) string {
	operands := s.Operands()
	result := s.changedItem()
	made := withArticle(result.Class)
	switch s.Rule {
	case interp.MonadRule:
		return english(operands[0].Value, false) + " is applied to the noun on its right."
	case interp.Monad2Rule:
		return english(operands[0].Value, false) + " has a verb on its left, so it is applied to the noun on its right."
	case interp.DyadRule:
		return english(operands[1].Value, true) + " is applied to the nouns on each side."
	case interp.AdverbRule:
		return fmt.Sprintf("%s takes the %s on its left and makes %s.", modifierName(operands[1].Value, result.Value), operands[0].Class, made)
	case interp.ConjunctionRule:
		return fmt.Sprintf("%s takes the operands on each side and makes %s.", modifierName(operands[1].Value, result.Value), made)
	case interp.ForkRule:
		if operands[0].Class == interp.Noun {
			return "A noun and two verbs make a fork, whose left tine is that noun."
		}
		return "Three verbs in a row make a fork."
	case interp.BidentRule:
		if len(operands) == 2 && operands[0].Class == interp.Verb && operands[1].Class == interp.Verb {
			return "Two verbs on their own make a hook."
		}
		return "The parts cannot be applied to each other yet, so they make a train, which is " + made + "."
	case interp.AssignRule:
		if names := operands[0].Value.Line(MaxLine); strings.ContainsAny(strings.Trim(names, "' "), " ;") {
			return "The names on the left each take one item of the value on the right, or share it if it is an atom."
		}
		return s.Text(operands[0], phraseWidth) + " is given the value on its right, which stays on the stack."
	}
	return "The parentheses hold one value, so they are dropped."
}

// modifierName names a modifier by what it has made, unless that depends on arguments that are yet to come.
func modifierName(modifier, made Value) string {
	info, line := modifier.Info(), modifier.Line(phraseWidth)
	switch summary := made.Info().Summary; {
	case !strings.Contains(info.Monad, " or ") && info.Dyad == "":
		return english(modifier, false)
	case made.Info().Operator == line && !strings.Contains(summary, " or "):
		return capitalized(summary)
	}
	return "The " + modifier.Class().String() + " " + line
}

func capitalized(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
