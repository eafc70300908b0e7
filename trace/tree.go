package trace

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
)

// Branch is one row of the outline of a tacit verb.
type Branch struct {
	Depth int
	Class interp.Class
	// Text is the part on one line, in the words that it was written with. Kind says how it is
	// built, such as "fork" or "atop", or what a noun's words came to.
	Text, Kind string
	// Running marks the part that the step is in or has just come back from.
	Running bool
	// Result is the part's latest result so far.
	Result Value

	// start and end are bytes of the whole verb's phrasing. They are equal if the part is not there.
	start, end int
}

const (
	maxBranches = 200
	branchWidth = 80
	// resultMemory is how far back a level is searched for the results of its parts.
	resultMemory = 16
)

// outline lists the value and its parts, each part after its parent.
func (v Value) outline() []Branch {
	if v.saved != nil {
		return slices.Clone(v.shownSaved().outline)
	}
	return appendBranches(nil, v.shownLive().Phrasing(MaxLine), 0)
}

// phrasing returns the text within which the branches of the value's outline lie.
func (v Value) phrasing() string {
	switch {
	case v.ownWords() != "":
		return v.ownWords()
	case v.saved != nil:
		return v.shownSaved().line
	}
	return v.shownLive().Line(MaxLine)
}

func newBranch(p interp.Phrasing, depth int) Branch {
	row := Branch{Depth: depth, Class: p.Value.Class(), Text: cut(oneLine(p.Text), branchWidth)}
	if p.Start >= 0 {
		row.start, row.end = p.Start, p.Start+len(p.Text)
	}
	if row.Class == interp.Noun && row.Text != p.Value.Line(branchWidth) {
		row.Kind = brief(Value{live: p.Value})
	}
	return row
}

func appendBranches(rows []Branch, whole interp.Phrasing, depth int) []Branch {
	if len(rows) == maxBranches {
		return rows
	}
	row, parts := newBranch(whole, depth), whole.Parts(MaxLine)
	if len(parts) > 0 {
		row.Kind = whole.Value.Info().Summary
	}
	if len(parts) > 0 && row.Class == interp.Noun && depth > 0 {
		row.Text, row.Kind = "", "gerund" // its verbs say more than the boxes that stand for them
	}
	rows = append(rows, row)
	for _, part := range parts {
		// Any boxed word could be read as a gerund, but these operators take their nouns as data.
		if operator := whole.Value.Info().Operator; part.Value.Class() != interp.Noun || operator != "" && operator != "&" {
			rows = appendBranches(rows, part, depth+1)
		} else if len(rows) < maxBranches {
			rows = append(rows, newBranch(part, depth+1))
		}
	}
	return rows
}

// child returns the row of a part of the branch at a row, counting parts from 1, or -1.
func child(rows []Branch, parent, operand int) int {
	for i := parent + 1; parent >= 0 && operand > 0 && i < len(rows) && rows[i].Depth > rows[parent].Depth; i++ {
		if rows[i].Depth == rows[parent].Depth+1 {
			operand--
			if operand == 0 {
				return i
			}
		}
	}
	return -1
}

// Tree returns the outline of the largest tacit verb that the cursor is inside, with
// the running part marked and the results so far. It is nil at the top level.
func (c Cursor) Tree() []Branch { return c.tree(false) }

// ExpandedTree is Tree with the parts of each named tacit verb listed under its name.
func (c Cursor) ExpandedTree() []Branch { return c.tree(true) }

func (c Cursor) tree(expanded bool) []Branch {
	if c.Entry().Application == nil {
		return nil
	}
	chain := []Cursor{c} // innermost first
	for len(chain) < maxBranches {
		inner := chain[len(chain)-1]
		caller, _ := inner.Caller()
		call := caller.step.Application
		if call == nil || len(inner.Entry().Application.Via) > 0 || call.Operand == 0 && !call.isCell() {
			break
		}
		chain = append(chain, caller)
	}
	root := chain[len(chain)-1].Precise(c.precise).Entry()
	rows, at := root.Application.Operator.outline(), 0
	for i := len(chain) - 1; i >= 0; i-- {
		rows, at = chain[i].Precise(c.precise).annotate(rows, at)
	}
	rows[at].Running = true
	if expanded {
		rows = expandNames(rows, root)
	}
	nameByValence(rows, 0, root.Application.Valence())
	return rows
}

// expandNames puts the outline of what each name holds in its place. A name is not expanded within itself.
func expandNames(rows []Branch, at Step) []Branch {
	var open []Branch // the names around the row
	for i := 0; i < len(rows) && len(rows) < maxBranches; i++ {
		row := rows[i]
		open = slices.DeleteFunc(open, func(b Branch) bool { return b.Depth >= row.Depth })
		if row.Class == interp.Noun || slices.ContainsFunc(open, func(b Branch) bool { return b.Text == row.Text }) {
			continue
		}
		held := at.Lookup(row.Text)
		if !held.Exists() || held.Class() == interp.Noun || held.Info().Standard {
			continue
		}
		parts := held.outline()
		for j := range parts {
			parts[j].Depth += row.Depth + 1
		}
		rows[i].Kind = nameKind
		rows, open = slices.Insert(rows, i+1, parts...), append(open, row)
	}
	return rows
}

// nameKind is the kind of a name whose value is the branch below it.
const nameKind = "name"

func (a *Application) isCell() bool {
	return a.Role == interp.CellRole || a.Role == interp.FillCellRole || a.Role == storedCell || a.Role == unstoredCell
}

// annotate writes the results that a level has had so far beside its parts, and returns the row that it is at.
func (c Cursor) annotate(rows []Branch, row int) ([]Branch, int) {
	at := row
	for i := max(0, c.step.Index-resultMemory); i <= c.step.Index; i++ {
		s, ok := c.Peek(i)
		at = row
		if !ok || s.Application == nil {
			continue
		}
		if s.Kind != interp.Enter && s.Kind != interp.Leave {
			rows, at = rowOf(rows, row, s.Application)
		}
		if at != row || s.Kind == interp.Leave {
			rows[at].Result = s.Result
		}
	}
	return rows, at
}

// rowOf finds the row of a call among the parts of the verb that makes it.
// A verb that is none of them, such as an inverse, gets a row after them.
func rowOf(rows []Branch, caller int, call *Application) ([]Branch, int) {
	if part := child(rows, caller, call.Operand); part >= 0 {
		return rows, part
	}
	if branch := child(rows, child(rows, caller, 1), call.Index+1); call.Role == chosenBranch && branch >= 0 {
		return rows, branch
	}
	text, end := call.Operator.Words(branchWidth), caller
	for ; end < len(rows) && (end == caller || rows[end].Depth > rows[caller].Depth); end++ {
		if end == caller && call.isCell() || end > caller && isSamePhrase(rows[end].Text, text) {
			return rows, end
		}
	}
	return slices.Insert(rows, end, Branch{Depth: rows[caller].Depth + 1, Class: interp.Verb, Text: text, Kind: call.Role}), end
}

// isSamePhrase reports whether two texts differ only in spaces and parentheses.
func isSamePhrase(a, b string) bool { return withoutSpacing.Replace(a) == withoutSpacing.Replace(b) }

var withoutSpacing = strings.NewReplacer(" ", "", "(", "", ")", "")
