package trace

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
)

// reader builds a trace from records. It trusts none of them: whatever the
// panes and the exports rely on in a live trace is checked here.
type reader struct {
	trace   *Trace
	closed  bool
	problem string

	values    []*savedValue
	sentences []*Sentence
	listings  [][]string
	scopes    []*savedNames
	printed   *output.Log
	levels    []*savedRun
	steps     int
}

// maxSavedDepth is above the interpreter's own limit on nested calls.
const maxSavedDepth = 200_000

func (r *reader) check(ok bool, problem string) bool {
	if !ok && r.problem == "" {
		r.problem = problem
	}
	return r.problem == ""
}

func (r *reader) add(record fileRecord) {
	if !r.check(!r.closed && (r.trace == nil) == (record.Header != nil), "the records are out of order") {
		return
	}
	switch {
	case record.Header != nil:
		root := new(savedRun)
		r.levels = []*savedRun{root}
		script := interp.Script{File: record.Header.File, Text: string(record.Header.Text)}
		r.trace = &Trace{script: script, root: root, top: root, depth: max(record.Header.Depth, AllDepths), rounded: !record.Header.Exact}
	case record.Value != nil:
		r.values = append(r.values, r.newValue(record.Value))
	case record.Sentence != nil:
		r.sentences = append(r.sentences, r.newSentence(record.Sentence))
	case record.Listing != nil:
		lines := make([]string, len(record.Listing.Lines))
		for i, line := range record.Listing.Lines {
			lines[i] = string(line)
		}
		r.listings = append(r.listings, lines)
	case record.Scope != nil:
		r.scopes = append(r.scopes, r.newScope(record.Scope))
	case record.Step != nil:
		r.addStep(record.Step)
	default:
		r.closed = r.check(record.Steps == r.steps && r.steps > 0 && len(r.levels) == 1, "steps are missing")
	}
}

// numbered returns an earlier record, or the zero value for number 0.
func numbered[T *savedValue | *Sentence | []string | *savedNames](r *reader, records []T, number int) (record T) {
	if r.check(number >= 0 && number <= len(records), "a record refers to one that is not there") && number > 0 {
		return records[number-1]
	}
	return record
}

func (r *reader) value(number int) Value { return Value{saved: numbered(r, r.values, number)} }

func (r *reader) class(name string) interp.Class {
	for class := interp.Mark; class <= interp.RightParen; class++ {
		if class.String() == name {
			return class
		}
	}
	r.check(false, "a part of speech is unknown")
	return interp.Mark
}

func (r *reader) span(start, end, length int) {
	r.check(0 <= start && start <= end && end <= length, "a position lies outside its text")
}

func (r *reader) newValue(v *fileValue) *savedValue {
	safe := interp.Visible
	value := &savedValue{class: r.class(v.Class), line: safe(v.Line), views: map[interp.Display]*textView{}}
	value.info = interp.Info{
		Summary: safe(v.Summary), Type: safe(v.Type), Shape: v.Shape, Ranks: safe(v.Ranks), Monad: safe(v.Monad),
		Dyad: safe(v.Dyad), Help: safe(v.Help), Name: safe(v.Name), Operator: safe(v.Operator),
		Primitive: v.Primitive, Explicit: v.Explicit, Pure: v.Pure, Standard: v.Standard, Element: safe(v.Element),
	}
	value.precise, value.sentence, value.rounded = numbered(r, r.values, v.Precise), value.line, r.trace.rounded
	if v.Sentence != nil {
		value.sentence = safe(*v.Sentence)
	}
	r.check(value.precise == nil || len(value.precise.outline) == len(v.Outline), "a value changes with its digits")
	for _, display := range displays {
		if rows, ok := v.Views[display.String()]; ok || display == interp.Linear {
			value.views[display] = newTextView(rows)
		}
	}
	for i, b := range v.Outline {
		r.check(0 <= b.Depth && b.Depth <= i && i < maxBranches, "an outline is no tree")
		value.outline = append(value.outline, Branch{Depth: b.Depth, Class: r.class(b.Class), Text: safe(b.Text), Kind: safe(b.Kind)})
	}
	return value
}

func (r *reader) newSentence(s *fileSentence) *Sentence {
	sentence, end := &Sentence{Text: string(s.Text)}, int32(0)
	for _, word := range s.Words {
		r.check(word.Start >= end, "the words of a sentence overlap")
		r.span(int(word.Start), int(word.End), len(s.Text))
		sentence.Words = append(sentence.Words, interp.Word{Start: word.Start, End: word.End, Class: r.class(word.Class), IsName: word.IsName})
		end = word.End
	}
	return sentence
}

