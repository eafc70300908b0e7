package tui

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/chart"
	"github.com/jstep/jstep/tui/internal/draw"
)

// valuesOverlay lists the values that a name takes: ▸ is the present one, and those after it are faint.
type valuesOverlay struct {
	history trace.NameHistory
	// numbers is nil unless most of the values are.
	numbers  []float64
	selected int
	first    int // as last drawn
	above    int // rows before the list
}

func newValuesOverlay(h trace.NameHistory) *valuesOverlay {
	o, count := &valuesOverlay{history: h, selected: max(0, h.Now)}, 0
	for _, a := range h.Values {
		o.numbers = append(o.numbers, a.Number)
		if !math.IsNaN(a.Number) {
			count++
		}
	}
	if count < 2 || 2*count <= len(h.Values) {
		o.numbers = nil
	}
	return o
}

func (o *valuesOverlay) scroll(rows int) {
	o.selected = draw.Clamp(o.selected+rows, 0, len(o.history.Values)-1)
}

// selectChange selects the first of the next values that differ, or of the previous.
func (o *valuesOverlay) selectChange(direction int) {
	values := o.history.Values
	for i := o.selected + direction; i >= 0 && i < len(values); i += direction {
		if i == 0 || values[i].Value != values[i-1].Value {
			o.selected = i
			return
		}
	}
}

// selectExtreme selects the least number (direction -1) or the greatest.
func (o *valuesOverlay) selectExtreme(direction int) {
	if o.numbers == nil {
		return
	}
	low, high := chart.Extremes(o.numbers)
	o.selected = map[int]int{-1: low, 1: high}[direction]
}

func (o *valuesOverlay) hints() []key.Binding {
	hints := []key.Binding{bind("enter", "enter", "go there"), bind("up", "↑/↓", "choose"), bind("left", "←/→", "next change")}
	if o.numbers != nil {
		hints = append(hints, bind("-", "-/+", "min, max"))
	}
	return hints
}

func (o *valuesOverlay) draw(in area) draw.Content {
	h := o.history
	c := draw.Content{Title: "Values of " + h.Name, Footnote: o.position()}
	if h.Private {
		c.Note = "in " + draw.Narrowed(h.Owner.Phrase, in.width/2)
	}
	if o.numbers != nil && in.height >= 6 {
		c.Lines = o.sparkline(in)
	}
	height := in.height - len(c.Lines)
	o.first, o.above = draw.Window(o.selected, len(h.Values), height), len(c.Lines)
	shown := h.Values[o.first:min(len(h.Values), o.first+height)]
	valueWidth, placeWidth := 0, 0
	for _, a := range shown {
		valueWidth, placeWidth = draw.Clamp(draw.Width(valueOf(a)), valueWidth, in.width/2), max(placeWidth, draw.Width(o.placeOf(a)))
	}
	digits := len(strconv.Itoa(h.Dropped + len(h.Values)))
	for i, a := range shown {
		marker, number, ink := draw.Plain.Text("  "), in.inks.faint, in.inks.noun
		if o.first+i == o.selected {
			marker, number = in.inks.focus.Text("› "), in.inks.selected
		}
		if o.first+i == h.Now {
			marker = in.inks.consumed.Text("▸ ")
		} else if o.first+i > h.Now {
			ink = in.inks.faint
		}
		c.Lines = append(c.Lines, draw.Line{
			marker, number.Text(fmt.Sprintf("%*d", digits, h.Dropped+o.first+i+1)),
			ink.Text("  " + draw.Padded(draw.Cut(valueOf(a), valueWidth), valueWidth)),
			in.inks.faint.Text("  " + draw.Padded(o.placeOf(a), placeWidth)),
			draw.Plain.Text("  " + strings.TrimSpace(draw.Code(a.Text[:min(len(a.Text), 4*in.width)]))),
		})
	}
	return c
}

func valueOf(a trace.Assignment) string { return cmp.Or(a.Value, "no value") }

func (o *valuesOverlay) placeOf(a trace.Assignment) string {
	switch {
	case a.Line == 0:
		return "at the start"
	case o.history.Private || a.Source == "":
		return fmt.Sprintf("line %d", a.Line)
	}
	return fmt.Sprintf("%s line %d", a.Source, a.Line)
}

func (o *valuesOverlay) position() string {
	h := o.history
	notes := []string{fmt.Sprintf("%d of %d", h.Dropped+o.selected+1, h.Dropped+len(h.Values))}
	if h.Partial {
		notes[0] += " so far: the run was not followed to its end"
	}
	if h.Dropped > 0 {
		notes = append(notes, fmt.Sprintf("the first %d are left out", h.Dropped))
	}
	if h.Now < 0 {
		notes = append(notes, "all are yet to come")
	}
	return strings.Join(notes, " · ")
}

// sparkline has the range of the numbers beside it, and a mark under the selected one.
func (o *valuesOverlay) sparkline(in area) []draw.Line {
	values := o.history.Values
	low, high := chart.Extremes(o.numbers)
	scale := "  " + draw.Cut(values[low].Value, in.width/5) + " to " + draw.Cut(values[high].Value, in.width/5)
	bars := chart.Sparkline(o.numbers, max(1, in.width-draw.Width(scale)))
	column := o.selected * draw.Width(bars) / len(values)
	return []draw.Line{{in.inks.noun.Text(bars), in.inks.faint.Text(scale)}, {in.inks.focus.Text(draw.Spaces(column) + "▔")}}
}
