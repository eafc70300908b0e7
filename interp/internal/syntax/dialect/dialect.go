// Package dialect lists every way in which the older Js differ from J 9.7.
//
// The rest of the interpreter asks about a feature, never about a version, so
// this table is the whole of each dialect.
package dialect

import (
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
)

// Dialect is one version of the language.
type Dialect struct {
	Name string

	// LongTrains lets row 6 take three words, and two beyond Learning J's six bidents.
	LongTrains bool
	// MissingValence is the error for calling a verb with a valence that it lacks.
	MissingValence fault.Kind
	// NonNounResult is the error for an explicit verb whose result is no noun.
	NonNounResult fault.Kind
	// NounEveryLine makes it that error for any sentence of a verb, unless it is an assignment.
	NounEveryLine bool
	// BondsRepeat gives m&v and u&n a dyad, which applies the monad x times.
	BondsRepeat bool
	// WritesBraces says that the J had {{ }}. They are read in every dialect, but written only there.
	WritesBraces bool

	// DottedArguments spells the arguments x. and y.
	DottedArguments bool
	// TextDefinitions allows 'monad' : 'dyad' and 'sentence' : 20.
	TextDefinitions bool
	// Suite makes $. the list of the sentence numbers still to run.
	Suite bool
	// GivenNames allows names that end in a colon and can be assigned once.
	GivenNames bool
	// PrefixLocatives reads F_x as the name x in the locale F.
	PrefixLocatives bool
}

// The dialects.
var (
	Modern = &Dialect{
		Name: "9.7", LongTrains: true, MissingValence: fault.Valence, NonNounResult: fault.NonNoun,
		NounEveryLine: true, WritesBraces: true,
	}
	J701 = &Dialect{
		Name: "7.01", MissingValence: fault.Domain, NonNounResult: fault.Syntax, BondsRepeat: true,
	}
	J1994 = &Dialect{
		Name: "1994", LongTrains: true, MissingValence: fault.Domain, NonNounResult: fault.Syntax,
		DottedArguments: true, TextDefinitions: true, Suite: true, GivenNames: true, PrefixLocatives: true,
		BondsRepeat: true,
	}

	All = []*Dialect{Modern, J701, J1994}
)

// Needs1994 ends the detail of an error caused by code of that age.
const Needs1994 = "is J of 1994: use --dialect 1994"

// AllowsBident reports whether row 6 can join the two classes at all.
func (d *Dialect) AllowsBident(left, right grammar.Class) bool {
	operand := grammar.V | grammar.N
	return d.LongTrains ||
		left == right && (left == grammar.Verb || left == grammar.Adverb) ||
		left == grammar.Conjunction && operand.Has(right) ||
		right == grammar.Conjunction && operand.Has(left)
}
