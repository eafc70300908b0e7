package trace

import (
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
)

// A breakpoint that can never stop looks just like one that has not stopped yet. The texts that
// are known at a step often tell the two apart: the script, what it has loaded, and the file named.

// Breakpoint is ParseBreakpoint at the cursor. It finds the file that a line is in, and moves on from a line that has nothing to run.
func (c Cursor) Breakpoint(ctx context.Context, text string) (Breakpoint, error) {
	at := c
	for inside := true; inside && at.step.Source.Lines == nil; {
		at, inside = at.Caller()
	}
	b, err := ParseBreakpoint(text, at.step)
	if err != nil || b.kind != onLine {
		return b, err
	}
	if state, live := c.step.State(); live && b.text != "" {
		if script, found := state.FindScript(ctx, b.text); found {
			b.path = script.File
		}
	}
	for _, p := range c.passagesOf(ctx, b) {
		if line, ok := p.find(b.line); ok {
			b.line += max(0, slices.IndexFunc(p.lines[line:], hasSentence))
			break
		}
	}
	return b, nil
}

// Doubt says why a breakpoint matches nothing in what is known at the cursor, or nothing if it may match.
func (c Cursor) Doubt(ctx context.Context, b Breakpoint) string {
	_, live := c.step.State() // a replay does not know what was loaded
	switch b.kind {
	case onVerb, onAssignment:
		if live && isName(b.text) {
			return c.doubtName(b.text)
		}
	case onLine:
		if passages := c.passagesOf(ctx, b); live || passages != nil {
			return c.doubtLine(b, passages)
		}
	}
	return ""
}

func (c Cursor) doubtName(name string) string {
	simple := simpleName(name)
	locale := strings.Trim(name[len(simple):], "_")
	isWritten := func(word string) bool {
		pattern := regexp.MustCompile(`(^|[^a-zA-Z0-9])` + word + `([^a-zA-Z0-9]|$)`)
		return slices.ContainsFunc(c.knownScripts(), func(p passage) bool { return slices.ContainsFunc(p.lines, pattern.MatchString) })
	}
	hasValue := func(n Name) bool { return namesSame(n.Name, simple) }
	switch {
	case c.step.Lookup(name).Exists():
	case !isWritten(simple) && !slices.ContainsFunc(c.step.Names(), hasValue):
		return "no script so far has the name " + simple
	case strings.HasSuffix(name, "_") && locale > "9" && locale != "base" && !isWritten(locale):
		return "no script so far has the locale " + locale
	}
	return ""
}

func (c Cursor) doubtLine(b Breakpoint, passages []passage) string {
	for _, p := range passages {
		line, ok := p.find(b.line)
		switch {
		case !ok:
		case !hasSentence(p.lines[line]):
			return fmt.Sprintf("line %d has nothing to run", b.line+1)
		case !p.isLoaded && c.step.Depth == 0 && c.AtEnd():
			return filepath.Base(p.file) + " was never loaded"
		default:
			return ""
		}
	}
	switch {
	case len(passages) == 0 && (b.text == "" || c.step.Lookup(b.text).Exists()):
		return ""
	case len(passages) == 0:
		return "no file or definition so far is called " + b.text
	}
	p := passages[0]
	switch {
	case p.name == "":
		return fmt.Sprintf("%s ends at line %d", filepath.Base(p.file), len(p.lines))
	case p.lines == nil:
		return fmt.Sprintf("%s has no lines of its own: use verb %[1]s", b.text)
	default:
		return fmt.Sprintf("%s is lines %d to %d", b.text, p.first+1, p.first+len(p.lines))
	}
}

func hasSentence(line string) bool {
	line = strings.TrimSpace(line)
	return line != "" && line != ")" && line != ":" && line != "}}" && !strings.HasPrefix(line, "NB.")
}

// passage is a script, or the body of a definition in one.
type passage struct {
	file, name string
	lines      []string
	first      int // in the file
	isLoaded   bool
}

// find returns where a breakpoint's line is among the passage's own.
func (p passage) find(line int) (int, bool) {
	if line >= p.first && line < p.first+len(p.lines) {
		return line - p.first, true
	}
	return line, p.name != "" && line < len(p.lines)
}

func (c Cursor) knownScripts() []passage {
	top := c.Top().Entry().Source
	scripts := []passage{{file: top.File, lines: top.Lines, isLoaded: true}}
	if state, live := c.step.State(); live {
		for _, script := range state.Scripts() {
			scripts = append(scripts, passage{file: script.File, lines: linesOf(script), isLoaded: true})
		}
	}
	return scripts
}

func linesOf(script interp.Script) []string {
	return strings.Split(strings.TrimSuffix(script.Text, "\n"), "\n")
}

// passagesOf returns what a line breakpoint may lie in.
func (c Cursor) passagesOf(ctx context.Context, b Breakpoint) (passages []passage) {
	if b.lines != nil {
		return []passage{{lines: b.lines, isLoaded: true}}
	}
	if b.text == "" {
		b.text = b.file
	}
	for _, script := range c.knownScripts() {
		if b.namesFile(script.file) {
			passages = append(passages, script)
		}
		passages = append(passages, script.definitions(b.text)...)
	}
	if state, live := c.step.State(); live && b.path != "" && passages == nil {
		if script, found := state.FindScript(ctx, b.path); found {
			passages = append(passages, passage{file: script.File, lines: linesOf(script)})
		}
	}
	return passages
}

// definitions returns the bodies of what a script is seen to assign to a name. A tacit one has no lines.
func (p passage) definitions(name string) (bodies []passage) {
	if !isName(name) {
		return nil
	}
	assignment := regexp.MustCompile(`^\s*` + simpleName(name) + `(_[a-zA-Z0-9]*_)?\s*=[.:]`)
	for i, line := range p.lines {
		if !assignment.MatchString(line) {
			continue
		}
		body := passage{p.file, name, p.lines[i:][:interp.SentenceLength(p.lines[i:])], i, true}
		_, opening, isDirect := strings.Cut(line, "{{")
		switch {
		case len(body.lines) > 1 && (!isDirect || strings.TrimSpace(opening) == "" || opening[0] == ')'):
			body.lines, body.first = body.lines[1:], i+1
		case !isDirect && !strings.Contains(line, "'"):
			body.lines = nil
		}
		if last := len(body.lines) - 1; last > 0 && !hasSentence(body.lines[last]) {
			body.lines = body.lines[:last]
		}
		bodies = append(bodies, body)
	}
	return bodies
}
