package tui

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// move is a way from one cursor to another.
type move func(trace.Cursor, context.Context) (trace.Cursor, error)

// travel makes a move on the worker, shows where it led, and then calls arrived, if set, unless it failed.
func (d *debugger) travel(doing string, way move, arrived func()) {
	from := d.cursor
	d.work(doing, func(ctx context.Context) func() {
		to, err := way(from, ctx)
		return func() {
			d.show(to)
			if err != nil {
				d.player.pauseUnless(false)
				d.explain(err)
			} else if arrived != nil {
				arrived()
			}
		}
	})
}

func (d *debugger) explain(err error) {
	why := wasStopped(err)
	switch {
	case why == "":
		d.say(err.Error())
	case d.cursor.Step().CanEnter():
		d.say(why + " · → goes on · I looks inside the verb that was running")
	default:
		d.say(why)
	}
}

// jump is travel that W can undo.
func (d *debugger) jump(doing string, way move, arrived func()) {
	from := d.cursor
	d.travel(doing, way, func() {
		if d.jumps = append(d.jumps, from); arrived != nil {
			arrived()
		}
	})
}

func (d *debugger) jumpBack() {
	if len(d.jumps) == 0 {
		d.say("there is no jump to go back from")
		return
	}
	last := len(d.jumps) - 1
	d.show(d.jumps[last])
	d.jumps = d.jumps[:last]
}

func seek(index int) move {
	return func(c trace.Cursor, ctx context.Context) (trace.Cursor, error) { return c.Seek(ctx, index) }
}

func (d *debugger) step(direction int) {
	s := d.cursor.Step()
	if s.Depth > 0 && (direction > 0 && d.cursor.AtEnd() || direction < 0 && s.Index == 0) {
		d.say("this call has no more steps that way: o goes out")
		return
	}
	d.travel("running", seek(s.Index+direction), nil)
}

func (d *debugger) scan(direction int, wanted func(trace.Step) bool) {
	d.travel("running", func(c trace.Cursor, ctx context.Context) (trace.Cursor, error) {
		return c.Scan(ctx, direction, wanted)
	}, nil)
}

func (d *debugger) toEnd(direction int) {
	if direction < 0 {
		d.travel("running", seek(0), nil)
	} else {
		d.travel("running", trace.Cursor.End, nil)
	}
}

func (d *debugger) askStep(pressed tea.KeyMsg) {
	d.ask("go to step", "N, or cell N", strings.TrimPrefix(pressed.String(), "#"), func(text string) error {
		number, isCell := strings.CutPrefix(text, "c")
		n, err := strconv.Atoi(strings.TrimSpace(strings.TrimPrefix(number, "ell")))
		switch {
		case err != nil || n < 0:
			return errors.New("write the number of a step, or cell and the number of a cell")
		case !isCell:
			d.travel("running", seek(n), nil)
		case d.cursor.Step().Depth == 0:
			return errors.New("cells are inside a verb: press i first")
		default:
			d.travel("running", func(c trace.Cursor, ctx context.Context) (trace.Cursor, error) { return c.SeekCall(ctx, n-1) }, nil)
		}
		return nil
	})
}

func (d *debugger) into()     { d.travel("running", trace.Cursor.Into, nil) }
func (d *debugger) intoNext() { d.travel("running", trace.Cursor.IntoComing, nil) }

func (d *debugger) out() {
	if caller, ok := d.cursor.Out(); ok {
		d.show(caller)
	} else {
		d.say("this is the top level")
	}
}

func (d *debugger) toCause() { d.jump("finding the cause", trace.Cursor.Cause, nil) }

func (d *debugger) toOrigin() {
	item, isItem := d.stack.selection()
	name, isName := d.names.selection()
	back := func() { d.say("w goes further back · W returns") }
	switch s := d.cursor.Step(); {
	case d.value.ofName && isName:
		d.jump("searching", func(c trace.Cursor, ctx context.Context) (trace.Cursor, error) {
			return c.OriginOfName(ctx, name.Name)
		}, func() { d.setFocus(d.focusable()[0]); back() })
	case isItem:
		d.jump("searching", func(c trace.Cursor, ctx context.Context) (trace.Cursor, error) {
			return c.OriginOfItem(ctx, item)
		}, func() {
			if back(); s.Kind == interp.Fire && item.Made == s.Index && d.cursor.Step().Next == s.Rule {
				d.stack.selected = d.cursor.Step().NextLast
				d.say("it was made from these operands: choose one with ↑ ↓, and w follows it")
			}
		})
	case s.Kind == interp.Return:
		d.jump("searching", trace.Cursor.IntoEnd, back)
	case s.Depth > 0 && s.Application != nil && s.Index <= 1:
		d.jump("searching", func(c trace.Cursor, _ context.Context) (trace.Cursor, error) {
			caller, _ := c.Caller()
			return caller, nil
		}, func() { d.say("the arguments came from here · W returns") })
	case s.Kind == interp.Leave || s.Kind == interp.Call:
		d.jump("searching", func(c trace.Cursor, ctx context.Context) (trace.Cursor, error) {
			return c.Scan(ctx, -1, func(s trace.Step) bool { return s.Result.Exists() })
		}, back)
	default:
		d.say("select a stack item or a name first")
	}
}

func (d *debugger) askSearch() {
	if d.focus == &d.names {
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
	from, way := d.cursor, map[int]string{-1: "earlier", 1: "later"}[direction]
	d.lookAhead("searching", func(ctx context.Context) func() {
		found, err := from.Search(ctx, direction, text)
		return func() {
			switch {
			case errors.Is(err, trace.ErrTooDeep):
				d.say(fmt.Sprintf("no %s step has %q, but calls were not recorded that deep", way, text))
			case errors.Is(err, trace.ErrNotFound):
				d.say(fmt.Sprintf("no %s step has %q · n and N search each way", way, text))
			case err != nil:
				d.explain(err)
			default:
				d.jumps = append(d.jumps, from)
				d.show(found)
			}
		}
	})
}

func (d *debugger) escape() {
	switch {
	case d.player.direction != 0:
		d.player.pauseUnless(false)
	case d.zoomed || d.showsHistory:
		d.zoomed, d.showsHistory = false, false
		d.show(d.cursor)
	case d.value.evaluated != nil || d.names.filter != "":
		d.names.setFilter("")
		d.setFocus(d.focusable()[0])
		d.value.evaluated = nil
	case d.session != nil:
		// Its cursors and its runs would keep old values alive.
		if d.screen, d.debugger = d.session, nil; d != d.session.origin {
			d.trace.Close()
		}
	}
}

func (d *debugger) interrupt() {
	if d.player.direction != 0 {
		d.player.pauseUnless(false)
	} else {
		d.quit()
	}
}

func (d *debugger) nextTheme() {
	d.setTheme(d.theme.Next())
	d.say("theme: " + d.theme.Name)
}
