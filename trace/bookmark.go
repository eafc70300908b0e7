package trace

import (
	"context"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
)

// bookmark is a position in one level, told so that it can be found again after the program has been edited.
type bookmark struct {
	step Step
	// pass counts the times that the step's line has begun, and offset the steps since the last.
	pass, offset int
	// callee is the verb that the step is about to apply, if the position lies inside it. It has been applied calls times in this pass.
	callee string
	calls  int
}

const calleeWidth = 200

// A for. loop on one line does not start that line again, but for a bookmark each of its passes does.

func (s Step) startsPass() bool {
	return s.startsLine() || strings.HasPrefix(s.controlWord(), "for") && s.beginsPass(s.spot())
}

func (t *turn) startsPass() bool { return t.startsLine || t.Kind == interp.Control && t.Decision == "" }

// bookmarks returns one for each call of the stack.
func (c Cursor) bookmarks(ctx context.Context) (marks []bookmark, err error) {
	for _, call := range c.Calls() {
		mark := bookmark{step: call.at().step}
		if mark.step.Depth < c.step.Depth {
			mark.callee = mark.step.pending.Line(calleeWidth)
		}
		if mark.step.Source.Lines != nil {
			err = mark.count(ctx, *call.at())
		}
		if err != nil {
			return nil, err
		}
		marks = append(marks, mark)
	}
	return marks, nil
}

func (m *bookmark) count(ctx context.Context, c Cursor) error {
	isOnLine := func(source interp.Source) bool {
		return source.Line == m.step.Source.Line && source.File == m.step.Source.File
	}
	isStart := func(s Step) bool {
		if m.applies(s) {
			m.calls++
		}
		return isOnLine(s.Source) && s.startsPass()
	}
	start, err := c, error(nil)
	if !isStart(c.step) && c.step.Index > 0 {
		start, err = c.Scan(ctx, -1, isStart)
	}
	if err != nil || !isOnLine(start.step.Source) || !start.step.startsPass() {
		return err
	}
	m.offset = m.step.Index - start.step.Index
	if m.step.Depth == 0 { // a script has no loop
		m.pass = 1
		return nil
	}
	passes := 1
	err = c.skim(ctx, noEvent, func(t *turn) bool {
		if t.Index < start.step.Index && t.startsPass() && isOnLine(t.Source) {
			passes++
		}
		return t.Index < start.step.Index
	})
	if err == nil {
		m.pass = passes
	}
	return err
}

func (m *bookmark) applies(s Step) bool {
	return m.callee != "" && s.pending.Exists() && s.pending.Line(calleeWidth) == m.callee
}

// follow goes from the first step of a trace to the bookmarks' position, or as near as it can, and reports whether it got to their line.
func (c Cursor) follow(ctx context.Context, marks []bookmark) (_ Cursor, found bool) {
	for i, mark := range marks {
		var isEdited bool
		c, found, isEdited = mark.find(ctx, c)
		hasLines := func(m bookmark) bool { return m.step.Source.Lines != nil }
		// After an edit, the line's start says more than the inside of one of its primitives.
		if !found || isEdited && !slices.ContainsFunc(marks[i+1:], hasLines) {
			return c, found
		}
		c = mark.advance(ctx, c)
		if mark.callee == "" {
			break
		}
		inner, err := c.IntoNext(ctx)
		if err != nil || !mark.applies(c.step) {
			return c, false
		}
		c = inner
	}
	return c, true
}

// find goes from the start of a level to the start of the bookmark's pass through its line, or else of the last such pass.
func (m bookmark) find(ctx context.Context, start Cursor) (at Cursor, found, _ bool) {
	old := m.step.Source
	if old.Lines == nil {
		index := m.step.Index
		if m.step.Kind == interp.Leave {
			index = lastStep
		}
		at, err := start.Seek(ctx, index)
		return at, err == nil, false
	}
	var lines []string
	var isEdited bool
	line, passes, latest := 0, 0, 0
	err := start.skim(ctx, noEvent, func(t *turn) bool {
		if t.Source.File != old.File {
			return true
		}
		if !sameListing(lines, t.Source.Lines) {
			lines = t.Source.Lines
			line, isEdited = editedLine(old.Lines, lines, old.Line)
		}
		if t.startsPass() && (t.Source.Line == line || start.step.Depth == 0 && t.Source.Line > line) {
			passes, latest = passes+1, t.Index
			isEdited = isEdited || t.Source.Line > line
		}
		return passes < max(m.pass, 1)
	})
	if err != nil {
		count, _ := start.Count()
		at, _ = start.Seek(ctx, count-1)
		return at, false, false
	}
	found = passes >= max(m.pass, 1)
	at = start
	if !found {
		at, err = start.End(ctx)
	}
	if found || err == nil && at.step.Err == nil && at.step.Depth > 0 {
		at, err = at.Seek(ctx, latest)
	}
	return at, found && err == nil, isEdited
}

// advance goes from the start of the line to the bookmark's call or step, and stays if the line no longer gets there.
func (m bookmark) advance(ctx context.Context, start Cursor) Cursor {
	if m.offset == 0 {
		return start
	}
	calls, hasLeft := 0, false
	at, _ := start.Scan(ctx, 1, func(s Step) bool {
		if m.applies(s) {
			calls++
		}
		hasLeft = s.Err == nil && (s.startsPass() || s.Source.Lines == nil)
		return hasLeft || m.callee == "" && s.Index == start.step.Index+m.offset || m.callee != "" && calls == m.calls
	})
	if hasLeft {
		return start
	}
	return at
}

// editedLine returns where a line stands after an edit: on the nearest line with the same text or, if it was changed itself, in its old place.
func editedLine(before, after []string, line int) (_ int, isEdited bool) {
	head, tail, shorter := 0, 0, min(len(before), len(after))
	for head < shorter && before[head] == after[head] {
		head++
	}
	for head+tail < shorter && before[len(before)-1-tail] == after[len(after)-1-tail] {
		tail++
	}
	switch {
	case line < head:
		return line, false
	case line >= len(before)-tail:
		return line + len(after) - len(before), false
	}
	for distance := range max(len(before), len(after)) {
		for _, moved := range []int{line + distance, line - distance} {
			if moved >= head && moved < len(after)-tail && after[moved] == before[line] {
				return moved, false
			}
		}
	}
	return max(0, min(line, max(head, len(after)-tail-1), len(after)-1)), true
}
