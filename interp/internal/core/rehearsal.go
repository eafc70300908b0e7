package core

import (
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// A sentence that a shortcut runs whole costs far less than a glance at its events.
// An observer that wants only to know what values those would have can rehearse it, and then skip it.

// Rehearsal tells each number that a sentence would compute, with a float as its bits. It has no effect, and is false if the shortcut would decline.
type Rehearsal func(t *Thread, tell func(typ array.Type, bits int64)) bool

// AddRehearsal is for a sentence that is an amendment, or a shortcut that is perhaps assigned.
func (s *Sentence) AddRehearsal(r Rehearsal) { s.rehearsal = r }

func (o *observation) rehearses(s *Sentence) (skips bool) {
	return s.rehearsal != nil && o.Rehearses != nil && o.Rehearses(Piece{Kind: Begin, Sentence: s, Depth: o.scene.Depth, Index: o.count})
}

// Rehearse tells what a sentence that is about to begin would compute, and the nouns that it would
// read, which it may be about to change in place. It is false unless that is all there is to the sentence, and it cannot fail.
func (d Driver) Rehearse(s *Sentence, computes func(array.Type, int64), reads func(noun *array.Array, changes bool)) bool {
	var isComputed bool
	if d.t.Unobserved(func() { isComputed = s.rehearsal(d.t, computes) }); !isComputed {
		return false
	}
	names, tokens := NamesOf(d.t), s.Tokens[1:]
	if target := &tokens[0]; tokens[1].Class == grammar.Copula {
		isPrivate := tokens[1].Private && target.slot >= 0 && !names.IsLocked(target.Name.Simple)
		if !isPrivate && (s.amendment == nil || names.assigned(target, tokens[1].Private) == nil) {
			return false
		}
		tokens = tokens[2:]
	}
	for i := range tokens {
		if tokens[i].Name != nil {
			reads(names.Peek(&tokens[i]).(*array.Array), s.amendment != nil && i == len(tokens)-1)
		}
	}
	return true
}
