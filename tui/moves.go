package tui

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/trace"
)

// travel makes a move on the worker, shows where it led, and then calls arrived, if set, unless it failed.
func (d *debugger) travel(doing string, move func(context.Context) error, arrived func()) {
	d.work(doing, func(ctx context.Context) func() {
		err := move(ctx)
		return func() { d.arrive(err, arrived) }
	})
}

func (d *debugger) arrive(err error, arrived func()) {
	if err == nil || !d.cursor.IsAt(d.engine.Cursor()) {
		d.show()
	}
	if err != nil {
		d.player.pauseUnless(false)
		d.explain(err)
	} else if arrived != nil {
		arrived()
	}
}

// explain says why a move fell short, and which key helps.
func (d *debugger) explain(err error) {
	why := wasStopped(err)
	switch {
	case errors.Is(err, trace.ErrEndOfCall):
		d.say(err.Error() + ": o goes out")
	case errors.Is(err, trace.ErrNoCells):
		d.say(err.Error() + ": press i first")
	case why == "":
		d.say(err.Error())
	case d.cursor.Step().CanEnter():
		d.say(why + " · → goes on · I looks inside the verb that was running")
	default:
		d.say(why)
	}
}

// run is travel by a move that takes a number: a direction, an index or a count.
func (d *debugger) run(move func(context.Context, int) error, number int, arrived func()) {
	d.travel("running", func(ctx context.Context) error { return move(ctx, number) }, arrived)
}

func (d *debugger) seek(index int)             { d.run(d.engine.Seek, index, nil) }
func (d *debugger) step(direction int)         { d.run(d.engine.Step, direction, nil) }
func (d *debugger) stepRule(direction int)     { d.run(d.engine.StepRule, direction, nil) }
func (d *debugger) stepSentence(direction int) { d.run(d.engine.StepSentence, direction, nil) }
func (d *debugger) toEnd(direction int)        { d.seek(direction * math.MaxInt) }

func (d *debugger) into()     { d.travel("running", d.engine.Into, nil) }
func (d *debugger) intoNext() { d.travel("running", d.engine.IntoNext, nil) }
func (d *debugger) out()      { d.travel("running", d.engine.Out, nil) }
func (d *debugger) jumpBack() { d.travel("running", d.engine.Back, nil) }
func (d *debugger) toCause()  { d.travel("finding the cause", d.engine.Cause, nil) }

func (d *debugger) askStep(pressed tea.KeyMsg) {
	d.ask("go to step", "N, or cell N", strings.TrimPrefix(pressed.String(), "#"), func(text string) error {
		number, isCell := strings.CutPrefix(text, "c")
		n, err := strconv.Atoi(strings.TrimSpace(strings.TrimPrefix(number, "ell")))
		switch {
		case err != nil || n < 0:
			return errors.New("write the number of a step, or cell and the number of a cell")
		case isCell:
			d.run(d.engine.SeekCell, n, nil)
		default:
			d.seek(n)
		}
		return nil
	})
}

// toOrigin follows the selected name or stack item back, or else the step's own value.
func (d *debugger) toOrigin() {
	item, isItem := d.stack.selection()
	name, isName := d.names.selection()
	isName = isName && d.inspectsName
	var origin trace.Origin
	d.travel("searching", func(ctx context.Context) (err error) {
		switch {
		case isName:
			origin, err = d.engine.OriginOfName(ctx, name.Name)
		case isItem:
			origin, err = d.engine.OriginOfItem(ctx, item)
		default:
			origin, err = d.engine.Origin(ctx)
		}
		return err
	}, func() {
		if isName {
			d.setFocus(d.focusable()[0])
		}
		if origin == trace.Operands {
			d.stack.selected = d.cursor.Step().NextLast
		}
		d.say(originNotices[origin])
	})
}

var originNotices = map[trace.Origin]string{
	trace.Maker:    "w goes further back · W returns",
	trace.Operands: "it was made from these operands: choose one with ↑ ↓, and w follows it",
	trace.Caller:   "the arguments came from here · W returns",
}

func (d *debugger) askSearch() {
	if d.focus == paneNames {
		d.askFilter()
		return
	}
	d.ask("search", "a value, a name, a rule, any text", "", func(text string) error {
		d.searched = text
		d.search(1)
		return nil
	})
}

func (d *debugger) search(direction int) {
	text := d.searched
	if text == "" {
		d.say("press / to search")
		return
	}
	way := map[int]string{-1: "earlier", 1: "later"}[direction]
	d.lookAhead("searching", func(ctx context.Context) func() {
		err := d.engine.Search(ctx, direction, text)
		return func() {
			switch {
			case errors.Is(err, trace.ErrTooDeep):
				d.say(fmt.Sprintf("no %s step has %q, but calls were not recorded that deep", way, text))
			case errors.Is(err, trace.ErrNotFound):
				d.say(fmt.Sprintf("no %s step has %q · n and N search each way", way, text))
			default:
				d.arrive(err, nil)
			}
		}
	})
}
