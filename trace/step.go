package trace

import (
	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
)

// Step is one event, with everything as it stands afterwards.
type Step struct {
	Kind interp.Kind
	// Index numbers the step within its level, from 0, and Depth counts the applications around it.
	Index, Depth int
	// Rule is the rule that fired, and Next the one that matches now. Either may be NoRule.
	Rule, Next interp.Rule
	// NextFirst and NextLast are the stack positions that Next will consume.
	NextFirst, NextLast int
	// Queued counts the words in the queue and Height the items on the stack, the mark included.
	Queued, Height int
	Source         interp.Source
	// Application is set for Enter, Call, Return, Leave, and a Fail in place of a Return.
	Application *Application
	// Result is set for the last step of a sentence, for Return and for Leave.
	Result Value
	// Assigned reports that the sentence ended in an assignment, so that J would not print Result.
	Assigned bool
	Err      *interp.Error
	// Note is set for a Leave or a Fail that the steps before it do not lead to, and says why.
	Note string

	pending Value        // the verb or modifier that is applied before the next step
	entry   *Application // of the level's first step
	before  *Step        // the previous step of the level, whose own before is nil
	record  record
	precise bool
}

// record is the part of a step that is costly to fetch, or that only a live one has.
type record interface {
	sentence() *Sentence
	stack(limit int) []Item
	scope() scope
	marks(precise bool) Marks
	// terms returns the step's values as J, for its formula. Nil stands for their lines.
	terms(Step) []string
	account(Step) string
	shown() string
	inside() (run, error)
}

// scope is the names and the output at a step. Scopes are equal if nothing has changed between them.
type scope interface {
	names() []Name
	lookup(name string) Value
	locale() string
	log() *output.Log
	// caughtUp returns the scope of a caller that waits for a call which has got to a step.
	caughtUp(call Step) scope
}

// Application is a verb with its arguments, or a modifier with its operands. See interp.Application.
type Application struct {
	Operator, X, Y Value
	Via, Homes     []string
	XFrame, YFrame int
	Role           string
	// Operand is the position of the operator among the caller's parts, counting from 1, or 0.
	Operand   int
	Index, Of int

	step *Step // that spells it
}

// Marks are the parts of displays that a step points at.
type Marks struct {
	// X and Y lie within the arguments of the level, and are what the current call works on.
	X, Y interp.Rect
	// Fill lies within the result.
	Fill []interp.Rect
	// XRuns and YRuns are what the call works on if that lies apart, as a key's group does. Only the first few hundred are given.
	XRuns, YRuns []interp.Rect
}

// InX returns all that is marked in x.
func (m Marks) InX() []interp.Rect { return runsOr(m.XRuns, m.X) }

// InY returns all that is marked in y.
func (m Marks) InY() []interp.Rect { return runsOr(m.YRuns, m.Y) }

func runsOr(runs []interp.Rect, whole interp.Rect) []interp.Rect {
	if runs != nil || whole == (interp.Rect{}) {
		return runs
	}
	return []interp.Rect{whole}
}

// Sentence is a line of J with the words that are parsed, the mark first.
type Sentence struct {
	Text  string
	Words []interp.Word
}

// MarkSymbol stands for the mark at the head of the queue, as in the Dictionary.
const MarkSymbol = "§"

// Word returns the text of a word, free of control characters.
func (s *Sentence) Word(i int) string {
	if i == 0 {
		return MarkSymbol
	}
	word := s.Text[s.Words[i].Start:s.Words[i].End]
	return interp.Visible(word[:min(len(word), 4*MaxLine)])
}

// Item is an item of the stack.
type Item struct {
	Class interp.Class
	// Value does not exist for punctuation and for a name that is being assigned.
	Value Value
	// First and Last are the words that the item came from, and Made is the step that made it.
	First, Last, Made int
}

// MaxStack is the most items that Step.Stack returns.
const MaxStack = 256

// Sentence returns the sentence being parsed, or nil.
func (s Step) Sentence() *Sentence { return s.record.sentence() }

// Stack returns up to limit items, from the top down.
func (s Step) Stack(limit int) []Item {
	items := s.record.stack(min(limit, MaxStack))
	for i := range items {
		items[i].Value = items[i].Value.Precise(s.precise)
	}
	return items
}

