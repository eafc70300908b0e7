package trace

import (
	"fmt"
	"path/filepath"

	"github.com/jstep/jstep/interp"
)

// Call is an entry of the call stack: a level, at the step that it has got to.
type Call struct {
	// A caller has only its depth, and the nearest place below it that was at hand.
	own     *Cursor
	below   *place
	depth   int
	precise bool
}

func (c Call) at() *Cursor {
	if c.below != nil {
		return c.below.outTo(c.depth + 1).caller()
	}
	return c.own
}

// Calls returns the call stack, from the top level to the cursor's own, so that each is at the index of its depth.
func (c Cursor) Calls() []Call {
	calls := make([]Call, c.step.Depth+1)
	depth := c.step.Depth
	calls[depth] = Call{own: &c, precise: c.precise}
	for p := c.place; !p.isTop(); p = p.atHand() {
		for outer := p.atHand().depth(); depth > outer; {
			depth--
			calls[depth] = Call{below: p, depth: depth, precise: c.precise}
		}
	}
	return calls
}

// InDefinition reports whether the cursor is inside an explicit definition or a loaded script, however deeply.
func (c Cursor) InDefinition() bool {
	return c.place.isCalledInDefinition || c.step.Depth > 0 && (c.step.Source.Lines != nil || c.place.entry.hasOwnNames())
}

// callerAt returns the cursor or the one of its callers that has a depth.
func (c Cursor) callerAt(depth int) Cursor {
	depth = max(depth, 0)
	if depth >= c.step.Depth {
		return c
	}
	return *c.place.outTo(depth + 1).caller()
}

// Step returns the step that the call has got to, as it was then.
func (c Call) Step() Step { return c.at().step.withDigits(c.precise) }

// Phrase returns the call as J, such as "down 7777", with each value but the name cut to width. The top level is its script.
func (c Call) Phrase(width int) string {
	entry := c.at().place.entry.withDigits(c.precise).Application
	switch {
	case entry == nil && c.at().step.Source.File != "":
		return interp.Visible(filepath.Base(c.at().step.Source.File))
	case entry == nil:
		return "sentence"
	}
	phrase, longest := entry.phrase(speller{nil, width, c.at().nameOf}), width
	for i, term := range phrase {
		if len(entry.Via) > 0 && term.Text == entry.Via[0] {
			longest = max(longest, len(term.Text))
		} else {
			phrase[i].Text = cut(term.Text, width)
		}
	}
	return phrase.Line(longest)
}

// Place says where the call has got to: a line, or a part of a tacit verb such as "cell 2 of 6".
func (c Call) Place() string {
	switch s := c.at().step; {
	case s.Source.Standard:
		return "library"
	case s.HasSource():
		return fmt.Sprintf("line %d", s.LineNumber(s.Source.Line))
	case s.Application != nil && s.Kind != interp.Enter && s.Kind != interp.Leave:
		return s.Application.Label()
	}
	return ""
}

// Name is Phrase and Place in a few words, for where there is no room for both.
func (c Call) Name(width int) string {
	entry := c.at().Entry().Application
	switch {
	case entry == nil && c.at().step.Source.File != "":
		return c.Place()
	case entry == nil:
		return c.Phrase(width)
	}
	name := entry.Operator.Words(width)
	if len(entry.Via) > 0 {
		name = c.Phrase(width / 2)
	}
	if call := c.at().place.caller().step.Application; call != nil && (call.Of != 0 || call.Role == interp.FillCellRole) {
		return name + " (" + call.Label() + ")"
	}
	return name
}

// HasSource reports whether the step is on a line of a script or a definition, rather than in a lone sentence.
func (s Step) HasSource() bool {
	return s.Source.Lines != nil && (s.Depth > 0 || s.Source.File != "" || len(s.Source.Lines) > 1)
}

// SourceName names the step's definition, and its file too unless that is the script being debugged.
func (s Step) SourceName(script interp.Script) string {
	return sourceName(s.Source, s.ownName(), script)
}

// ownName is owner, unless that is the library's.
func (s Step) ownName() string {
	if s.owner() == "" || s.entry.Operator.Info().Standard {
		return ""
	}
	return s.owner()
}

func sourceName(source interp.Source, calledAs string, script interp.Script) string {
	switch {
	case source.File == "" || calledAs != "" && source.File == script.File:
		return calledAs
	case calledAs == "":
		return filepath.Base(source.File)
	}
	return calledAs + " · " + filepath.Base(source.File)
}