func (r *reader) newScope(s *fileScope) *savedNames {
	scope := &savedNames{base: numbered(r, r.scopes, s.Base), current: interp.Visible(s.Locale)}
	for _, name := range s.Names {
		scope.names = append(scope.names, Name{Name: interp.Visible(name.Name), Value: r.value(name.Value), Private: name.Private, Inherited: name.Inherited})
	}
	return scope
}

func (r *reader) addStep(f *fileStep) {
	level := r.levelAt(f.Depth)
	if level == nil {
		return
	}
	r.print(f.Printed, f.Pictures)
	s := &savedStep{
		words: numbered(r, r.sentences, f.Sentence), visible: savedScope{numbered(r, r.scopes, f.Scope), r.printed},
		told: interp.Visible(f.Account), display: f.Shown,
	}
	s.Step = Step{
		Kind: r.kind(f.Kind), Index: len(level.steps), Depth: f.Depth, Rule: interp.NoRule, Next: interp.NoRule,
		Queued: f.Queued, Source: r.source(f.Source), Result: r.value(f.Result), Assigned: f.Assigned,
		Err: r.failure(f.Error), Note: interp.Visible(f.Note), pending: r.value(f.Pending), record: s,
	}
	before := &savedStep{Step: Step{Next: interp.NoRule}}
	if s.Index > 0 {
		before = level.steps[s.Index-1]
	}
	if f.Call != nil {
		r.application(s, f.Call)
	}
	s.entry = before.entry
	if s.Index == 0 {
		s.entry = s.Application
	}
	for _, term := range f.Terms {
		s.spelled = append(s.spelled, cut(interp.Visible(term), MaxLine))
	}
	r.parse(s, before, f)
	r.checkShape(s, before)
	level.steps = append(level.steps, s)
	r.steps++
}

func (r *reader) print(text string, pictures []filePicture) {
	line := 0
	for _, p := range pictures {
		if err := p.Picture.Check(); err != nil {
			r.check(false, err.Error())
			return
		}
		for ; line <= p.Line; line++ {
			before, after, found := strings.Cut(text, "\n")
			if !r.check(found, "a picture lies outside the output") {
				return
			}
			if line < p.Line {
				r.printed = r.printed.Print(before + "\n")
			}
			text = after
		}
		r.printed = r.printed.Draw(p.Picture)
	}
	r.printed = r.printed.Print(text)
}

// levelAt returns the level that a step of the depth belongs to, opening it if it is one deeper than the last.
func (r *reader) levelAt(depth int) *savedRun {
	if !r.check(0 <= depth && depth <= min(len(r.levels), maxSavedDepth), "a step is too deep") {
		return nil
	}
	if depth == len(r.levels) {
		above := r.levels[depth-1].steps
		if !r.check(len(above) > 0 && above[len(above)-1].pending.Exists(), "a step lies inside no application") {
			return nil
		}
		above[len(above)-1].below = new(savedRun)
		r.levels = append(r.levels, above[len(above)-1].below)
	}
	r.levels = r.levels[:depth+1]
	return r.levels[depth]
}

func (r *reader) kind(name string) interp.Kind {
	for kind := interp.Begin; kind <= interp.Fail; kind++ {
		if kind.String() == name {
			return kind
		}
	}
	r.check(false, "a kind of step is unknown")
	return interp.Begin
}

func (r *reader) source(f *fileSource) interp.Source {
	if f == nil {
		return interp.Source{}
	}
	lines := numbered(r, r.listings, f.Listing)
	if r.check(0 <= f.Line && f.Line < len(lines), "a line lies outside its source") {
		r.span(f.Start, f.End, len(lines[f.Line]))
	}
	return interp.Source{
		Lines: lines, Line: f.Line, Start: f.Start, End: f.End,
		File: f.File, FileLine: f.FileLine, Definitions: f.Definitions, Standard: f.Standard,
	}
}

