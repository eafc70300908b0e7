package interp

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/pack"
	"github.com/jstep/jstep/interp/internal/represent"
)

// Packer turns values into bytes, exactly. Values that are nearly alike share nearly all their pieces,
// so a version of an array costs about what has changed in it. A Packer is for one goroutine.
type Packer struct {
	nouns *pack.Packer
	forms pack.Memo[core.Form]
	// references are those of the verbs that were packed lately, since each step packs the stack's again.
	references map[*core.Verb]string
	driver     core.Driver
}

// NewPacker returns a packer that gives each new piece to keep, which copies it and returns its number. Numbers rise from 1.
func NewPacker(keep func(piece []byte) int) *Packer {
	return &Packer{nouns: pack.NewPacker(keep), references: map[*core.Verb]string{}, driver: core.DriverOf(new(core.Thread))}
}

// Pack returns a value as a few bytes, with about how many atoms it has at all depths.
// It reports false for one that is nested too deeply.
func (p *Packer) Pack(v Value) (packed Packed, atoms int, ok bool) {
	var noun pack.Noun
	var references string
	failure := p.driver.Guard(func() { noun, references = p.pack(v.value), p.referencesOf(v.value) })
	return Packed{Data: noun.Bytes, IsNoun: v.Class() == Noun, Style: styleOf(v.settings.Style), References: references}, noun.Weight, failure == nil
}

func (p *Packer) pack(value core.Value) pack.Noun {
	form := core.FormOf(value)
	if form == nil {
		return p.nouns.Pack(value.(*array.Array))
	}
	packed, known := p.forms.Get(form)
	if !known {
		packed = p.nouns.Pack(represent.Structure(value))
		p.forms.Put(form, packed)
	}
	return packed
}

func (p *Packer) referencesOf(value core.Value) string {
	const mostKept = 256
	verb, isVerb := value.(*core.Verb)
	if !isVerb || verb.Primitive != nil {
		return ""
	}
	references, known := p.references[verb]
	if !known {
		if len(p.references) == mostKept {
			clear(p.references)
		}
		references = represent.References(verb)
		p.references[verb] = references
	}
	return references
}
