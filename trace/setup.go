package trace

import (
	"context"
	"errors"
	"fmt"
	"slices"
)

// Setup is what a person has set in a debugger, and may take along to another. Its slices are replaced, never changed.
type Setup struct {
	Breakpoints []Breakpoint
	// Watches are sentences. They are numbered after the breakpoints.
	Watches []string
	// Precise shows all the digits of every number.
	Precise bool
}

// Setup returns what has been set.
func (d *Debugger) Setup() Setup {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	return d.setup
}

// Use replaces all that has been set.
func (d *Debugger) Use(setup Setup) { d.set(func(s *Setup) { *s = setup }) }

func (d *Debugger) set(change func(*Setup)) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	change(&d.setup)
}

// SetPrecise shows all the digits of every number, or rounds them as J prints them.
func (d *Debugger) SetPrecise(all bool) error {
	if !d.Trace().HasAllDigits() {
		return ErrRounded
	}
	d.set(func(s *Setup) { s.Precise = all })
	return nil
}

// Break sets a breakpoint, written as for ParseBreakpoint, unless it is set already.
func (d *Debugger) Break(ctx context.Context, text string) (Breakpoint, error) {
	b, err := d.Selected().Breakpoint(ctx, text)
	if err == nil {
		d.addBreakpoint(b)
	}
	return b, err
}

func (d *Debugger) addBreakpoint(b Breakpoint) {
	d.set(func(s *Setup) {
		if !slices.ContainsFunc(s.Breakpoints, b.Equal) {
			s.Breakpoints = append(slices.Clip(s.Breakpoints), b)
		}
	})
}

// ErrNoSource is the answer of ToggleLine inside a tacit verb.
var ErrNoSource = errors.New("this step is on no line of a script or a definition")

// ToggleLine removes the breakpoints on a line of the selected call's source, counting from 0, or sets one if there is none.
func (d *Debugger) ToggleLine(line int) (b Breakpoint, isSet bool, err error) {
	at, before := d.Selected().Step(), d.Setup().Breakpoints
	if at.Source.Lines == nil {
		return b, false, ErrNoSource
	}
	others := slices.DeleteFunc(slices.Clone(before), func(b Breakpoint) bool { return b.Covers(at, line) })
	if len(others) < len(before) {
		d.set(func(s *Setup) { s.Breakpoints = others })
		return b, false, nil
	}
	b = LineBreakpoint(at.Source, line)
	d.addBreakpoint(b)
	return b, true, nil
}

// Clear removes the breakpoint or the watch with a number, counting from 1.
func (d *Debugger) Clear(number int) (err error) {
	d.set(func(s *Setup) {
		switch watch := number - len(s.Breakpoints); {
		case number < 1 || watch > len(s.Watches):
			err = fmt.Errorf("there is no breakpoint or watch %d", number)
		case watch > 0:
			s.Watches = slices.Delete(slices.Clone(s.Watches), watch-1, watch)
		default:
			s.Breakpoints = slices.Delete(slices.Clone(s.Breakpoints), number-1, number)
		}
	})
	return err
}

// ClearAll removes every breakpoint and watch.
func (d *Debugger) ClearAll() { d.set(func(s *Setup) { s.Breakpoints, s.Watches = nil, nil }) }