func (r *reader) failure(f *fileError) *interp.Error {
	if f == nil {
		return nil
	}
	e := &interp.Error{Name: f.Name, Message: f.Message, Hints: f.Hints, Verb: f.Verb, X: f.X, Y: f.Y, Exit: f.Exit, Status: f.Status}
	for _, site := range f.Sites {
		r.span(site.Start, site.End, len(site.Text))
		e.Sites = append(e.Sites, interp.Site{Text: string(site.Text), Start: site.Start, End: site.End, File: site.File, Line: site.Line})
	}
	return e
}

func (r *reader) application(s *savedStep, f *fileCall) {
	a := &Application{
		Operator: r.value(f.Operator), X: r.value(f.X), Y: r.value(f.Y), XFrame: f.XFrame, YFrame: f.YFrame,
		Homes: f.Homes, Role: interp.Visible(f.Role), Operand: f.Operand, Index: f.Index, Of: f.Of, step: &s.Step,
	}
	r.check(a.Operator.Exists() && len(a.Operator.saved.outline) > 0, "a call has no verb")
	r.check(f.XFrame >= 0 && f.YFrame >= 0 && (a.Y.Exists() || f.XFrame == 0 && f.YFrame == 0), "a frame has no argument")
	for _, name := range f.Via {
		a.Via = append(a.Via, interp.Visible(name))
	}
	s.Application, s.pointers = a, &Marks{X: r.rect(f.XMark), Y: r.rect(f.YMark)}
	for _, fill := range f.Fill {
		s.pointers.Fill = append(s.pointers.Fill, r.rect(fill))
	}
}

func (r *reader) rect(f fileRect) interp.Rect {
	r.check(slices.Min(f[:]) >= 0 && slices.Max(f[:]) <= maxFileBytes, "a mark lies outside its value")
	return interp.Rect{Top: f[0], Left: f[1], Rows: f[2], Columns: f[3]}
}

// parse rebuilds the queue, the stack and the rules.
func (r *reader) parse(s, before *savedStep, f *fileStep) {
	words := 0
	if s.words != nil {
		words = len(s.words.Words)
	}
	kept := f.Keep == 0 || s.words == before.words && f.Keep <= before.Height && f.Keep >= before.Height-4
	if !r.check(f.Keep >= 0 && kept && 0 <= f.Queued && f.Queued <= words, "a stack does not follow from the one before") {
		return
	}
	s.Height = f.Keep + len(f.Push)
	if f.Keep > 0 {
		s.top = before.top
		for range before.Height - f.Keep {
			s.top = s.top.below
		}
	}
	for _, item := range slices.Backward(f.Push) {
		r.span(item.First, item.Last, words-1)
		r.check(s.top == nil || item.Last < s.top.First, "the items of a stack overlap")
		s.top = &savedItem{Item{r.class(item.Class), r.value(item.Value), item.First, item.Last, item.Made}, s.top}
	}
	if next := f.Next; next != nil {
		r.check(0 <= next[0] && next[0] <= int(interp.ParenRule) && next[2] < 4, "a rule is unknown")
		r.check(next[0] < int(interp.AssignRule) || next[2]-next[1] == 2, "a rule has the wrong operands")
		r.span(next[1], next[2], s.Height-1)
		s.Next, s.NextFirst, s.NextLast = interp.Rule(next[0]), next[1], next[2]
	}
	if s.Kind == interp.Fire {
		s.Rule = before.Next
	}
}

// checkShape makes sure that a step has what its kind promises.
func (r *reader) checkShape(s, before *savedStep) {
	parsing, applying := s.words != nil, s.Application != nil
	complete := map[interp.Kind]bool{
		interp.Begin:   parsing && !applying,
		interp.Move:    parsing && !applying && s.Height > 0,
		interp.Fire:    parsing && !applying && before.Next != interp.NoRule && s.Height > before.NextFirst,
		interp.Enter:   applying && s.Index == 0,
		interp.Call:    applying,
		interp.Return:  applying && s.Result.Exists(),
		interp.Leave:   applying && s.Result.Exists(),
		interp.Control: s.Source.Lines != nil,
		interp.Fail:    true,
	}[s.Kind]
	r.check(complete && s.visible.changes != nil && (s.Kind == interp.Fail) == (s.Err != nil), "a step is incomplete")
	r.check((s.Depth > 0 && s.Index == 0) == (s.Kind == interp.Enter) && (s.Depth > 0 || !applying), "a level starts wrongly")
	r.check(before.Next == interp.NoRule || s.words == before.words && (s.Kind == interp.Fire || s.Kind == interp.Fail),
		"a rule that matches does not fire")
}
