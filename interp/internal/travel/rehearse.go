package travel

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// rehearsals does for whole sentences of arithmetic what a wordFilter does for events. Two runs
// of one are alike if all their values are, and a word that one lacks must then come from the values of the other.
type rehearsals struct {
	sentences map[*core.Sentence]uint64 // a key for each
	// common has, for each key, the words that some event may have had in every run.
	common [1 << 10]likeness
	// values are those of the latest rehearsal. While that sentence is glanced at, seen gathers the words of its events.
	values   likeness
	seen     wordSet
	glanced  *core.Sentence
	computes func(array.Type, int64)
	reads    func(*array.Array, bool)
}

// mayPass reports whether no event of a sentence that is about to begin can have all the words.
func (f *wordFilter) mayPass(s *core.Sentence) bool {
	f.followSettings()
	r := &f.rehearsals
	if r.sentences == nil || len(r.sentences) == maxSites {
		*r = rehearsals{sentences: map[*core.Sentence]uint64{}, computes: f.addNumber, reads: f.addNamed}
	}
	r.values, r.glanced = likeness{}, nil
	if f.readsIntegers || !core.DriverOf(f.thread).Rehearse(s, r.computes, r.reads) {
		return false
	}
	key := r.sentences[s]
	if key == 0 {
		key = uint64(len(r.sentences) + 1)
		r.sentences[s] = key
	}
	r.values.mix(key)
	if common := placeFor(r.common[:], r.values.key); common.key == r.values.key && common.words|r.values.words != f.all {
		return true
	}
	r.seen, r.glanced = 0, s
	return false
}

func (f *wordFilter) addNumber(typ array.Type, bits int64) {
	l := &f.rehearsals.values
	if typ == array.Float {
		l.add(f.of(array.OfFloat(math.Float64frombits(uint64(bits)))))
		return
	}
	l.mix(uint64(typ)<<8 | uint64(uint8(max(-1, min(bits, 2))))) // as for an index
	l.words |= f.inInteger(bits)
}

func (f *wordFilter) addNamed(noun *array.Array, changes bool) {
	if n, isWhole := noun.SmallInt(); isWhole {
		f.addNumber(noun.Type(), n)
		return
	}
	f.rehearsals.values.add(f.of(noun))
	if changes {
		if noun.Type() == array.Float && f.readsNumbers { // a shorter number would leave room for more in a line
			f.rehearsals.values.words = f.all
		}
		f.forget(noun)
	}
}

// saw is told the words that each event may have.
func (r *rehearsals) saw(e *core.Event, words wordSet) {
	r.seen |= words
	if e.Scene.Sentence != r.glanced || e.Detail == nil {
		return
	}
	r.glanced = nil
	if common := placeFor(r.common[:], r.values.key); common.key == r.values.key {
		common.words &= r.seen
	} else if e.Kind != core.Fail {
		*common = likeness{r.values.key, r.seen}
	}
}