// changedItem returns the item that the step moved or made.
func (s Step) changedItem() Item { return s.Stack(s.Changed() + 1)[s.Changed()] }

// Text returns an item of the step's stack on one line.
func (s Step) Text(item Item, width int) string {
	if item.Value.Exists() {
		return item.Value.Line(width)
	}
	return cut(s.Sentence().Word(item.First), width)
}

// AsWritten is Text, but a number that is a word of the sentence keeps the digits that it was written with.
func (s Step) AsWritten(item Item, width int) string {
	if item.First == item.Last && item.Class == interp.Noun && !s.Sentence().Words[item.First].IsName {
		item.Value = item.Value.Precise(true)
	}
	return s.Text(item, width)
}

// Before returns the previous step of the level, if there is one.
func (s Step) Before() (Step, bool) {
	if s.before == nil {
		return Step{}, false
	}
	return *s.before, true
}

// Applied returns the verb or modifier whose application the step ends, if there is one.
func (s Step) Applied() Value {
	if s.before == nil {
		return Value{}
	}
	return s.before.pending.Precise(s.precise)
}

// owner returns the name by which the step's level was entered, if any.
func (s Step) owner() string {
	if s.entry == nil || s.entry.Via == nil {
		return ""
	}
	return s.entry.Via[len(s.entry.Via)-1]
}

// Operands returns the items that the step's rule consumed, or failed to, from left to right.
func (s Step) Operands() []Item {
	if s.before == nil || s.before.Next == interp.NoRule {
		return nil
	}
	return s.before.nextOperands()
}

// nextOperands returns the items that the rule which matches now is going to consume.
func (s Step) nextOperands() []Item { return s.Stack(s.NextLast + 1)[s.NextFirst:] }

// Changed returns the position of the stack item that the step put there, or -1.
func (s Step) Changed() int {
	switch {
	case s.Kind == interp.Move:
		return 0
	case s.Kind == interp.Fire && s.before != nil:
		return s.before.NextFirst
	}
	return -1
}

// Span returns the text of the step's sentence and the bytes of it that the step is about.
func (s Step) Span() (text string, start, end int) {
	sentence := s.Sentence()
	switch {
	case s.Err != nil:
		return s.errorSpan(sentence)
	case s.Kind == interp.Control:
		return s.Source.Lines[s.Source.Line], s.Source.Start, s.Source.End
	case sentence == nil:
		return "", 0, 0
	case s.isWaiting():
		operands := s.nextOperands()
		return sentence.span(operands[0], operands[len(operands)-1])
	case s.Changed() < 0:
		return sentence.Text, 0, 0
	}
	item := s.changedItem()
	return sentence.span(item, item)
}

func (s *Sentence) span(left, right Item) (text string, start, end int) {
	return s.Text, int(s.Words[left.First].Start), int(s.Words[right.Last].End)
}

func (s Step) errorSpan(sentence *Sentence) (text string, start, end int) {
	if operands := s.Operands(); operands != nil && sentence != nil {
		return sentence.span(operands[0], operands[len(operands)-1])
	}
	if len(s.Err.Sites) > 0 && (sentence != nil || s.Depth == 0 || s.Source.Lines != nil) {
		site := s.Err.Sites[0]
		return site.Text, site.Start, site.End
	}
	return "", 0, 0
}

// Marks returns the parts of the arguments and the result that the step points at.
func (s Step) Marks() Marks { return s.record.marks(s.precise) }

// Account says in one plain sentence what happened.
func (s Step) Account() string { return s.record.account(s) }

// Shown returns Result exactly as J's console prints it, for the last step of a sentence of the top level.
func (s Step) Shown() string { return s.record.shown() }

// Output returns the last lines printed up to this step, or all of them if lines is negative.
func (s Step) Output(lines int) string { return s.Log().Last(lines).Text() }

// Log returns that output with its pictures.
func (s Step) Log() *output.Log { return s.record.scope().log() }

// Printed returns what was printed and drawn since the previous step of the level.
func (s Step) Printed() output.Pieces {
	if s.before == nil {
		return nil
	}
	return s.Log().Since(s.before.Log())
}

// State returns the interpreter's state at this step, and false in a replay.
func (s Step) State() (interp.State, bool) {
	live, ok := s.record.scope().(liveScope)
	return live.State, ok
}
