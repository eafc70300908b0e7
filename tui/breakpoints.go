package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/jstep/jstep/trace"
)

// breakpointList lists the breakpoints and the watches while one is being typed.
type breakpointList struct{ labels, doubts, watches []string }

var breakpointKinds = [][2]string{
	{"verb +/", "a verb or a name is applied"},
	{"set total", "a name is assigned"},
	{"line 3", "a line of this script or definition is reached"},
	{"line a.ijs 3", "a line of that file, loaded yet or not; tab completes it"},
	{"line mean 3", "a line of the definition with that name"},
	{"rule dyad", "a row of the parse table fires, by name or number"},
	{"when n > 5", "a name changes and the sentence is true"},
	{"watch +/ y", "no stop: the sentence's value stays on the screen"},
	{"clear 2", "remove that one; clear alone removes all"},
}

func (p breakpointList) draw(in area) draw.Content {
	c := draw.Content{Title: "Breakpoints and watches", Footnote: "then c continues forwards, and C backwards"}
	for i, label := range p.labels {
		c.Lines = append(c.Lines, draw.Line{in.inks.error.Text("● "), draw.Plain.Text(fmt.Sprintf("%d  %s", i+1, label))})
		if p.doubts[i] != "" {
			c.Lines[i] = c.Lines[i].Add(in.inks.error, "   "+p.doubts[i])
		}
	}
	for _, sentence := range p.watches {
		c.Lines = append(c.Lines, draw.Line{draw.Plain.Text(fmt.Sprintf("  %d  watch %s", len(c.Lines)+1, sentence))})
	}
	if c.Lines == nil {
		c.Lines = []draw.Line{{in.inks.faint.Text("none yet")}}
	}
	c.Lines = append(c.Lines, nil)
	for _, kind := range breakpointKinds {
		c.Lines = append(c.Lines, draw.Line{in.inks.focus.Text(draw.Padded(kind[0], helpKeyWidth)), draw.Plain.Text(kind[1])})
	}
	return c
}

func (d *debugger) askBreakpoint() {
	d.ask("break at", "one of the forms above; ↑ recalls earlier ones", "", func(text string) error {
		defer func() { d.watches.expire(d.engine.Setup().Watches) }()
		if number, ok := strings.CutPrefix(text, "clear"); ok {
			return d.clear(strings.TrimSpace(number))
		}
		if word, sentence, _ := strings.Cut(text, " "); word == "watch" {
			return d.engine.Watch(sentence)
		}
		b, err := d.engine.Break(context.Background(), text)
		if err == nil {
			d.announce(b)
		}
		return err
	})
	list := breakpointList{watches: d.engine.Setup().Watches}
	for _, b := range d.engine.Setup().Breakpoints {
		list.labels = append(list.labels, b.Label(d.engine.Trace().Script()))
		list.doubts = append(list.doubts, d.cursor.Doubt(context.Background(), b))
	}
	d.prompt.overlay, d.prompt.complete, d.prompt.recall = list, d.completeBreakpoint, d.recallOf("break")
}

func (d *debugger) announce(b trace.Breakpoint) {
	remark := "c continues forwards, C backwards"
	if doubt := d.cursor.Doubt(context.Background(), b); doubt != "" {
		remark = "no match: " + doubt
	}
	d.say("break at " + b.Label(d.engine.Trace().Script()) + " · " + remark)
}

func (d *debugger) clear(number string) error {
	if number == "" {
		d.engine.ClearAll()
		return nil
	}
	n, err := strconv.Atoi(number)
	if err != nil {
		return errors.New("there is no breakpoint or watch " + number)
	}
	return d.engine.Clear(n)
}

func (d *debugger) toggleLine() {
	switch b, isSet, err := d.engine.ToggleLine(d.source.selected); {
	case err != nil:
		d.say(err.Error())
	case isSet:
		d.announce(b)
	}
}

func (d *debugger) resume(direction int) {
	var stop trace.Stop
	d.travel("continuing", func(ctx context.Context) (err error) {
		stop, err = d.engine.Continue(ctx, direction)
		return err
	}, func() { d.say(cmp.Or(stop.Account, "no breakpoint was reached · b lists them")) })
}
