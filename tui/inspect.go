package tui

import (
	"context"
	"errors"
	"fmt"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// The commands that choose a value, and how it is shown.

// subject returns the value to inspect and what to call it.
func (d *debugger) subject() (value trace.Value, label string) {
	s := d.cursor.Step()
	item, isItem := d.stack.selection()
	name, _ := d.names.selection()
	result, isResult := d.lineResult()
	switch {
	case d.mapped != nil:
		return d.mapped.row().Value, ""
	case d.value.evaluated != nil:
		value, label = d.value.evaluated.value.Precise(d.engine.Setup().Precise), d.value.evaluated.sentence
	case d.inspectsName && name.Value.Exists():
		value, label = name.Value, name.Name
	case isResult:
		value, label = result.Value(), fmt.Sprintf("line %d", s.LineNumber(result.Step.Source.Line))
	case d.showsLines() && s.Kind == interp.Begin && s.Depth > 0 && d.cursor.Entry().Application.Operator.Class() == interp.Verb:
		value, label = s.Lookup("y"), "y"
	case isItem:
		value = item.Value
	case s.Result.Exists():
		value = s.Result
	case s.Application != nil:
		value = s.Application.Operator
	}
	if !value.Exists() || value.Class() == interp.Noun {
		return value, label
	}
	if name := value.Info().Name; name != "" && label == "" && s.Lookup(name).Exists() {
		value, label = s.Lookup(name), name
	}
	if d.value.expanded {
		value = d.value.expansion.of(s, value)
	}
	return value, label
}

// lineResult returns the result that is inspected, unless the step is within a sentence and has values of its own.
func (d *debugger) lineResult() (trace.LineResult, bool) {
	r, ok := d.source.result()
	return r, ok && (d.source.selected != d.source.current || d.cursor.Step().Height == 0)
}

// revealValue makes sure that a change to how verbs are shown is seen, or at least said.
func (d *debugger) revealValue(change string) {
	if !d.tiles.Have(paneValue) {
		d.focus = paneValue
	}
	if value, _ := d.subject(); !value.Exists() || value.Class() == interp.Noun {
		d.say(change)
	}
}

func (d *debugger) askSentence() {
	d.ask(":", "a sentence, evaluated as of this step; it changes nothing", "", func(sentence string) error {
		s := d.cursor.Step()
		d.work("evaluating", func(ctx context.Context) func() {
			e, err := s.Evaluate(ctx, sentence)
			if failure, ok := errors.AsType[*interp.Error](err); ok {
				e.Printed += failure.Report()
			} else if why := wasStopped(err); why != "" {
				return func() { d.say(why) }
			} else if err != nil {
				return func() { d.complain(err) }
			}
			return func() {
				d.value.evaluated = &evaluation{sentence, e.Value, lastLines(e.Printed, maxKeptLines), e.Picture}
				d.focus, d.output.hasDrawn = paneValue, false
			}
		})
		return nil
	})
	d.prompt.recall = d.recallOf("evaluate")
	d.prompt.complete = func(before string) (string, []string) { return inSentence(d.liveState())(before) }
}

func (d *debugger) toggleExpanded() {
	d.value.expanded = !d.value.expanded
	before := len(d.tree.branches)
	d.tree.follow(d.cursor, d.value.expanded)
	value, _ := d.subject()
	switch {
	case d.tiles.Have(paneTree) && len(d.tree.branches) != before:
	case !d.value.expanded:
		d.say("verbs keep their names")
	case value.Exists() && value.Class() != interp.Noun && d.value.expansion.isNews():
		d.revealValue("")
	default:
		d.say("no verb here has a name to expand · later ones will be")
	}
}

func (d *debugger) askFilter() {
	d.setFocus(paneNames)
	d.ask("filter names", "part of a name", d.names.filter, func(string) error { return nil })
	d.prompt.typed = d.names.setFilter
}

func (d *debugger) toggleStandard() {
	switch {
	case d.names.standard != nil:
		d.names.standard = nil
	case d.engine.Trace().IsReplay():
		d.say("a saved trace holds only the program's own names")
	default:
		d.names.standard = d.cursor.Step().StandardNames()
	}
	d.names.setFilter(d.names.filter)
	d.setFocus(paneNames)
}

func (d *debugger) togglePrecise() {
	all := !d.engine.Setup().Precise
	if err := d.engine.SetPrecise(all); err != nil {
		d.say(err.Error())
		return
	}
	evaluated, focus, item := d.value.evaluated, d.focus, d.stack.selected
	d.show()
	d.value.evaluated, d.focus, d.stack.selected = evaluated, focus, item
	d.say(map[bool]string{true: "numbers have all their digits · p rounds them again", false: "numbers are rounded as J prints them"}[all])
}
