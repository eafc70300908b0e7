package trace

import (
	"strings"

	"github.com/jstep/jstep/interp"
)

// outlined is a verb's outline, with the text that its branches lie in.
type outlined struct {
	branches []Branch
	text     string
}

// wording is a verb as a branch of the largest one that is written around it. The zero wording knows no words.
type wording struct {
	outlined
	row int
	// line has the text at offset. It is the mapped sentence, or a definition.
	line       string
	offset     int
	isSentence bool
}

func (b *builder) outline(verb Value) outlined {
	known, ok := b.outlines[verb]
	if !ok {
		known = outlined{verb.outline(), verb.phrasing()}
		if len(b.outlines) < mostOpened*mostOpened {
			b.outlines[verb] = known
		}
	}
	return known
}

// wordingAt returns that of a verb which some words gave. If they are not its own, as with a defined adverb, it has a line to itself.
func (b *builder) wordingAt(verb Value, site interp.Site, isSentence bool) wording {
	w := wording{outlined: b.outline(verb)}
	w.line = w.text
	if at := strings.Index(site.Text[site.Start:site.End], w.text); at >= 0 {
		w.line, w.offset, w.isSentence = site.Text, site.Start+at, isSentence
	}
	return w
}

// part returns the wording of an operand, counting from 1.
func (w wording) part(operand int) (wording, bool) {
	if w.branches == nil {
		return w, false
	}
	w.row = child(w.branches, w.row, operand)
	return w, w.row >= 0
}

func (w wording) parts() (parts []wording) {
	for part, ok := w.part(1); ok; part, ok = w.part(len(parts) + 1) {
		parts = append(parts, part)
	}
	return parts
}

func (w wording) branch() Branch { return w.branches[w.row] }

func (w wording) site() (interp.Site, bool) {
	b := w.branch()
	return interp.Site{Text: w.line, Start: w.offset + b.start, End: w.offset + b.end}, b.start < b.end && b.end <= len(w.text)
}

func (w wording) words() string {
	if site, ok := w.site(); ok {
		return wordsAt(site)
	}
	return w.branch().Text
}

// isEnclosed reports whether the part is written in parentheses.
func (w wording) isEnclosed() bool {
	site, ok := w.site()
	return ok && strings.HasSuffix(strings.TrimSpace(site.Text[:site.Start]), "(") && strings.HasPrefix(strings.TrimSpace(site.Text[site.End:]), ")")
}

// isComputed reports whether the part is a noun whose words do not just spell it.
func (w wording) isComputed() bool {
	b := w.branch()
	return b.Class == interp.Noun && b.Kind != "" && b.Kind != "gerund" && !isSamePhrase(b.Kind, b.Text) && !isLiteral(w.words())
}

func isLiteral(text string) bool { return len(interp.WordsOf(text)) == 1 && !isName(text) }

// find returns the part, at any depth, that is written as a verb is.
func (w wording) find(verb Value) (wording, bool) {
	text := verb.Words(branchWidth)
	for i := w.row + 1; i < len(w.branches) && w.branches[i].Depth > w.branch().Depth; i++ {
		if w.branches[i].Class == interp.Verb && isSamePhrase(w.branches[i].Text, text) {
			w.row = i
			return w, true
		}
	}
	return w, false
}

// plainKinds are the verbs that a reader takes in at a glance, if their operands are primitives.
var plainKinds = map[string]bool{
	"insert or table": true, "reflex or passive": true, "bond": true, "fit": true, "boolean": true, "composite item or amend": true,
}

// isPlain reports whether a verb has nothing inside that is worth a row, as +/ and 2&* have not.
func (w wording) isPlain() bool {
	for i := w.row; i == w.row || i < len(w.branches) && w.branches[i].Depth > w.branch().Depth; i++ {
		part := w
		part.row = i
		switch b := part.branch(); {
		case b.Class == interp.Noun && (part.isComputed() || b.Kind == "gerund"):
			return false
		case b.Class == interp.Noun:
		case b.Kind != "" && !plainKinds[b.Kind], i > w.row && b.Kind == "" && (isName(b.Text) || len(interp.WordsOf(b.Text)) > 1 && !strings.Contains(b.Text, "!:")):
			return false
		}
	}
	return true
}

// write gives a node the words of its wording, and their place.
func (n *node) write(w wording) {
	n.wording, n.Text = w, w.words()
	if site, ok := w.site(); ok {
		n.standAt(site, w.isSentence)
		n.reach = site
	}
}

func (n *node) standAt(site interp.Site, isSentence bool) {
	if isSentence {
		n.InSentence = site
	} else {
		n.InDefinition = site
	}
}
