package tui

import (
	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/themes"
	"github.com/jstep/jstep/tui/internal/draw"
)

// inks are a theme's styles.
type inks struct {
	noun, verb, adverb, conjunction draw.Ink
	consumed, changed, match        draw.Ink
	selected, fill, error           draw.Ink
	faint, border, focus, title     draw.Ink
}

func inksOf(t themes.Theme) inks {
	return inks{
		draw.InkOf(t.Noun), draw.InkOf(t.Verb), draw.InkOf(t.Adverb), draw.InkOf(t.Conjunction),
		draw.InkOf(t.Consumed), draw.InkOf(t.Changed), draw.InkOf(t.Match),
		draw.InkOf(t.Selected), draw.InkOf(t.Fill), draw.InkOf(t.Error),
		draw.InkOf(t.Faint), draw.InkOf(t.Border), draw.InkOf(t.Focus), draw.InkOf(t.Title),
	}
}

func (i inks) of(class interp.Class) draw.Ink {
	switch class {
	case interp.Noun:
		return i.noun
	case interp.Verb:
		return i.verb
	case interp.Adverb:
		return i.adverb
	case interp.Conjunction:
		return i.conjunction
	case interp.Mark:
		return i.faint
	}
	return draw.Plain
}

func (i inks) ofBox() draw.BoxInks {
	return draw.BoxInks{Border: i.border, Focus: i.focus, Title: i.title, Footnote: i.faint}
}
